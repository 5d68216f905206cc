import type { Document } from '../../languages/document.js';
import { blankStart } from '../../source/blanks.js';
import type { EditMap } from '../../source/edit-map.js';
import { addTo } from '../../source/lists.js';
import { type Edit, overlapsAny, replace, type Span, spanAt } from '../../source/span.js';
import { gridOf, spaces } from '../grid.js';
import { type Cell, COMMENT } from './cell.js';
import type { Column, Member } from './columns.js';
import { groupsOf } from './groups.js';
import { type MovableCell, targetOf } from './target.js';

/** One version of a file. A `Document` will do, and so will a `CFile`. */
type Text = Pick<Document, 'source' | 'style' | 'generated'>;

interface PlacedCell extends MovableCell {
  readonly line: number;
  readonly gap: Span;
}

/** A change to the padding of a cell, which moves the rest of its line. */
export interface Shift {
  /** Where the cell starts. */
  readonly start: number;
  readonly by: number;
}

/**
 * Collects the edits to `after` that line up columns of `before` again. Give it the columns from
 * left to right, since each moves those to its right.
 */
export class Realigner {
  readonly edits: Edit[] = [];
  /** By line of `after`, from left to right. */
  readonly shifts = new Map<number, Shift[]>();

  constructor(
    private readonly before: Text,
    private readonly after: Text,
    private readonly map: EditMap,
    /** The lines of `before` that must not change. Their cells hold their columns in place. */
    private readonly frozen: readonly Span[] = [],
  ) {}

  realign(column: Column): void {
    for (const group of groupsOf(column, this.after.source, this.map)) {
      const rows = this.#rowsOf(group);
      const target = targetOf(group, rows);
      if (target === undefined) continue;
      for (const row of rows)
        this.#move(row, Math.max(row.leftmost, Math.min(target, row.rightmost)));
    }
  }

  /** Gives up a column that the fixes have made ragged. Each of its cells gets one space. */
  dissolve(column: Column): void {
    const rows = this.#rowsOf(column);
    if (rows.every(({ current }) => current === rows[0]?.current)) return;
    for (const row of rows) this.#move(row, row.leftmost);
  }

  /** How far the edits so far move the text at an offset of `after`. */
  shiftAt(line: number, offset: number): number {
    const shifts = this.shifts.get(line) ?? [];
    return shifts.reduce((sum, { start, by }) => (start <= offset ? sum + by : sum), 0);
  }

  #move({ line, gap, padding, current }: PlacedCell, column: number): void {
    const by = column - current;
    // A column that is mended gets spaces in every row, so that it holds at any tab width.
    if (by === 0 && !this.after.source.slice(gap).includes('\t')) return;
    this.edits.push(replace(gap, spaces(padding + by)));
    addTo(this.shifts, line, { start: gap.end, by });
  }

  /** None if a fix has joined two of the column's lines. */
  #rowsOf(column: Column): PlacedCell[] {
    const rows = column.flatMap((member) => this.#rowOf(member) ?? []);
    return new Set(rows.map(({ line }) => line)).size === rows.length ? rows : [];
  }

  /** Undefined for a cell that has left its column, or that must stay as it is. */
  #rowOf({ cell, edge }: Member): PlacedCell | undefined {
    const { after, map } = this;
    const { source } = after;
    const isByEnd = edge.side === 'end';
    const start = map.after(cell.start);
    const edgeCharacter = map.after(isByEnd ? edge.offset - 1 : edge.offset);
    if (start === undefined || edgeCharacter === undefined) return undefined;
    const line = source.lineAt(start);
    const gap = { start: blankStart(source.text, start), end: start };
    // A cell of code that has no space yet is left to the spacing rules.
    if (gap.start === gap.end && cell.kind !== COMMENT) return undefined;
    if (gap.start === source.lineStart(line)) return undefined;
    if (this.#wasPlacedByFix(cell) || source.lineAt(edgeCharacter) !== line) return undefined;
    if (overlapsAny(after.generated, gap)) return undefined;

    const grid = gridOf(source);
    const shift = this.shiftAt(line, start);
    const padding = grid.column(line, gap.end) - grid.column(line, gap.start);
    const current = grid.column(line, edgeCharacter + Number(isByEnd)) + shift;
    const room = Math.max(0, after.style.width - grid.width(line) - shift);
    const isFrozen = spanAt(this.frozen, cell.start);
    const [leftmost, rightmost] = isFrozen
      ? [current, current]
      : [current - padding + 1, current + room];
    return { cell, line, gap, padding, current, leftmost, rightmost };
  }

  /** Whether a fix has changed the cell's padding, or has broken the line before a cell of code. */
  #wasPlacedByFix({ gap, line, kind }: Cell): boolean {
    const start = this.before.source.lineStart(line);
    return this.map.touching({ start, end: gap.end }).some((edit) => {
      const isInGap = gap.start < gap.end && edit.start >= gap.start && edit.end <= gap.end;
      const breaksLine = edit.start >= start && edit.text.includes('\n');
      return isInGap || (breaksLine && kind !== COMMENT);
    });
  }
}
