import type { CFile } from '../languages/c/c-file.js';
import { ASSIGNMENT_OPERATORS } from '../languages/c/keywords.js';
import { PRECEDENCE } from '../languages/c/recognize/operators.js';
import { isCloser, isControlHead, isOpener, type Token, tokenAfter } from '../languages/c/token.js';
import type { Edit } from '../source/span.js';
import { type Grid, gridOf, LEVEL } from './grid.js';
import { isHandWritten } from './lines.js';

/** Tokens of a statement beyond this many are not looked at. */
const REACH = 600;

/** A place that a later line may be aligned with. */
interface Anchor {
  readonly column: number;
  readonly shift: number;
  /** The first thing in a bracket or after `=`, with which nothing lines up by chance. */
  readonly isFirst: boolean;
  readonly isOperator: boolean;
}

export const isHangingOperator = ({ text }: Token): boolean =>
  PRECEDENCE.has(text) || text === '?' || text === ':' || text === ',' || text === '=';

/**
 * Edits that keep later lines of a statement aligned when part of one line moves sideways.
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
  // One list for each bracket that is still open, innermost last.
  const scopes: Anchor[][] = [[]];
  let { line } = moved;
  let lineShift = 0;
  let token: Token | undefined = moved;
  for (let steps = 0; token && steps < REACH; steps++, token = tokenAfter(token)) {
    if (token.line !== line) {
      if (line >= lastLine && endsAlignment(token.previous, scopes)) break;
      line = token.line;
      lineShift = c.startsLine(token) ? alignedShift(grid, token, scopes, margin) : 0;
      if (lineShift !== 0) edits.push(grid.shift(line, lineShift, 'right'));
    }
    const shift = lineShift + (line <= lastLine ? shiftOf(token) : 0);
    if (isCloser(token)) {
      if (scopes.pop() && scopes.length === 0) scopes.push([]);
    } else if (isAnchor(token)) {
      const before = token.previous;
      const isFirst = !!before && before.line === line && leadsOperand(before);
      const isOperator = isHangingOperator(token) && token.next?.start !== token.end;
      scopes.at(-1)?.push({ column: grid.columnOf(token), shift, isFirst, isOperator });
    }
    if (isOpener(token)) scopes.push([]);
  }
  return edits;
}

function endsAlignment(last: Token | undefined, scopes: readonly Anchor[][]): boolean {
  if (last?.text === '{' || (scopes.length === 1 && /^[;}]$/.test(last?.text ?? ''))) return true;
  if (scopes.length === 1 && last?.text === ')' && isControlHead(last)) return true;
  return scopes.every((anchors) => anchors.every(({ shift }) => shift === 0));
}

const leadsOperand = (token: Token): boolean =>
  isOpener(token) || ASSIGNMENT_OPERATORS.has(token.text) || token.text === 'return';

/** Operators, brackets, and the first token of each operand. */
function isAnchor(token: Token): boolean {
  const before = token.previous;
  if (token.text === ',' || token.text === ';') return false;
  return (
    !before ||
    before.end < token.start ||
    leadsOperand(before) ||
    isHangingOperator(before) ||
    isOpener(token)
  );
}

function alignedShift(
  grid: Grid,
  first: Token,
  scopes: readonly Anchor[][],
  margin: number,
): number {
  const column = grid.columnOf(first);
  const operand =
    isHangingOperator(first) && first.next?.line === first.line
      ? grid.columnOf(first.next)
      : column;
  const isHanging = (column - margin) % LEVEL === 0 && column - margin <= 2 * LEVEL;
  const startsItem = first.previous?.text === ',';
  for (let depth = scopes.length - 1; depth >= 0; depth--) {
    const anchors = scopes[depth] ?? [];
    const anchor = anchors.findLast(
      (one) =>
        (one.column === column || one.column === operand) &&
        (one.isFirst || !isHanging) &&
        !(one.isOperator && startsItem),
    );
    if (anchor) return column + anchor.shift < margin ? 0 : anchor.shift;
    const [head] = anchors;
    // A little to the right of the bracket, as pdd07's own example has it.
    if (head?.isFirst && column > head.column && !isHanging) return head.shift;
  }
  return 0;
}
