import type { CFile } from '../../languages/c/c-file.js';
import { isAfterMemberNote, staysAtMargin } from '../../languages/c/comments/kinds.js';
import type { Comment } from '../../languages/c/token.js';
import { type Edit, partitionPoint } from '../../source/span.js';
import { lastLineOf, standsUnder } from '../comments/stacked.js';
import { gridOf, LEVEL } from '../grid.js';
import { filledLines } from '../lines.js';
import { driftOf, type Placement } from './placer.js';

interface Move {
  /** The line of code whose fix moves the comment too. */
  readonly owner: Placement;
  readonly by: number;
}

/** Calls `add` with the edits that move each comment by as much as the code that it belongs to. */
export function moveComments(
  c: CFile,
  placed: readonly Placement[],
  comments: readonly Comment[],
  add: (owner: Placement, edits: Edit[]) => void,
): void {
  const grid = gridOf(c.source);
  let last: { comment: Comment; move: Move | undefined } | undefined;
  for (const comment of comments) {
    // The line of an `enable` comment is still suppressed, and moving it would cost the code its fix.
    if (staysAtMargin(comment) || comment.text.includes('parrot-lint-enable')) continue;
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
      const isNote = above && isAfterMemberNote(comment);
      move = isNote ? along(above) : ownLineMove(grid.columnOf(comment), above, placed[index]);
    }
    last = { comment, move };
    if (move && move.by !== 0 && driftOf(move.owner) !== 0) {
      add(move.owner, shiftedLines(c, firstLine, lastLineOf(c, comment), move.by));
    }
  }
}

const along = (owner: Placement): Move => ({ owner, by: driftOf(owner) });

/** Whether the line is `} else` or `} while`. A comment above its `}` may be about that word. */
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
  // The last comment of a `case` may by chance be in the column that the next label moves to.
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
