/**
 * A piece is one token as tree-sitter reads it, standing for original tokens. There is one for
 * nearly every token of a file, so they are rows of numbers, which cost the collector nothing.
 */
export const PIECE = {
  /** Positions in the run. Those of an invented piece are a neighbour's. */
  first: 0,
  last: 1,
  /** The outermost hidden tokens before and after, which the declaration around takes in. */
  lead: 2,
  trail: 3,
  /** Where its label or the fragment that it stands for is among the writer's notes. */
  note: 4,
  /** 1 if it was made up to complete the grammar. */
  isInvented: 5,
} as const;

export const PIECE_WIDTH = 6;

/** In `lead`, `trail` or `note`. */
export const ABSENT = -1;

/** A list of pieces that grows. */
export class Pieces {
  cells: Int32Array = new Int32Array(1024 * PIECE_WIDTH);
  length = 0;

  set(piece: number, column: number, value: number): void {
    this.cells[piece * PIECE_WIDTH + column] = value;
  }

  add(first: number, last: number, lead: number, note: number, isInvented: number): void {
    const row = this.length++ * PIECE_WIDTH;
    if (row === this.cells.length) this.#grow();
    const { cells } = this;
    cells[row] = first;
    cells[row + 1] = last;
    cells[row + 2] = lead;
    cells[row + 3] = ABSENT;
    cells[row + 4] = note;
    cells[row + 5] = isInvented;
  }

  /** Takes over another list's pieces from a position on. */
  take(other: Pieces, from: number): void {
    let target = this.length * PIECE_WIDTH;
    this.length += other.length - from;
    while (this.length * PIECE_WIDTH > this.cells.length) this.#grow();
    const { cells } = this;
    const source = other.cells;
    const end = other.length * PIECE_WIDTH;
    for (let at = from * PIECE_WIDTH; at < end; at++) cells[target++] = source[at] as number;
    other.length = from;
  }

  #grow(): void {
    const cells = new Int32Array(this.cells.length * 2);
    cells.set(this.cells);
    this.cells = cells;
  }
}
