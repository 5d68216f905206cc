import type { CFile } from '../languages/c/c-file.js';
import { isCloser, isControlHead, isOpener, type Token, tokenAfter } from '../languages/c/token.js';
import { LONGEST_STATEMENT } from '../source/limits.js';
import type { Edit } from '../source/span.js';
import { anchorKind, isUnder } from './alignment/c/anchors.js';
import { type Grid, gridOf, LEVEL } from './grid.js';
import { isHandWritten } from './lines.js';

/** A token that a later line may be lined up with, and how far it moves. */
interface Anchor {
  readonly token: Token;
  readonly shift: number;
}

/** The anchors within each bracket that is still open, innermost last. */
type Scopes = readonly Anchor[][];

/**
 * Edits that keep later lines of a statement lined up when part of one line moves sideways.
 * `shiftOf` says how far each token moves within its line, from `moved` to the end of `lastLine`.
 */
export function followerEdits(
  c: CFile,
  moved: Token,
  shiftOf: (token: Token) => number,
  lastLine = moved.line,
): Edit[] {
  if (!isHandWritten(c, moved.line)) return [];
  const grid = gridOf(c.source);
  const margin = grid.indent(moved.line);
  const edits: Edit[] = [];
  const scopes: Anchor[][] = [[]];
  let { line } = moved;
  let lineShift = 0;
  let token: Token | undefined = moved;
  for (let steps = 0; token && steps < LONGEST_STATEMENT; steps++, token = tokenAfter(token)) {
    if (token.line !== line) {
      if (line >= lastLine && endsAlignment(token.previous, scopes)) break;
      line = token.line;
      lineShift = c.startsLine(token) ? shiftOfLine(grid, token, scopes, margin) : 0;
      // The next row of a table has not moved, so no later row does.
      const startsRow = scopes.length === 1 && token.previous?.text === ',';
      if (startsRow && lineShift === 0 && line > lastLine && grid.columnOf(token) <= margin) break;
      if (lineShift !== 0) edits.push(grid.shift(line, lineShift, 'right'));
    }
    const shift = lineShift + (line <= lastLine ? shiftOf(token) : 0);
    if (isCloser(token)) {
      if (scopes.pop() && scopes.length === 0) scopes.push([]);
    } else if (anchorKind(token)) scopes.at(-1)?.push({ token, shift });
    if (isOpener(token)) scopes.push([]);
  }
  return edits;
}

/** Whether no later line can follow: the statement is over, or no anchor has moved. */
function endsAlignment(last: Token | undefined, scopes: Scopes): boolean {
  if (last?.text === '{' || (scopes.length === 1 && /^[;}]$/.test(last?.text ?? ''))) return true;
  if (scopes.length === 1 && last?.text === ')' && isControlHead(last)) return true;
  return scopes.every((anchors) => anchors.every(({ shift }) => shift === 0));
}

/** A line moves as far as the anchor that it stands under. */
function shiftOfLine(grid: Grid, first: Token, scopes: Scopes, margin: number): number {
  const column = grid.columnOf(first);
  // A line that is just indented by one or two levels stands under most things by chance.
  const isHanging = (column - margin) % LEVEL === 0 && column - margin <= 2 * LEVEL;
  const isFirst = ({ token }: Anchor): boolean => anchorKind(token) === 'first';
  for (const anchors of scopes.toReversed()) {
    const anchor = anchors.findLast(
      (one) => isUnder(grid, first, one.token) && (!isHanging || isFirst(one)),
    );
    if (anchor) return column + anchor.shift < margin ? 0 : anchor.shift;
    // A line may also stand a little to the right of its bracket, as in pdd07's own example.
    const [head] = anchors;
    if (head && isFirst(head) && !isHanging && column > grid.columnOf(head.token))
      return head.shift;
  }
  return 0;
}
