import type { CFile } from '../../languages/c/c-file.js';
import { marksControlFlow, staysAtMargin } from '../../languages/c/comments/kinds.js';
import { type Comment, tokenAfter, tokenBefore } from '../../languages/c/token.js';
import { type Edit, spanAt } from '../../source/span.js';
import { conditionalDepth } from '../conditional-depth.js';
import { gridOf, LABEL_OUTDENT, LEVEL } from '../grid.js';
import { resumesAfterBrace, shiftedLines } from '../indentation/comments.js';
import type { Placement } from '../indentation/placer.js';
import { filledLines, isLineOver } from '../lines.js';
import { startsLabel } from '../spacing/one-liners.js';
import { type CommentGroup, groupToPlace } from './group.js';
import { isSetByHand } from './set-by-hand.js';
import { lastLineOf, standsUnder } from './stacked.js';

/** Comments under each other that do not stand with the code that they are about. */
export interface StrayComments {
  readonly comments: readonly Comment[];
  readonly actual: number;
  readonly expected: number;
}

export function strayComments(c: CFile): StrayComments[] {
  const strays: StrayComments[] = [];
  for (let index = 0; index < c.comments.length; ) {
    const from = index++;
    const first = c.comments[from] as Comment;
    let last = first;
    for (let next = c.comments[index]; next && continues(c, last, next); next = c.comments[++index])
      last = next;
    if (!c.startsLine(first) || !isLineOver(c.source.text, last.end)) continue;
    const group = groupToPlace(c, first, last);
    if (!group) continue;
    const expected = columnFor(c, group);
    if (expected !== group.column && !isSetByHand(c, group, expected))
      strays.push({ comments: c.comments.slice(from, index), actual: group.column, expected });
  }
  return strays;
}

const continues = (c: CFile, upper: Comment, lower: Comment): boolean =>
  standsUnder(c, upper, lower) && !staysAtMargin(upper) && !staysAtMargin(lower);

/** Where the comments belong. If several columns would do and they are in one, that column. */
function columnFor(c: CFile, group: CommentGroup): number {
  const { column, below, next, first } = group;
  if (standsWithDirective(c, group)) return column;
  if (!below) return 0;
  if (below.role === 'continuation')
    return column >= (below.head?.actual ?? 0) ? column : below.actual;

  const inner = below.role === 'close' ? innerColumn(c, below) : below.actual;
  const isAtEnd =
    below.role === 'close' ||
    below.role === 'label' ||
    below.token.text === 'else' ||
    /^(?:else|elif|endif)$/.test(next?.directive?.name ?? '');
  for (let line = group.above; line && (isAtEnd || group.touchesAbove); line = line.anchor)
    if (line.actual === column && column >= inner) return column;

  if (below.role === 'label') {
    // Within an `#if`, Parrot's own test lets only labels be indented by half a level.
    const mayBeOutdented =
      !marksControlFlow(first) && conditionalDepth(c, below.token.branch) === 0;
    const isAtLabel = column === below.actual || (column < below.actual && mayBeOutdented);
    return below.actual + (isAtLabel ? 0 : LABEL_OUTDENT);
  }
  if (below.role === 'close' && resumesAfterBrace(below) && column <= below.actual)
    return below.actual;
  return inner;
}

/** Next to a directive, a comment may stand with its `#`, with its word, or in between. */
function standsWithDirective(c: CFile, group: CommentGroup): boolean {
  const { first, column, previous, next, touchesAbove } = group;
  if (spanAt(c.directives, first.start)) return false;
  const grid = gridOf(c.source);
  return [next, touchesAbove ? previous : undefined].some((token) => {
    const [hash, word] = token?.directive?.tokens ?? [];
    return hash && word && column >= grid.columnOf(hash) && column <= grid.columnOf(word);
  });
}

/** The column of the statements or items in the block that a line closes. */
function innerColumn(c: CFile, { token, actual }: Placement): number {
  const first = token.pair && tokenAfter(token.pair);
  if (!first || tokenBefore(token)?.text === '{') return actual + LEVEL;
  return gridOf(c.source).columnOf(first) + (startsLabel(c, first) ? LABEL_OUTDENT : 0);
}

/** Moves the comments to their column, and keeps the shape of each. */
export function movedComments(c: CFile, { comments, actual, expected }: StrayComments): Edit[] {
  const grid = gridOf(c.source);
  return comments.flatMap((comment) => {
    const last = lastLineOf(c, comment);
    const rest = filledLines(c, comment.line + 1, last);
    const least = rest.reduce((min, line) => Math.min(min, grid.indent(line)), Infinity);
    // If only the first line is out of place, the others must not move with it.
    const isInPlace = rest.every(
      (line) =>
        grid.indent(line) === expected + 1 && c.source.text[grid.indentation(line).end] === '*',
    );
    const by = isInPlace ? 0 : expected - Math.min(actual, least);
    return [
      ...shiftedLines(c, comment.line, comment.line, expected - actual),
      ...shiftedLines(c, comment.line + 1, last, by),
    ];
  });
}
