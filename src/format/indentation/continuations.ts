// Where a line belongs that continues a statement. Most pass, and then move with another line.

import { isCloser, type Token } from '../../languages/c/token.js';
import { LONGEST_STATEMENT } from '../../source/limits.js';
import { anchorKind, hasOperandUnder, isHangingOperator } from '../alignment/c/anchors.js';
import { LEVEL } from '../grid.js';
import { driftOf, type Placement, type Placer } from './placer.js';

interface ContinuedLine {
  readonly placer: Placer;
  /** The position of its first token in the placer's run. */
  readonly at: number;
  readonly first: Token;
  readonly indent: number;
  /** The first line of its statement. */
  readonly head: Placement;
  /** The innermost bracket that is still open. */
  readonly open: Token | undefined;
}

type Decision =
  /** The line passes. It moves as far as another line does, or not at all. */
  | { readonly movesWith: Placement | undefined }
  /** The line is too far left. */
  | { readonly belongsAt: number };

const STAYS: Decision = { movesWith: undefined };

/** The rest of a string of several lines cannot move, so its first line stays too. */
export const isPinnedString = ({ kind, text }: Token): boolean =>
  kind === 'string' && text.includes('\n');

/** Places a line that continues the statement begun on the line `head`. */
export function placeContinuation(
  placer: Placer,
  at: number,
  head: Placement | undefined,
  open: Token | undefined,
): void {
  const first = placer.run.token(at);
  const line = head && { placer, at, first, indent: placer.indentAt(at), head, open };
  const decision =
    line && !isPinnedString(first)
      ? (inMacroBody(line) ?? underLineAbove(line) ?? byStatement(line))
      : STAYS;
  if ('movesWith' in decision) placer.follow(at, decision.movesWith);
  else placer.place(at, 'continuation', { column: decision.belongsAt, anchor: head });
  if (placer.current?.token === first) placer.current.head ??= head;
}

/** Some lines of a macro's body need no more indentation than the first. */
function inMacroBody(line: ContinuedLine): Decision | undefined {
  const { head, first, indent } = line;
  if (!head.token.directive) return undefined;
  const isItem = isItemOfBody(line);
  if (!isItem && !isInOuterParentheses(line)) return undefined;
  if (indent >= Math.max(1, head.actual)) return { movesWith: head };
  return { belongsAt: isItem ? head.expected || LEVEL : head.expected + Number(!isCloser(first)) };
}

/** A body need not be statements. It may be a list, or other macros that stand under each other. */
function isItemOfBody({ placer: { run }, at, first, open }: ContinuedLine): boolean {
  if (open) return false;
  if (run.text(at - 1) === ',') return true;
  if (!isHangingOperator(run.token(at - 1)) && !isHangingOperator(first)) return true;
  return run.text(run.find(';', at, Math.min(run.length, at + LONGEST_STATEMENT))) !== ';';
}

/** The parentheses around a whole body are only a safeguard, and need not cost a level. */
function isInOuterParentheses({ placer: { run, c }, at, head: { token } }: ContinuedLine): boolean {
  return token === run.token(0) && token.text === '(' && run.closer(0) >= at && c.startsLine(token);
}

/** A line that is right under another continued line stays under it. */
function underLineAbove({ placer, head, indent }: ContinuedLine): Decision | undefined {
  const above = placer.current;
  if (above === head || above?.role !== 'continuation') return undefined;
  if (above.actual !== indent || isCloser(above.token)) return undefined;
  const isAboveMisplaced = above.anchor !== undefined && driftOf(above) !== driftOf(above.anchor);
  return { movesWith: isAboveMisplaced ? above : above.anchor };
}

/** pdd07's rule: a line is at least one level deeper than its statement, or lined up with it. */
function byStatement(line: ContinuedLine): Decision {
  const { placer, head, open, indent } = line;
  if (hasOnlyHeadSlipped(line)) return STAYS;
  const bracket = open ? placer.grid.columnOf(open) : Number.POSITIVE_INFINITY;
  const bracketLine = open && placer.lines[open.line];
  // A leading comma may stand under its bracket.
  if (indent === bracket && line.first.text === ',') return { movesWith: bracketLine };
  if (indent > bracket && bracketLine?.role === 'continuation') return { movesWith: bracketLine };
  if (indent >= head.actual + LEVEL || isLinedUp(line)) return { movesWith: head };
  if (indent < head.expected + LEVEL) return { belongsAt: head.expected + LEVEL };
  // The statement is about to move left. A line that was set a little right of it goes along.
  const wasSetFromHead = indent > head.actual && !hangsFrom(head.expected, indent);
  return wasSetFromHead ? { movesWith: head } : STAYS;
}

const hangsFrom = (column: number, indent: number): boolean =>
  indent === column + LEVEL || indent === column + 2 * LEVEL;

/** Whether the statement's first line is misplaced, and this one already suits its right place. */
function hasOnlyHeadSlipped(line: ContinuedLine): boolean {
  const { placer, head, open, indent } = line;
  if (driftOf(head) === 0 || hangsFrom(head.actual, indent)) return false;
  if (Math.abs(driftOf(head)) === 1 && hangsFrom(head.expected, indent)) return !isLinedUp(line);
  if (open?.line !== head.token.line || open.next?.line !== open.line) return false;
  const suitsBracket = indent === placer.grid.columnOf(open.next) + driftOf(head);
  // It may also be under a later argument. If the first line fell to the margin, that is chance.
  return suitsBracket && (head.actual === 0 || !isLinedUp(line));
}

/** Whether a line stands under an operand or an operator so plainly that it needs no full level. */
function isLinedUp({ placer: { run, grid }, at, first, indent, head }: ContinuedLine): boolean {
  if (indent < head.actual) return false;
  if (first.text === ')' || first.text === ']') return true;
  for (let other = at - 1; other > 0 && other > at - LONGEST_STATEMENT; other--) {
    const anchor = run.token(other);
    if (anchor.index <= head.token.index) break;
    const isDeep = grid.columnOf(anchor) >= head.actual + LEVEL;
    if (isDeep && hasOperandUnder(grid, first, anchor)) return true;
    if (anchor.line !== head.token.line || grid.columnOf(anchor) !== indent) continue;
    const kind = anchorKind(anchor);
    if (kind === 'first' || kind === 'operand') return true;
    if (kind === 'operator' && isHangingOperator(first)) return true;
  }
  return false;
}
