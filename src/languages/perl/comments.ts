import type { SourceText } from '../../source/source-text.js';
import { type Span, spanAt } from '../../source/span.js';
import { perlRegions } from './regions.js';

export interface PerlComment extends Span {
  /** False below a quote that its own line does not close: this may be text in a string. */
  readonly isSure: boolean;
}

const LINE_PART =
  /(?<![^\s;])#.*|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|(?<![\w$@%&>-])qq? ?[^\w\s,;=)]|["']/g;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The `#` comments outside POD, heredocs, data and the strings of their own line. */
export function perlComments(source: SourceText): PerlComment[] {
  const regions = perlRegions(source);
  const comments: PerlComment[] = [];
  let isSure = true;
  for (let number = 1; number <= source.lineCount; number++) {
    const { start, end } = source.lineSpan(number);
    if (spanAt(regions, start)) continue;
    const line = source.lineText(number);
    LINE_PART.lastIndex = 0;
    for (let part = LINE_PART.exec(line); part; part = LINE_PART.exec(line)) {
      const [text] = part;
      if (text[0] === '#') comments.push({ start: start + part.index, end, isSure });
      else if (text[0] === 'q') {
        const opener = text.slice(-1);
        const close = line.indexOf(CLOSERS[opener] ?? opener, LINE_PART.lastIndex);
        if (close < 0) isSure = false;
        LINE_PART.lastIndex = close < 0 ? line.length : close + 1;
      } else if (text.length === 1) isSure = false;
    }
  }
  return comments;
}
