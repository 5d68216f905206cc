import type { CFile } from '../../../../languages/c/c-file.js';
import { type Edit, replace, spanAt } from '../../../../source/span.js';
import { blankStart, gridOf, spaces } from '../grid.js';
import { spliceOf } from '../lines.js';

/** Makes a line fit by pulling in its backslash or its last comment, where that is enough. */
export function trimPadding(c: CFile, line: number, max: number): Edit[] | undefined {
  const { source } = c;
  const grid = gridOf(source);
  const remark = c.commentsIn(source.lineSpan(line)).at(-1);
  const last =
    spliceOf(c, line) ?? (remark?.end === source.lineEnd(line) ? remark.start : undefined);
  if (last === undefined) return undefined;
  const gap = { start: blankStart(source.text, last), end: last };
  if (gap.start === source.lineStart(line) && source.text[last] !== '\\') return undefined;
  if (spanAt(c.tokens, gap.start) || spanAt(c.foreign, gap.start) || spanAt(c.comments, gap.start))
    return undefined;
  const width =
    grid.column(line, gap.end) - grid.column(line, gap.start) - (grid.width(line) - max);
  return width >= 1 ? [replace(gap, spaces(width))] : undefined;
}
