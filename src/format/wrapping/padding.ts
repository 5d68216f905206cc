import type { CFile } from '../../languages/c/c-file.js';
import { type Edit, replace, spanAt } from '../../source/span.js';
import { gridOf, LEVEL, spaces } from '../grid.js';
import { lastGapOf } from '../padding.js';
import { placeInStatement } from '../statement-place.js';

/** Makes a line fit by pulling in its backslash or its last comment, where that is enough. */
export function trimPadding(c: CFile, line: number, max: number): Edit[] | undefined {
  const gap = lastGapOf(c, line);
  if (!gap || (spanAt(c.comments, gap.end)?.end ?? 0) > c.source.lineEnd(line)) return undefined;
  const { text } = c.source;
  if (gap.start === c.source.lineStart(line) && text[gap.end] !== '\\') return undefined;
  const grid = gridOf(c.source);
  const width =
    grid.column(line, gap.end) - grid.column(line, gap.start) - (grid.width(line) - max);
  return width >= 1 ? [replace(gap, spaces(width))] : undefined;
}

/** Gives up the alignment of a continued line that has no place to break, such as a long string. */
export function pullLeft(c: CFile, line: number, max: number): Edit[] | undefined {
  const grid = gridOf(c.source);
  const first = spanAt(c.tokens, grid.indentation(line).end);
  if (first?.line !== line) return undefined;
  const { margin, isContinuation } = placeInStatement(c, first);
  if (!isContinuation) return undefined;
  const room = grid.indent(line) - (grid.width(line) - max);
  const indent = [margin + 2 * LEVEL, margin + LEVEL].find((column) => column <= room);
  return indent === undefined ? undefined : [grid.shift(line, indent - grid.indent(line))];
}
