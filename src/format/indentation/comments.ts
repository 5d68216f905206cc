import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import { type Edit, partitionPoint } from '../../source/span.js';
import { type Grid, gridOf, LEVEL } from '../grid.js';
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
  add: (owner: Placement, edits: Edit[]) => void,
): void {
  const grid = gridOf(c.source);
  let last: { comment: Comment; move: Move | undefined } | undefined;
  for (const comment of c.comments) {
    if (isPinned(c, comment)) continue;
    const index = partitionPoint(placed, ({ token }) => token.line <= comment.line);
    const above = placed[index - 1];
    let move: Move | undefined;
    let firstLine = comment.line;
    if (above?.token.line === comment.line) {
      move = along(above);
      firstLine++;
    } else if (last && continuesRemark(c, last.comment, comment)) {
      move = last.move;
    } else if (c.startsLine(comment)) {
      move = ownLineMove(grid.columnOf(comment), above, placed[index]);
    }
    last = { comment, move };
    if (move && move.by !== 0 && driftOf(move.owner) !== 0) {
      add(move.owner, shifted(grid, firstLine, c.source.lineAt(comment.end - 1), move.by));
    }
  }
}

const along = (owner: Placement): Move => ({ owner, by: driftOf(owner) });

/** POD, and the comments that tools look for, stay in column 0; those in a macro stay with it. */
function isPinned(c: CFile, comment: Comment): boolean {
  const { style, text, start } = comment;
  if (style === 'hash' || /\n=[a-z]|^\/\*\s*(?:HEADERIZER|\* Local variables:)/.test(text))
    return true;
  const directive = c.directives[partitionPoint(c.directives, (one) => one.start < start) - 1];
  return directive !== undefined && directive.end > start;
}

/** Whether a comment stands right under one at the end of the line above. */
function continuesRemark(c: CFile, remark: Comment, comment: Comment): boolean {
  const grid = gridOf(c.source);
  const isUnder =
    remark.line === comment.line - 1 && grid.columnOf(remark) === grid.columnOf(comment);
  return isUnder && c.startsLine(comment);
}

function ownLineMove(
  column: number,
  above: Placement | undefined,
  below: Placement | undefined,
): Move | undefined {
  if (!below) return undefined;
  const closesBlock = below.role === 'close';
  if (!closesBlock && below.actual === column) return along(below);
  if (!closesBlock && below.expected === column) return undefined;
  for (let line = above; line; line = line.anchor) {
    const isOutside = closesBlock && line.expected <= below.expected;
    if (line.actual === column && !isOutside) return along(line);
  }
  const inside = below.expected + LEVEL;
  if (closesBlock && column > below.actual) {
    const isAlone = above !== undefined && above.expected <= below.expected;
    if (isAlone) return { owner: below, by: inside - column };
    if (column === inside) return undefined;
  }
  return column > 0 && driftOf(above) === driftOf(below) ? along(below) : undefined;
}

function shifted(grid: Grid, firstLine: number, lastLine: number, by: number): Edit[] {
  const edits: Edit[] = [];
  for (let line = firstLine; line <= lastLine; line++) {
    const { start, end } = grid.indentation(line);
    const { text } = grid.source;
    // At the margin, a line that starts with `=` would turn into POD.
    const wouldBePod = text[end] === '=' && grid.indent(line) + by <= 0;
    const isJoined = text[start - 2] === '\\';
    if (text[end] !== '\n' && !wouldBePod && !isJoined && (by > 0 || end > start))
      edits.push(grid.shift(line, by));
  }
  return edits;
}
