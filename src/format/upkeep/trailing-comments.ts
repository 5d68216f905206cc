import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import type { EditMap } from '../../source/edit-map.js';
import type { SourceText } from '../../source/source-text.js';
import type { Edit } from '../../source/span.js';
import { commentUnder, lastLineOf } from '../comments/stacked.js';
import { gridOf } from '../grid.js';
import { filledLines } from '../lines.js';

/** When a trailing comment has moved sideways, moves its later lines by as much. */
export function carriedCommentLines(before: CFile, after: CFile, map: EditMap): Edit[] {
  return before.comments.flatMap((comment) =>
    before.startsLine(comment)
      ? []
      : carriedLines(before.source, after.source, map, comment, () => laterLines(before, comment)),
  );
}

/** The same for one comment, in any language. `later` gives the lines that continue it. */
export function carriedLines(
  before: SourceText,
  after: SourceText,
  map: EditMap,
  comment: { readonly line: number; readonly start: number },
  later: () => readonly number[],
): Edit[] {
  const lead = { start: before.lineStart(comment.line), end: comment.start };
  const start = map.touching(lead).length > 0 ? map.after(comment.start) : undefined;
  if (start === undefined) return [];
  const [oldGrid, newGrid] = [gridOf(before), gridOf(after)];
  const shift = newGrid.column(after.lineAt(start), start) - oldGrid.columnOf(comment);
  return later().flatMap((line) => {
    const text = map.after(oldGrid.indentation(line).end);
    const newLine = after.lineAt(text ?? 0);
    if (text !== newGrid.indentation(newLine).end) return [];
    const rest = Math.max(1, oldGrid.indent(line) + shift) - newGrid.indent(newLine);
    return rest === 0 ? [] : newGrid.shift(newLine, rest);
  });
}

/** Its own lines and those of the comments under it. None if one starts left of it. */
function laterLines(c: CFile, comment: Comment): number[] {
  const grid = gridOf(c.source);
  let last = comment;
  for (let next = commentUnder(c, last); next; next = commentUnder(c, last)) last = next;
  const lines = filledLines(c, comment.line + 1, lastLineOf(c, last));
  return lines.every((line) => grid.indent(line) >= grid.columnOf(comment)) ? lines : [];
}
