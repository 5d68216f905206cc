import { isCloser, isOpener, type Token } from '../../languages/c/token.js';
import type { TokenRun } from '../../languages/c/token-run.js';
import { isHangingOperator } from '../followers.js';
import { LEVEL } from '../grid.js';
import { driftOf, type Placement, type Placer } from './placer.js';

/** How many tokens back a line may find the operand that it is aligned with. */
const REACH = 200;

/** The rest of a string of several lines cannot move, so its first line stays too. */
export const isPinnedString = ({ kind, text }: Token): boolean =>
  kind === 'string' && text.includes('\n');

/**
 * Places a line that continues the statement begun on the line `head`. `open` is the innermost
 * bracket still open.
 */
export function placeContinuation(
  placer: Placer,
  at: number,
  head: Placement | undefined,
  open: Token | undefined,
): void {
  if (head) placeAfter(placer, at, head, open);
  else placer.follow(at, undefined);
  const line = placer.current;
  if (line?.token === placer.run.token(at)) line.head ??= head;
}

function placeAfter(placer: Placer, at: number, head: Placement, open: Token | undefined): void {
  const actual = placer.indentAt(at);
  const opening = open && placer.lines[open.line];
  const isInBracket = open && opening && actual > placer.grid.columnOf(open);
  const above = placer.current;
  if (isPinnedString(placer.run.token(at))) {
    placer.follow(at, undefined);
  } else if (!open && head.token.directive && mayStandAlone(placer.run, at)) {
    placeBeside(placer, at, head, head.expected || LEVEL);
  } else if (head.token.directive && isInOuterParentheses(placer, at, head)) {
    placeBeside(placer, at, head, head.expected + Number(!isCloser(placer.run.token(at))));
  } else if (
    above !== head &&
    above?.role === 'continuation' &&
    above.actual === actual &&
    !isCloser(above.token)
  ) {
    placer.follow(
      at,
      above.anchor === undefined || driftOf(above) === driftOf(above.anchor) ? above.anchor : above,
    );
  } else if (driftOf(head) !== 0 && hasKeptItsPlace(placer, at, head, open)) {
    placer.follow(at, undefined);
  } else if (isInBracket && opening.role === 'continuation') {
    placer.follow(at, opening);
  } else if (actual >= head.actual + LEVEL || isAligned(placer, at, head)) {
    placer.follow(at, head);
  } else if (actual >= head.expected + LEVEL) {
    placer.follow(at, undefined);
  } else {
    placer.place(at, 'continuation', { column: head.expected + LEVEL, anchor: head });
  }
}

/**
 * A macro's body need not be whole statements. It may be a list, or a row of other macros and
 * parameters, whose lines stand under each other.
 */
function mayStandAlone(run: TokenRun, at: number): boolean {
  if (run.text(at - 1) === ',') return true;
  const endsStatement = run.find(';', at, Math.min(run.length, at + REACH));
  const isOperand = isHangingOperator(run.token(at - 1)) || isHangingOperator(run.token(at));
  return !isOperand || run.text(endsStatement) !== ';';
}

/** The parentheses around a whole body are a safeguard, and need not cost a level. */
function isInOuterParentheses({ run, c }: Placer, at: number, { token }: Placement): boolean {
  const isWhole = token === run.token(0) && token.text === '(' && run.closer(0) >= at;
  return isWhole && c.startsLine(token);
}

/** Accepts a line unless it is left of its head, and else puts it in a column. */
function placeBeside(placer: Placer, at: number, head: Placement, column: number): void {
  if (placer.indentAt(at) >= Math.max(1, head.actual)) placer.follow(at, head);
  else placer.place(at, 'continuation', { column, anchor: head });
}

/**
 * Whether only the first line slipped: this one is under the bracket as it will be, or hangs by
 * whole levels from where that line will be.
 */
function hasKeptItsPlace(
  placer: Placer,
  at: number,
  head: Placement,
  open: Token | undefined,
): boolean {
  const indent = placer.indentAt(at);
  const hangsFrom = (column: number): boolean =>
    indent === column + LEVEL || indent === column + 2 * LEVEL;
  if (hangsFrom(head.actual)) return false;
  if (Math.abs(driftOf(head)) === 1 && hangsFrom(head.expected))
    return !isAligned(placer, at, head);
  if (open?.line !== head.token.line || open.next?.line !== open.line) return false;
  if (indent !== placer.grid.columnOf(open.next) + driftOf(head)) return false;
  // It may be under a later argument now. With a line that fell to the margin, that is chance.
  return head.actual === 0 || !isAligned(placer, at, head);
}

/** Whether a line with less than a full level lines up with a bracket or an operand above. */
function isAligned(placer: Placer, at: number, head: Placement): boolean {
  const { run, grid } = placer;
  const first = run.token(at);
  const column = placer.indentAt(at);
  if (column < head.actual) return false;
  if (first.text === ')' || first.text === ']') return true;

  const operands = isHangingOperator(first) ? operandColumns(placer, at + 1, head) : [];
  for (let other = at - 1; other > 0 && other > at - REACH; other--) {
    const token = run.token(other);
    if (token.index <= head.token.index) break;
    const above = grid.columnOf(token);
    if (operands.includes(above)) return true;
    if (above !== column || token.line !== head.token.line) continue;
    const before = run.token(other - 1);
    if (isOpener(before) || isHangingOperator(before)) return true;
    if (isHangingOperator(first) && isHangingOperator(token)) return true;
  }
  return false;
}

/** Where the operand after a hanging operator starts, with and without its `!` or `(`. */
function operandColumns({ run, grid }: Placer, from: number, head: Placement): number[] {
  const columns: number[] = [];
  for (let at = from; at < Math.min(from + LEVEL, run.length) && !run.startsLine(at); at++) {
    columns.push(grid.columnOf(run.token(at)));
    if (run.token(at).kind !== 'punct') break;
  }
  return columns.filter((column) => column >= head.actual + LEVEL);
}
