import type { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';

export interface PirLine extends Span {
  readonly number: number;
  /** A heredoc's closing line counts as part of it. */
  readonly kind: 'code' | 'pod' | 'heredoc';
  /** The words, strings and signs of a code line. */
  readonly tokens: readonly string[];
  readonly comment: Span | undefined;
}

const TOKEN = /"(?:\\.|[^"\\])*"?|'[^']*'?|#.*|<<|[\w$]+|\S/g;

/** PIR or PASM, scanned line by line. */
export class PirFile {
  readonly lines: PirLine[] = [];

  constructor(readonly source: SourceText) {
    const heredocEnds: string[] = [];
    let inPod = false;
    for (let number = 1; number <= source.lineCount; number++) {
      const text = source.lineText(number);
      const plain = { ...source.lineSpan(number), number, tokens: [], comment: undefined };
      if (heredocEnds.length > 0) {
        if (text === heredocEnds[0]) heredocEnds.shift();
        this.lines.push({ ...plain, kind: 'heredoc' });
      } else if (inPod || /^=[a-z]/.test(text)) {
        inPod = !text.startsWith('=cut');
        this.lines.push({ ...plain, kind: 'pod' });
      } else {
        const tokens: string[] = text.match(TOKEN) ?? [];
        const remark = tokens.at(-1)?.startsWith('#') ? tokens.pop() : undefined;
        const comment = remark ? { start: plain.end - remark.length, end: plain.end } : undefined;
        tokens.forEach((token, index) => {
          if (tokens[index - 1] === '<<' && /^['"]/.test(token))
            heredocEnds.push(token.slice(1, -1));
        });
        this.lines.push({ ...plain, kind: 'code', tokens, comment });
      }
    }
  }

  get comments(): Span[] {
    return this.lines.flatMap((line) => line.comment ?? []);
  }
}
