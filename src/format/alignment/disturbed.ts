// Finds the columns that a batch of edits may have disturbed, in the text as it was before them.

import type { EditMap } from '../../source/edit-map.js';
import type { SourceText } from '../../source/source-text.js';
import type { CellReader, Edge } from './cell.js';
import { type Column, ColumnFinder } from './columns.js';

/** Many authors put this many spaces before every trailing comment. More is padding. */
export const USUAL_COMMENT_GAP = 2;
/** Padding further than this many lines from every edit is not looked for. */
const NEAR = 40;
const PADDING = /\S(?: {2}| ?\t)/;
/** A row of numbers, whose cells may be so full that one space is padding. */
const NUMBER_ROW = /^[\s{]*-?\d[^;]*,/;

/** The columns of code near the edits, from left to right. */
export function codeColumnsNear(source: SourceText, read: CellReader, map: EditMap): Column[] {
  const finder = new ColumnFinder(source, read, 1);
  const columns = linesNear(source, map).flatMap((line) => {
    const text = source.lineText(line);
    const isOfNumbers = NUMBER_ROW.test(text) && /\S\s/.test(text);
    if (!isOfNumbers && !PADDING.test(text)) return [];
    return finder.cellsOf(line).flatMap((cell) => {
      const isPadded = cell.padding > 1 || cell.hasTab;
      if (cell.onlyJoins || (!isPadded && (!isOfNumbers || cell.padding === 0))) return [];
      const column = finder.take(cell);
      return column && (isPadded || isUneven(column)) ? [column] : [];
    });
  });
  return columns.sort((a, b) => placeOf(a) - placeOf(b));
}

/** The columns of trailing comments that have an edit in one of their lines. */
export function commentColumnsAt(source: SourceText, read: CellReader, map: EditMap): Column[] {
  const byStart = new ColumnFinder(source, bySide(read, 'start'), 3);
  const byEnd = new ColumnFinder(source, bySide(read, 'end'), 0);
  const isFlushRight = (column: Column): boolean =>
    column.length > 1 &&
    column.every(
      ({ cell }) =>
        cell.padding > USUAL_COMMENT_GAP &&
        byStart.cellsOf(cell.line).every((one) => byStart.neighboursOf(one).length === 0),
    );
  const columns: Column[] = [];
  const done = new Set<number>();
  for (const edit of map.edits) {
    const line = source.lineAt(edit.end);
    const [cell] = byStart.cellsOf(line);
    if (!cell || done.has(line)) continue;
    const [end] = cell.padding > USUAL_COMMENT_GAP ? byEnd.cellsOf(line) : [];
    const flush = end && byEnd.take(end);
    const column = flush && isFlushRight(flush) ? flush : byStart.take(cell);
    for (const member of column ?? []) done.add(member.cell.line);
    if (column && isDeliberate(column)) columns.push(column);
  }
  return columns;
}

/** The same cells, to be lined up by one side only. */
function bySide(read: CellReader, side: Edge['side']): CellReader {
  return (line) =>
    read(line).map((cell) => ({ ...cell, edges: cell.edges.filter((edge) => edge.side === side) }));
}

/** Comments that all have the usual gap may line up by chance. */
function isDeliberate(comments: Column): boolean {
  if (comments.some(({ cell }) => cell.padding > USUAL_COMMENT_GAP || cell.hasTab)) return true;
  return new Set(comments.map(({ cell }) => cell.indent)).size === 1 && isUneven(comments);
}

/** If all cells have the same padding, their lines may just be equally long. */
const isUneven = (column: Column): boolean =>
  column.some(({ cell }) => cell.padding !== column[0]?.cell.padding);

/** Where two cells touch, the end of the left one comes before the start of the right one. */
const placeOf = ([first]: Column): number =>
  first ? first.edge.column - (first.edge.side === 'end' ? 0.5 : 0) : 0;

function linesNear(source: SourceText, { edits }: EditMap): number[] {
  const lines: number[] = [];
  for (const { start } of edits) {
    const line = source.lineAt(start);
    const last = Math.min(line + NEAR, source.lineCount);
    for (let near = Math.max(line - NEAR, (lines.at(-1) ?? 0) + 1); near <= last; near++)
      lines.push(near);
  }
  return lines;
}
