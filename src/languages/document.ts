import type { Derivable } from '../source/derived.js';
import type { FileType } from '../source/file-type.js';
import type { SourceText } from '../source/source-text.js';
import type { Span } from '../source/span.js';
import { STANDARD_STYLE, type Style } from '../source/style.js';
import { CFile } from './c/c-file.js';
import type { Dialect } from './c/dialect.js';
import type { MacroModel } from './c/macro-model.js';
import type { TokenizedFile } from './c/tokenized-file.js';
import { PirFile } from './pir/pir-file.js';
import { traitsOf } from './table.js';
import type { FoundComment } from './traits.js';

export type MacroFinder = (c: TokenizedFile, path: string) => MacroModel;

/** One version of a file. It is read as C or PIR when first asked for. */
export class Document {
  derived: Derivable['derived'] = undefined;
  #c: CFile | undefined;
  #pir: PirFile | undefined;
  #generated: readonly Span[] | undefined;

  constructor(
    /** From the project's root, with `/` separators. */
    readonly path: string,
    readonly type: FileType,
    readonly source: SourceText,
    readonly dialect: Dialect,
    private readonly findMacros: MacroFinder,
    readonly style: Style = STANDARD_STYLE,
  ) {}

  get c(): CFile {
    this.#c ??= new CFile(
      this.source,
      this.type,
      this.dialect,
      (c) => this.findMacros(c, this.path),
      this.style,
    );
    return this.#c;
  }

  get pir(): PirFile {
    this.#pir ??= new PirFile(this.source, this.type.kind === 'pasm' ? 'pasm' : 'pir');
    return this.#pir;
  }

  get comments(): readonly FoundComment[] {
    return traitsOf(this.type).comments(this);
  }

  /** Text that a tool writes: not reported on, and never edited. */
  get generated(): readonly Span[] {
    this.#generated ??=
      this.type.language === 'c' && this.source.text.includes('HEADERIZER') ? this.c.generated : [];
    return this.#generated;
  }

  /**
   * Lets go of what was read, which would be read again if asked for. V8's caches can hold on to a
   * document long after its check, and the collector would copy all its tokens meanwhile.
   */
  forget(): void {
    this.#c = undefined;
    this.#pir = undefined;
    this.derived = undefined;
  }

  withSource(source: SourceText): Document {
    return this.sibling(this.path, this.type, source);
  }

  /** Another file of the same project, read with the same names and style. */
  sibling(path: string, type: FileType, source: SourceText): Document {
    return new Document(path, type, source, this.dialect, this.findMacros, this.style);
  }
}
