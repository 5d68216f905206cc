// Puts back the columns that a batch of fixes has made ragged.

import type { CFile } from '../../languages/c/c-file.js';
import { blankStart } from '../../source/blanks.js';
import type { EditMap } from '../../source/edit-map.js';
import { addTo } from '../../source/lists.js';
import { type Edit, overlapsAny, replace, type Span, spanAt } from '../../source/span.js';
import { followerEdits } from '../followers.js';
import { gridOf, LEVEL, spaces } from '../grid.js';
import { isUnderSuppression } from '../lines.js';
import { type Cell, codeCells, flushRemarkCells, isAtStop, remarkCells } from './cells.js';
import { type Column, ColumnFinder, type Member } from './columns.js';
import { evensOutIndentation, partsOf, remarkPartsOf } from './parts.js';

/** Padding further than this many lines from every edit does not show a column among them. */
const REACH = 40;
const PADDING = /\S(?: {2}| ?\t)/;
/** A row of numbers, whose cells may be so full that one space is padding. */
const NUMBER_ROW = /^[\s{]*-?\d[^;]*,/;
/** The most that a trailing comment is set off from the longest line when its column moves. */
const REMARK_MARGIN = 2;

/** Of declarations, assignments and tables. */
export function realignedCode(before: CFile, after: CFile, map: EditMap): Edit[] {
  const finder = new ColumnFinder(before, codeCells, 1);
  const columns = linesNear(before, map).flatMap((line) => {
    const text = before.source.lineText(line);
    const isOfNumbers = NUMBER_ROW.test(text);
    if (!isOfNumbers && !PADDING.test(text)) return [];
    return finder.cellsOf(line).flatMap((cell) => {
      const isPadded = cell.padding > 1 || cell.hasTab;
      if (!isPadded && (!isOfNumbers || cell.padding === 0)) return [];
      // A comment may join a column of code, but starts none.
      if (before.source.text[cell.gap.end] === '/' && spanAt(before.comments, cell.gap.end))
        return [];
      const column = finder.through(cell);
      return column && (isPadded || isUneven(column)) ? [column] : [];
    });
  });
  const realigner = new Realigner(before, after, map);
  // Each column moves those to its right.
  for (const column of columns.sort((a, b) => placeOf(a) - placeOf(b)))
    for (const part of partsOf(column, after, map)) realigner.realign(part, 1);
  return realigner.withFollowers();
}

/** Of trailing comments. */
export function realignedRemarks(before: CFile, after: CFile, map: EditMap): Edit[] {
  const finder = new ColumnFinder(before, remarkCells, 3);
  const flushFinder = new ColumnFinder(before, flushRemarkCells, 0);
  const realigner = new Realigner(before, after, map);
  const flushLines = new Set<number>();
  for (const edit of map.edits) {
    const line = before.source.lineAt(edit.end);
    const [cell] = finder.cellsOf(line);
    if (!cell || flushLines.has(line)) continue;
    const [flushCell] = cell.padding > REMARK_MARGIN ? flushFinder.cellsOf(line) : [];
    const flush = flushCell && flushFinder.through(flushCell);
    if (flush && isFlushRight(flush, finder)) {
      for (const member of flush) flushLines.add(member.cell.line);
      realigner.realign(flush, REMARK_MARGIN);
      continue;
    }
    const column = finder.through(cell);
    if (!column || !isDeliberate(before, column)) continue;
    // A comment that is alone at its stop has no column to be squeezed into.
    const tightest = column.length === 1 ? Math.min(cell.padding, REMARK_MARGIN) : 1;
    for (const part of remarkPartsOf(before, column))
      realigner.realign(part, REMARK_MARGIN, tightest);
  }
  return realigner.edits;
}

/** Whether comments that end in one column are all padded, and none lines up by its start. */
const isFlushRight = (remarks: Column, byStart: ColumnFinder): boolean =>
  remarks.length > 1 &&
  remarks.every(
    ({ cell }) =>
      cell.padding > REMARK_MARGIN &&
      byStart.cellsOf(cell.line).every((one) => byStart.isAlone(one)),
  );

/** Many authors put one or two spaces before every comment, and some then line up by chance. */
function isDeliberate({ source }: CFile, remarks: Column): boolean {
  if (remarks.some(({ cell }) => cell.padding > REMARK_MARGIN || cell.hasTab)) return true;
  const indents = new Set(remarks.map(({ cell }) => gridOf(source).indent(cell.line)));
  return indents.size === 1 && isUneven(remarks);
}

/** Lines that are equally long and equally spaced line up by chance. */
const isUneven = (column: Column): boolean =>
  column.some(({ cell }) => cell.padding !== column[0]?.cell.padding);

/** Of two cells that touch, the end of the first comes before the start of the second. */
const placeOf = ([first]: Column): number =>
  first ? first.edge.column - (first.edge.side === 'end' ? 0.5 : 0) : 0;

function linesNear({ source }: CFile, { edits }: EditMap): number[] {
  const lines: number[] = [];
  for (const { start } of edits) {
    const line = source.lineAt(start);
    const last = Math.min(line + REACH, source.lineCount);
    for (let near = Math.max(line - REACH, (lines.at(-1) ?? 0) + 1); near <= last; near++)
      lines.push(near);
  }
  return lines;
}

/** A member of a column, as the fixes have left it. */
interface Row {
  readonly cell: Cell;
  readonly line: number;
  readonly gap: Span;
  readonly padding: number;
  /** The column of its edge, and the one that it would have after a single space. */
  readonly at: number;
  readonly least: number;
  /** The furthest column that keeps its line within the limit. */
  readonly most: number;
}

class Realigner {
  readonly edits: Edit[] = [];
  /** By line of `after`: where each padding that was changed ends, and how much it grew. */
  readonly #shifts = new Map<number, { readonly end: number; readonly by: number }[]>();

  constructor(
    private readonly before: CFile,
    private readonly after: CFile,
    private readonly map: EditMap,
  ) {}

  /**
   * `margin` is the most padding that the fullest row keeps if the column has to move, and
   * `tightest` the least with which it stays.
   */
  realign(column: Column, margin: number, tightest = 1): void {
    const rows = column.flatMap((member) => this.#rowOf(member) ?? []);
    const isRagged = rows.some(({ at }) => at !== rows[0]?.at);
    const old = column[0]?.edge.column ?? 0;
    const hasLeftStop = rows.some(
      ({ cell, at, padding }) =>
        at !== old && isAtStop(cell) && (cell.isInDirective || padding !== cell.padding),
    );
    const isTight = rows.some(({ padding }) => padding < tightest);
    if (
      !(isRagged || hasLeftStop || isTight) ||
      new Set(rows.map(({ line }) => line)).size < rows.length
    )
      return;
    if (isRagged && evensOutIndentation(this.before, column)) {
      for (const row of rows) this.#pad(row, row.least - row.at);
      return;
    }
    const slack = column.reduce(
      (least, { cell }) => (cell.hasTab ? least : Math.min(least, cell.padding)),
      margin + 1,
    );
    const least = rows.reduce((most, row) => Math.max(most, row.least), 0);
    // A column that hugged its longest row is not left far behind when that row is outdented.
    const isHeld = old - least < LEVEL && rows.some(({ at }) => at === old);
    const mayStay = old >= least + tightest - 1 && (slack > margin || isHeld);
    const moved = least + Math.max(0, Math.min(slack, margin) - 1);
    const fitting = [...(mayStay ? [old] : []), moved, least].find((wanted) =>
      rows.every(({ most, at }) => wanted <= Math.max(most, at)),
    );
    // Where no column suits all, the rows that are too full stick out.
    for (const row of rows) {
      const wanted = Math.max(row.least, Math.min(fitting ?? old, Math.max(row.most, row.at)));
      this.#pad(row, wanted - row.at);
    }
  }

  /** Lines that continue a statement keep to what they were lined up with. */
  withFollowers(): Edit[] {
    const { after, edits } = this;
    const moved = new Set<number>();
    for (const [line, [shift]] of this.#shifts) {
      const [first] = after.tokensIn({ start: shift?.end ?? 0, end: after.source.lineEnd(line) });
      const followers = first
        ? followerEdits(after, first, ({ start }) => this.#shiftAt(line, start))
        : [];
      for (const edit of followers) {
        const follower = after.source.lineAt(edit.start);
        if (!moved.has(follower) && !this.#shifts.has(follower)) edits.push(edit);
        moved.add(follower);
      }
    }
    return edits;
  }

  #pad({ line, gap, padding }: Row, by: number): void {
    const hasTab = this.after.source.slice(gap).includes('\t');
    if (by === 0 && !hasTab) return;
    this.edits.push(replace(gap, spaces(padding + by)));
    addTo(this.#shifts, line, { end: gap.end, by });
  }

  #shiftAt(line: number, offset: number): number {
    return (this.#shifts.get(line) ?? []).reduce(
      (sum, { end, by }) => (end <= offset ? sum + by : sum),
      0,
    );
  }

  /** Undefined for a cell that a fix has placed on purpose, or that must stay as it is. */
  #rowOf({ cell, edge }: Member): Row | undefined {
    const { after, map } = this;
    const { source } = after;
    const start = map.after(cell.gap.end);
    const mark = map.after(edge.side === 'end' ? edge.offset - 1 : edge.offset);
    if (start === undefined || mark === undefined) return undefined;
    const line = source.lineAt(start);
    const gap = { start: blankStart(source.text, start), end: start };
    if (gap.start === gap.end || gap.start === source.lineStart(line)) return undefined;
    if (!this.#keepsPlace(cell) || source.lineAt(mark) !== line) return undefined;
    if (overlapsAny(after.generated, gap) || isUnderSuppression(after, line)) return undefined;
    const grid = gridOf(source);
    const shift = this.#shiftAt(line, start);
    const padding = grid.column(line, gap.end) - grid.column(line, gap.start);
    const at = grid.column(line, mark) + Number(edge.side === 'end') + shift;
    const most = at + this.before.style.width - grid.width(line) - shift;
    return { cell, line, gap, padding, at, least: at - padding + 1, most };
  }

  #keepsPlace({ gap, line, sort }: Cell): boolean {
    const start = this.before.source.lineStart(line);
    return this.map.touching({ start, end: gap.end }).every((edit) => {
      const isRepadded = gap.start < gap.end && edit.start >= gap.start && edit.end <= gap.end;
      const isSplit = edit.start >= start && edit.text.includes('\n');
      return !isRepadded && (sort === 'remark' || !isSplit);
    });
  }
}
