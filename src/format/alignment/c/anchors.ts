// What a continued line is lined up with.

import { ASSIGNMENT_OPERATORS } from '../../../languages/c/keywords.js';
import { PRECEDENCE } from '../../../languages/c/recognize/operators.js';
import { isOpener, type Token } from '../../../languages/c/token.js';
import type { Grid } from '../../grid.js';

/**
 * A token that a later line of its statement can stand under. In `int n = f(a, b);`, `f` and `a`
 * are each `first`, `b` is an `operand`, `=` is an `operator`, and `n` and `(` are `other`.
 */
export type AnchorKind = 'first' | 'operand' | 'operator' | 'other';

/** Whether a line can be broken at this operator. */
export const isHangingOperator = ({ text }: Token): boolean =>
  PRECEDENCE.has(text) || text === '?' || text === ':' || text === ',' || text === '=';

export function anchorKind(token: Token): AnchorKind | undefined {
  const { previous, next, text, line } = token;
  if (text === ',' || text === ';') return undefined;
  if (!previous) return 'other';
  const isFirst = isOpener(previous) || leadsValue(previous);
  if (isFirst && previous.line === line) return 'first';
  if (isHangingOperator(token) && next?.start !== token.end) return 'operator';
  if (isFirst || isHangingOperator(previous)) return 'operand';
  return previous.end < token.start || isOpener(token) ? 'other' : undefined;
}

const leadsValue = ({ text }: Token): boolean =>
  ASSIGNMENT_OPERATORS.has(text) || text === 'return';

/** Whether the line that `first` starts is lined up with an earlier token of its statement. */
export function isUnder(grid: Grid, first: Token, anchor: Token): boolean {
  // The next item of a list is under an operator only by chance.
  if (first.previous?.text === ',' && anchorKind(anchor) === 'operator') return false;
  return grid.columnOf(first) === grid.columnOf(anchor) || hasOperandUnder(grid, first, anchor);
}

/** Whether `first` is an operator that hangs out to the left, so that its operand lines up. */
export function hasOperandUnder(grid: Grid, first: Token, anchor: Token): boolean {
  if (!isHangingOperator(first)) return false;
  // In `,b` the operand is about to move, since the comma will get a space.
  if (first.text === ',' && first.next?.start === first.end) return false;
  // In `&& !(a`, any of `!`, `(` and `a` may be what lines up.
  for (let token = first.next; token?.line === first.line; token = token.next) {
    if (grid.columnOf(token) === grid.columnOf(anchor)) return true;
    if (token.kind !== 'punct') break;
  }
  return false;
}
