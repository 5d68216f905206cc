import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import type { EditMap } from '../../source/edit-map.js';
import type { Edit } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { commentUnder, filledLines, lastLineOf } from '../remarks.js';

/** Takes the later lines of a remark along when its first line has moved sideways. */
export function carriedRemarks(before: CFile, after: CFile, map: EditMap): Edit[] {
  const [oldGrid, newGrid] = [gridOf(before.source), gridOf(after.source)];
  const edits: Edit[] = [];
  for (const remark of before.comments) {
    if (before.startsLine(remark)) continue;
    const lead = { start: before.source.lineStart(remark.line), end: remark.start };
    const start = map.touching(lead).length > 0 ? map.after(remark.start) : undefined;
    if (start === undefined) continue;
    const shift = newGrid.column(after.source.lineAt(start), start) - oldGrid.columnOf(remark);
    for (const line of linesHungOn(before, remark)) {
      const text = map.after(oldGrid.indentation(line).end);
      const newLine = after.source.lineAt(text ?? 0);
      if (text !== newGrid.indentation(newLine).end) continue;
      const rest = Math.max(1, oldGrid.indent(line) + shift) - newGrid.indent(newLine);
      if (rest !== 0) edits.push(newGrid.shift(newLine, rest));
    }
  }
  return edits;
}

/** The remark's own lines and the comments under it, if all start in its column or right of it. */
function linesHungOn(c: CFile, remark: Comment): number[] {
  const grid = gridOf(c.source);
  let last = remark;
  for (let next = commentUnder(c, last); next; next = commentUnder(c, last)) last = next;
  const lines = filledLines(c, remark.line + 1, lastLineOf(c, last));
  return lines.every((line) => grid.indent(line) >= grid.columnOf(remark)) ? lines : [];
}
