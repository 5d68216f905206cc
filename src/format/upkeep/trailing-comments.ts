import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import type { EditMap } from '../../source/edit-map.js';
import type { Edit } from '../../source/span.js';
import { commentUnder, lastLineOf } from '../comments/stacked.js';
import { gridOf } from '../grid.js';
import { filledLines } from '../lines.js';

/** When a trailing comment has moved sideways, moves its later lines by as much. */
export function carriedCommentLines(before: CFile, after: CFile, map: EditMap): Edit[] {
  const [oldGrid, newGrid] = [gridOf(before.source), gridOf(after.source)];
  const edits: Edit[] = [];
  for (const comment of before.comments) {
    if (before.startsLine(comment)) continue;
    const lead = { start: before.source.lineStart(comment.line), end: comment.start };
    const start = map.touching(lead).length > 0 ? map.after(comment.start) : undefined;
    if (start === undefined) continue;
    const shift = newGrid.column(after.source.lineAt(start), start) - oldGrid.columnOf(comment);
    for (const line of laterLines(before, comment)) {
      const text = map.after(oldGrid.indentation(line).end);
      const newLine = after.source.lineAt(text ?? 0);
      if (text !== newGrid.indentation(newLine).end) continue;
      const rest = Math.max(1, oldGrid.indent(line) + shift) - newGrid.indent(newLine);
      if (rest !== 0) edits.push(newGrid.shift(newLine, rest));
    }
  }
  return edits;
}

/** Its own lines and those of the comments under it. None if one starts left of it. */
function laterLines(c: CFile, comment: Comment): number[] {
  const grid = gridOf(c.source);
  let last = comment;
  for (let next = commentUnder(c, last); next; next = commentUnder(c, last)) last = next;
  const lines = filledLines(c, comment.line + 1, lastLineOf(c, last));
  return lines.every((line) => grid.indent(line) >= grid.columnOf(comment)) ? lines : [];
}
