import type { CFile } from '../../languages/c/c-file.js';
import { areParallel, type Cell, type CellReader, type Edge, isAtStop } from './cells.js';

export interface Member {
  readonly cell: Cell;
  readonly edge: Edge;
}

/** Cells of neighbouring lines that their author lined up. They are in the order of the text. */
export type Column = readonly Member[];

/** Directives keep a column across the comments and the code between them. */
const MOST_BETWEEN_DIRECTIVES = 12;

/** Finds the columns of one kind of cell. Each cell is in one column at most. */
export class ColumnFinder {
  readonly #rows = new Map<number, readonly Cell[]>();
  readonly #taken = new Set<Cell>();

  constructor(
    private readonly c: CFile,
    private readonly read: CellReader,
    /** How many lines in a row a column may skip. */
    private readonly mostSkipped: number,
  ) {}

  cellsOf(line: number): readonly Cell[] {
    const cells = this.#rows.get(line) ?? this.read(this.c, line);
    this.#rows.set(line, cells);
    return cells;
  }

  /**
   * The longest column through a cell, which is the cell alone if that is at a stop. Undefined if
   * it has none, or one that was given before.
   */
  through(cell: Cell): Column | undefined {
    if (this.#taken.has(cell)) return undefined;
    let longest: Member[] = [];
    for (const edge of cell.edges) {
      const seed = { cell, edge };
      const column = [...this.#follow(seed, -1).reverse(), seed, ...this.#follow(seed, 1)];
      if (column.length > longest.length) longest = column;
    }
    if (longest.length < 2 && !isAtStop(cell)) return undefined;
    for (const member of longest) this.#taken.add(member.cell);
    return longest;
  }

  /** Whether a cell is in no column with another. */
  isAlone(cell: Cell): boolean {
    const hasPartner = (edge: Edge): boolean =>
      this.#follow({ cell, edge }, -1).length + this.#follow({ cell, edge }, 1).length > 0;
    return !this.#taken.has(cell) && !cell.edges.some(hasPartner);
  }

  #follow(seed: Member, step: 1 | -1): Member[] {
    const members: Member[] = [];
    let last = seed.cell;
    for (let line = last.line + step; line >= 1 && line <= this.c.source.lineCount; line += step) {
      const skipped = Math.abs(line - last.line) - 1;
      const isFar = skipped > this.mostSkipped;
      if (isFar && (!last.isInDirective || skipped > MOST_BETWEEN_DIRECTIVES)) break;
      if (isFar && !this.c.source.lineText(line).startsWith('#')) continue;
      const member = this.#memberIn(line, seed);
      // Further off, a cell without padding is there by chance.
      if (!member || (skipped > 0 && member.cell.padding < 2 && last.padding < 2)) continue;
      if (isFar && !isAtStop(member.cell) && !isAtStop(last)) continue;
      members.push(member);
      last = member.cell;
    }
    return members;
  }

  #memberIn(line: number, seed: Member): Member | undefined {
    const { column, side } = seed.edge;
    for (const cell of this.cellsOf(line)) {
      if (cell.sort !== seed.cell.sort || this.#taken.has(cell)) continue;
      const edge = cell.edges.find((one) => one.column === column && one.side === side);
      if (edge && areParallel(cell, seed.cell, cell.indent - seed.cell.indent))
        return { cell, edge };
    }
    return undefined;
  }
}
