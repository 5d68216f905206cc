/** In place of a position that a masked token does not have. */
export const ABSENT = -1;

const FIRST = 0;
const LAST = 1;
const LEAD = 2;
const TRAIL = 3;
const NOTE = 4;
const IS_INVENTED = 5;
const ROW = 6;

/**
 * Tokens as tree-sitter reads them, each standing for tokens of the run. There is one for nearly
 * every token of a file, so they are kept as rows of numbers, which cost the collector nothing.
 */
export class MaskedTokens {
  length = 0;
  #cells = new Int32Array(1024 * ROW);

  /** Positions in the run. Those of an invented token are a neighbour's. */
  first(at: number): number {
    return this.#cells[at * ROW + FIRST] as number;
  }

  last(at: number): number {
    return this.#cells[at * ROW + LAST] as number;
  }

  /** As `first`, but with the attributes and wrappers that are hidden before it. */
  firstWithHidden(at: number): number {
    const lead = this.#cells[at * ROW + LEAD] as number;
    return lead === ABSENT ? this.first(at) : lead;
  }

  lastWithHidden(at: number): number {
    const trail = this.#cells[at * ROW + TRAIL] as number;
    return trail === ABSENT ? this.last(at) : trail;
  }

  /** Where its label, or the fragment that it stands for, is among the writer's notes. */
  note(at: number): number {
    return this.#cells[at * ROW + NOTE] as number;
  }

  /** Whether it was made up to complete the grammar. */
  isInvented(at: number): boolean {
    return this.#cells[at * ROW + IS_INVENTED] === 1;
  }

  add(first: number, last: number, lead: number, note: number, isInvented: boolean): void {
    const row = this.length++ * ROW;
    if (row === this.#cells.length) this.#grow();
    const cells = this.#cells;
    cells[row + FIRST] = first;
    cells[row + LAST] = last;
    cells[row + LEAD] = lead;
    cells[row + TRAIL] = ABSENT;
    cells[row + NOTE] = note;
    cells[row + IS_INVENTED] = isInvented ? 1 : 0;
  }

  /** Makes the newest one stand for all tokens up to a position. */
  extendNewest(last: number): void {
    this.#cells[(this.length - 1) * ROW + LAST] = last;
  }

  hideAfterNewest(last: number): void {
    this.#cells[(this.length - 1) * ROW + TRAIL] = last;
  }

  /** Takes over another list's tokens from a position on. */
  take(other: MaskedTokens, from: number): void {
    let target = this.length * ROW;
    this.length += other.length - from;
    while (this.length * ROW > this.#cells.length) this.#grow();
    const cells = this.#cells;
    const source = other.#cells;
    const end = other.length * ROW;
    for (let at = from * ROW; at < end; at++) cells[target++] = source[at] as number;
    other.length = from;
  }

  #grow(): void {
    const cells = new Int32Array(this.#cells.length * 2);
    cells.set(this.#cells);
    this.#cells = cells;
  }
}
