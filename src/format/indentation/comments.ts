import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import { type Edit, partitionPoint } from '../../source/span.js';
import { gridOf, LEVEL } from '../grid.js';
import { filledLines, holdsPod, lastLineOf, standsUnder } from '../remarks.js';
import { driftOf, type Placement } from './placer.js';

interface Move {
  /** The line whose fix takes the comment along. */
  readonly owner: Placement;
  readonly by: number;
}

/** Calls back with the edits that take each comment along with the code that it belongs to. */
export function moveComments(
  c: CFile,
  placed: readonly Placement[],
  comments: readonly Comment[],
  add: (owner: Placement, edits: Edit[]) => void,
): void {
  const grid = gridOf(c.source);
  let last: { comment: Comment; move: Move | undefined } | undefined;
  for (const comment of comments) {
    if (isPinned(comment)) continue;
    const index = partitionPoint(placed, ({ token }) => token.line <= comment.line);
    const above = placed[index - 1];
    let move: Move | undefined;
    let firstLine = comment.line;
    if (above?.token.line === comment.line) {
      move = along(above);
      firstLine++;
    } else if (last && standsUnder(c, last.comment, comment)) {
      move = last.move;
    } else if (c.startsLine(comment)) {
      move = ownLineMove(grid.columnOf(comment), above, placed[index]);
    }
    last = { comment, move };
    if (move && move.by !== 0 && driftOf(move.owner) !== 0) {
      add(move.owner, shiftedLines(c, firstLine, lastLineOf(c, comment), move.by));
    }
  }
}

const along = (owner: Placement): Move => ({ owner, by: driftOf(owner) });

/** POD, and the comments that tools look for in column 0. */
export function isPinned(comment: Comment): boolean {
  return (
    comment.style === 'hash' ||
    holdsPod(comment) ||
    /^\/\*\s*(?:HEADERIZER|\* Local variables:)/.test(comment.text)
  );
}

/** Whether a comment in the column of this line's `}` is about what follows the brace. */
export const resumesAfterBrace = ({ token }: Placement): boolean =>
  token.next?.text === 'else' || token.pair?.previous?.text === 'do';

function ownLineMove(
  column: number,
  above: Placement | undefined,
  below: Placement | undefined,
): Move | undefined {
  if (!below) return undefined;
  const closesBlock =
    below.role === 'close' && !(below.actual === column && resumesAfterBrace(below));
  if (!closesBlock && below.actual === column) return along(below);
  const isInPlace = !closesBlock && below.expected === column;
  // A comment that ends a case may be, by chance, where the next label is going.
  if (isInPlace && below.role !== 'label') return undefined;
  for (let line = above; line; line = line.anchor) {
    const isOutside = closesBlock && line.expected <= below.expected;
    if (line.actual === column && !isOutside) return along(line);
  }
  if (isInPlace) return undefined;
  const inside = below.expected + LEVEL;
  if (closesBlock && column > below.actual) {
    const isAlone = above !== undefined && above.expected <= below.expected;
    if (isAlone) return { owner: below, by: inside - column };
    if (column === inside) return undefined;
  }
  return column > 0 && driftOf(above) === driftOf(below) ? along(below) : undefined;
}

/** Moves lines of a comment sideways. */
export function shiftedLines(c: CFile, firstLine: number, lastLine: number, by: number): Edit[] {
  const grid = gridOf(c.source);
  const { text } = c.source;
  return filledLines(c, firstLine, lastLine).flatMap((line) => {
    const { start, end } = grid.indentation(line);
    // At the margin, a line that starts with `=` would turn into POD.
    const wouldBePod = text[end] === '=' && grid.indent(line) + by <= 0;
    const splitsMarker = text[end] === '/' && text.endsWith('*\\\n', start);
    const canMove = by > 0 || (by < 0 && end > start);
    return canMove && !wouldBePod && !splitsMarker ? [grid.shift(line, by)] : [];
  });
}
