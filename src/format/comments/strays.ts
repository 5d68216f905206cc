import type { CFile } from '../../languages/c/c-file.js';
import { type Comment, tokenAfter, tokenBefore } from '../../languages/c/token.js';
import { type Edit, spanAt } from '../../source/span.js';
import { conditionalDepth } from '../conditional-depth.js';
import { gridOf, LABEL_OUTDENT, LEVEL } from '../grid.js';
import { isPinned, resumesAfterBrace, shiftedLines } from '../indentation/comments.js';
import type { Placement } from '../indentation/placer.js';
import { isLineOver } from '../lines.js';
import { filledLines, lastLineOf, marksPlace, standsUnder } from '../remarks.js';
import { startsLabel } from '../spacing/one-liners.js';
import { isSetByHand } from './set-by-hand.js';
import { type Site, siteOf } from './site.js';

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
    const site = siteOf(c, first, last);
    if (!site) continue;
    const expected = columnFor(c, site);
    if (expected !== site.column && !isSetByHand(c, site, expected))
      strays.push({ comments: c.comments.slice(from, index), actual: site.column, expected });
  }
  return strays;
}

const continues = (c: CFile, upper: Comment, lower: Comment): boolean =>
  standsUnder(c, upper, lower) && !isPinned(upper) && !isPinned(lower);

/** Where the comments belong, which is where they are if that is one of their places. */
function columnFor(c: CFile, site: Site): number {
  const { column, below, next, first } = site;
  if (standsWithDirective(c, site)) return column;
  if (!below) return 0;
  if (below.role === 'continuation')
    return column >= (below.head?.actual ?? 0) ? column : below.actual;

  const inner = below.role === 'close' ? innerColumn(c, below) : below.actual;
  const isAtEnd =
    below.role === 'close' ||
    below.role === 'label' ||
    below.token.text === 'else' ||
    /^(?:else|elif|endif)$/.test(next?.directive?.name ?? '');
  for (let line = site.above; line && (isAtEnd || site.touchesAbove); line = line.anchor)
    if (line.actual === column && column >= inner) return column;

  if (below.role === 'label') {
    // Within an `#if`, Parrot's own test wants whole levels of all but labels.
    const mayBeOutdented = !marksPlace(first) && conditionalDepth(c, below.token.branch) === 0;
    const isAtLabel = column === below.actual || (column < below.actual && mayBeOutdented);
    return below.actual + (isAtLabel ? 0 : LABEL_OUTDENT);
  }
  if (below.role === 'close' && resumesAfterBrace(below) && column <= below.actual)
    return below.actual;
  return inner;
}

/** Next to a directive, a comment may stand with its `#`, with its word, or in between. */
function standsWithDirective(c: CFile, site: Site): boolean {
  const { first, column, previous, next, touchesAbove } = site;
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
    // Where only the first line slipped, the others are in place or nearer to it.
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
