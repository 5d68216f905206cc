import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { derived } from '../../source/derived.js';
import { between, partitionPoint, type Span } from '../../source/span.js';
import { isUsualGap } from './usual.js';

/** White space, or the lack of it, that may be wrong. It lies between `left` and `right`. */
export interface UnusualGap extends Span {
  readonly left: Token;
  readonly right: Token;
  readonly place:
    | 'between tokens'
    | 'before comment'
    | 'after comment'
    /** The line break and the indentation before a `)` that starts its line. */
    | 'before lone paren';
}

const SLASH = 47;

/** The gaps that need a closer look, in order. One walk of the tokens serves all spacing rules. */
export const unusualGaps = derived((c: CFile): readonly UnusualGap[] => {
  const { tokens, generated } = c;
  const gaps: UnusualGap[] = [];
  let from = 0;
  for (const { start, end } of generated) {
    const to = partitionPoint(tokens, (token) => token.start < start);
    addGapsAfter(c, from, to, gaps);
    from = partitionPoint(tokens, (token) => token.start < end);
  }
  addGapsAfter(c, from, tokens.length, gaps);
  return gaps;
});

/** Looks at the gap after each token from index `from` up to `to`. */
function addGapsAfter(c: CFile, from: number, to: number, gaps: UnusualGap[]): void {
  const { tokens } = c;
  const { text } = c.source;
  for (let at = from; at < to; at++) {
    const left = tokens[at] as Token;
    const right = left.next ?? left;
    const start = left.end;
    const end = start === right.start ? start : blankEnd(text, start);
    if (end === right.start) {
      if (!isUsualGap(text, left, right))
        gaps.push({ start, end, left, right, place: 'between tokens' });
      continue;
    }
    if (text.charCodeAt(end) === SLASH)
      gaps.push({ start, end, left, right, place: 'before comment' });
    const before = right === left ? undefined : gapBefore(c, left, right);
    if (before) gaps.push(before);
  }
}

/** For tokens that have a line break, a comment or a grammar's rules between them. */
function gapBefore({ source }: CFile, left: Token, right: Token): UnusualGap | undefined {
  const { text } = source;
  const start = blankStart(text, right.start);
  if (text[start - 1] === '/' && text[start - 2] === '*')
    return { start, end: right.start, left, right, place: 'after comment' };
  // A `)` at the margin closes a long list, as `}` does.
  if (right.text !== ')' || start === right.start || left.directive || right.directive)
    return undefined;
  const gap = between(left, right);
  return source.slice(gap).trim() === ''
    ? { ...gap, left, right, place: 'before lone paren' }
    : undefined;
}
