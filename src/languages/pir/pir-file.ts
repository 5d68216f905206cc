import type { Derivable } from '../../source/derived.js';
import type { SourceText } from '../../source/source-text.js';
import { partitionPoint, type Span, spanAt } from '../../source/span.js';
import { type Heredoc, lex } from './lexer.js';
import type { Token } from './token.js';

export interface PirLine extends Span {
  readonly number: number;
  /** A heredoc's closing line counts as part of it. */
  readonly kind: 'code' | 'pod' | 'heredoc';
  readonly comment: Span | undefined;
}

/** A `fragment` is PIR that stands inside a sub. */
export type Form = 'pir' | 'pasm' | 'fragment';

/** PIR or PASM as it is written, with macros unexpanded: a whole file, or a block of its POD. */
export class PirFile {
  derived: Derivable['derived'] = undefined;
  readonly tokens: readonly Token[];
  readonly comments: readonly Span[];
  /** The runs of lines that the compiler skips as POD. */
  readonly pod: readonly Span[];
  readonly heredocs: readonly Heredoc[];
  #lines: PirLine[] | undefined;

  constructor(
    readonly source: SourceText,
    readonly form: Form = 'pir',
    /** Whole lines of the source. */
    readonly span: Span = { start: 0, end: source.text.length },
  ) {
    const found = lex(source.text, span);
    this.tokens = found.tokens;
    this.comments = found.comments;
    this.pod = found.pod;
    this.heredocs = found.heredocs;
  }

  get isWholeFile(): boolean {
    return this.span.start === 0;
  }

  /** The index of the first token that starts at an offset or after it. */
  indexAt(offset: number): number {
    return partitionPoint(this.tokens, ({ start }) => start < offset);
  }

  get lines(): readonly PirLine[] {
    this.#lines ??= this.#findLines();
    return this.#lines;
  }

  #findLines(): PirLine[] {
    const { source, span } = this;
    const lines: PirLine[] = [];
    const last = source.lineAt(span.end);
    let nextComment = 0;
    for (let number = source.lineAt(span.start); number <= last; number++) {
      const start = source.lineStart(number);
      const end = source.lineEnd(number);
      const comment =
        this.comments[nextComment]?.end === end ? this.comments[nextComment++] : undefined;
      const kind = spanAt(this.pod, start)
        ? 'pod'
        : spanAt(this.heredocs, start)
          ? 'heredoc'
          : 'code';
      lines.push({ start, end, number, kind, comment });
    }
    return lines;
  }
}
