import type { FileType } from '../../source/file-type.js';
import type { SourceText } from '../../source/source-text.js';
import { STANDARD_STYLE, type Style } from '../../source/style.js';
import type { Dialect } from './dialect.js';
import type { MacroModel } from './macro-model.js';
import { CTree } from './syntax/tree.js';
import { TokenizedFile } from './tokenized-file.js';

/** A C file of any dialect: its tokens at once, its tree when first asked for. */
export class CFile extends TokenizedFile {
  #tree: CTree | undefined;

  constructor(
    source: SourceText,
    type: FileType,
    dialect: Dialect,
    findMacros?: (c: TokenizedFile) => MacroModel,
    readonly style: Style = STANDARD_STYLE,
  ) {
    super(source, type, dialect, findMacros);
  }

  get tree(): CTree {
    this.#tree ??= new CTree(this);
    return this.#tree;
  }
}
