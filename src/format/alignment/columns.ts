import type { SourceText } from '../../source/source-text.js';
import { type Cell, type CellReader, type Edge, isAtStop, mayShareColumn } from './cell.js';

/** A cell, and the edge by which it is lined up. */
export interface Member {
  readonly cell: Cell;
  readonly edge: Edge;
}

/** Cells of nearby lines that their author lined up, from top to bottom. */
export type Column = readonly Member[];

/** Directives keep a column across the comments and the code between them. */
const MOST_LINES_BETWEEN_DIRECTIVES = 12;

/** How far a column is followed. */
interface Search {
  /** Each way, up and down. */
  readonly mostCells: number;
  /** Across a skipped line, one of two cells must be padded. Otherwise they may meet by chance. */
  readonly needsPadding: boolean;
}

const NEARBY: Search = { mostCells: 12, needsPadding: false };
const WHOLE: Search = { mostCells: Number.POSITIVE_INFINITY, needsPadding: true };

/** Tells which cells of a text are lined up with each other. */
export class ColumnFinder {
  readonly #cells = new Map<number, readonly Cell[]>();
  readonly #taken = new Set<Cell>();

  constructor(
    private readonly source: SourceText,
    private readonly read: CellReader,
    /** How many lines without a cell may lie between two cells of a column. */
    private readonly mostSkipped: number,
  ) {}

  cellsOf(line: number): readonly Cell[] {
    const cells = this.#cells.get(line) ?? this.read(line);
    this.#cells.set(line, cells);
    return cells;
  }

  /** The nearest cells above and below that are lined up with a cell, by any of its edges. */
  neighboursOf(cell: Cell): Cell[] {
    return cell.edges
      .flatMap((edge) => this.#columnAt({ cell, edge }, NEARBY))
      .map((member) => member.cell)
      .filter((other) => other !== cell);
  }

  /**
   * Takes the longest column through a cell, so that its cells join no other column. A cell at a
   * stop is a column by itself. Undefined if the cell has no column, or was already taken.
   */
  take(cell: Cell): Column | undefined {
    if (this.#taken.has(cell)) return undefined;
    let longest: Column = [];
    for (const edge of cell.edges) {
      const column = this.#columnAt({ cell, edge }, WHOLE);
      if (column.length > longest.length) longest = column;
    }
    if (longest.length < 2 && !isAtStop(cell)) return undefined;
    for (const member of longest) this.#taken.add(member.cell);
    return longest;
  }

  #columnAt(seed: Member, search: Search): Column {
    return [...this.#follow(seed, -1, search).reverse(), seed, ...this.#follow(seed, 1, search)];
  }

  /** The members of the column, going up or down from `seed`. */
  #follow(seed: Member, step: 1 | -1, { mostCells, needsPadding }: Search): Member[] {
    const { source } = this;
    const members: Member[] = [];
    let last = seed.cell;
    for (let line = last.line + step; line >= 1 && line <= source.lineCount; line += step) {
      const skipped = Math.abs(line - last.line) - 1;
      const isFar = skipped > this.mostSkipped;
      if (isFar && (!last.directive || skipped > MOST_LINES_BETWEEN_DIRECTIVES)) break;
      if (isFar && !source.lineText(line).startsWith('#')) continue;
      const member = this.#memberIn(line, seed);
      if (!member) continue;
      if (needsPadding && skipped > 0 && member.cell.padding < 2 && last.padding < 2) continue;
      if (isFar && !isAtStop(member.cell) && !isAtStop(last)) continue;
      if (members.push(member) === mostCells) break;
      last = member.cell;
    }
    return members;
  }

  #memberIn(line: number, seed: Member): Member | undefined {
    const { column, side } = seed.edge;
    for (const cell of this.cellsOf(line)) {
      if (cell.kind !== seed.cell.kind || this.#taken.has(cell)) continue;
      const edge = cell.edges.find((one) => one.column === column && one.side === side);
      if (edge && mayShareColumn(cell, seed.cell, cell.indent - seed.cell.indent))
        return { cell, edge };
    }
    return undefined;
  }
}
