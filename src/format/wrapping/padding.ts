import type { CFile } from '../../languages/c/c-file.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, replace, type Span, spanAt } from '../../source/span.js';
import { commentCells } from '../alignment/c/cells.js';
import { ColumnFinder } from '../alignment/columns.js';
import { gridOf, LEVEL, spaces } from '../grid.js';
import { spliceOf } from '../lines.js';
import { placeInStatement } from '../statement-place.js';
import { movedFirstLiteral, stackedLiterals } from './literals.js';

/** A column of more rows does not move for the sake of one comment. */
const LONGEST_MOVED_COLUMN = 40;

/** Makes a line fit by pulling in its backslash or its last comment, where that is enough. */
export function trimPadding(c: CFile, line: number): Edit[] | undefined {
  const gap = lastGapOf(c, line);
  if (!gap || (spanAt(c.comments, gap.end)?.end ?? 0) > c.source.lineEnd(line)) return undefined;
  const { text } = c.source;
  if (gap.start === c.source.lineStart(line) && text[gap.end] !== '\\') return undefined;
  const grid = gridOf(c.source);
  const excess = grid.width(line) - c.style.width;
  const width = grid.column(line, gap.end) - grid.column(line, gap.start) - excess;
  if (width < 1) return undefined;
  const isComment = text[gap.end] !== '\\';
  const column = isComment ? movedCommentColumn(c, line, excess) : undefined;
  return column ?? [replace(gap, spaces(width))];
}

/** Moves a line's trailing comment to the left with its whole column, if every row has room. */
function movedCommentColumn(c: CFile, line: number, by: number): Edit[] | undefined {
  const finder = new ColumnFinder(c.source, (one) => commentCells(c, one), 1);
  const column = finder.cellsOf(line).map((cell) => finder.take(cell))[0];
  const hasRoom = column?.every(({ cell }) => cell.padding > by && !cell.directive);
  if (!column || !hasRoom || column.length > LONGEST_MOVED_COLUMN) return undefined;
  return column.map(({ cell }) => replace(cell.gap, spaces(cell.padding - by)));
}

/** The white space before the backslash or comment that ends a line of code. */
function lastGapOf(c: CFile, line: number): Span | undefined {
  const { source } = c;
  const comment = c.commentsIn(source.lineSpan(line)).at(-1);
  const end =
    spliceOf(c, line) ??
    (comment && comment.end >= source.lineEnd(line) ? comment.start : undefined);
  if (end === undefined) return undefined;
  const start = blankStart(source.text, end);
  const isInside = [c.tokens, c.comments, c.foreign].some((spans) => spanAt<Span>(spans, start));
  return isInside ? undefined : { start, end };
}

/** Gives up the alignment of a continued line that has no place to break, such as a long string. */
export function pullLeft(c: CFile, line: number): Edit[] | undefined {
  const grid = gridOf(c.source);
  const first = spanAt(c.tokens, grid.indentation(line).end);
  if (first?.line !== line) return undefined;
  const { margin, isContinuation } = placeInStatement(c, first);
  if (!isContinuation) return undefined;
  const room = grid.indent(line) - (grid.width(line) - c.style.width);
  const indent = [margin + 2 * LEVEL, margin + LEVEL].find((column) => column <= room);
  if (indent === undefined) return undefined;
  const lines = stackedLiterals(c, first).filter((token) => c.startsLine(token));
  return [
    ...movedFirstLiteral(c, first, indent),
    ...lines.map((token) => grid.shift(token.line, indent - grid.indent(line))),
  ];
}
