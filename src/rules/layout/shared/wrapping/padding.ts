import type { CFile } from '../../../../languages/c/c-file.js';
import { type Edit, replace } from '../../../../source/span.js';
import { gridOf, spaces } from '../grid.js';
import { lastGapOf } from '../padding.js';

/** Makes a line fit by pulling in its backslash or its last comment, where that is enough. */
export function trimPadding(c: CFile, line: number, max: number): Edit[] | undefined {
  const gap = lastGapOf(c, line);
  if (!gap) return undefined;
  const { text } = c.source;
  if (gap.start === c.source.lineStart(line) && text[gap.end] !== '\\') return undefined;
  const grid = gridOf(c.source);
  const width =
    grid.column(line, gap.end) - grid.column(line, gap.start) - (grid.width(line) - max);
  return width >= 1 ? [replace(gap, spaces(width))] : undefined;
}
