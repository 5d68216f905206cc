// PIR has no blocks, so the levels of a sub are read from how its author indented it.

import { commonest } from '../../source/lists.js';
import { LEVEL } from '../grid.js';
import type { Row } from './bodies.js';
import { LOOKAHEAD, SMALLEST_STEP, type Statement } from './statements.js';

/** Of the columns in use, only this many of the commonest are tried as the outermost. */
const MOST_CANDIDATES = 6;

export interface Levels {
  /** The column of the outermost statements. */
  readonly base: number;
  readonly columns: ReadonlyMap<Row, number>;
}

/**
 * Tries each column in use as the outermost, and takes the one that moves the fewest statements.
 * A move to an odd column counts twice, and `preferred` settles a tie. Undefined if no statement is
 * indented, or only a few are, by an unusual width.
 */
export function bestLevels(
  statements: readonly Statement[],
  margin: number,
  preferred: number,
): Levels | undefined {
  const indented = statements.map(({ column }) => column).filter((column) => column > margin);
  let best: { levels: Levels; cost: number } | undefined;
  for (const base of commonest(indented).slice(0, MOST_CANDIDATES)) {
    const levels = levelsFrom(base, statements, margin);
    const moved = statements.filter(({ row, column }) => levels.columns.get(row) !== column);
    const weight = (base - margin) % 2 === 0 ? 1 : 2;
    const cost = moved.length * weight - (base === preferred ? 0.5 : 0);
    if (!best || cost < best.cost) best = { levels, cost };
  }
  const isUnusual = best && ![SMALLEST_STEP, LEVEL].includes(best.levels.base - margin);
  return isUnusual && indented.length * 2 < statements.length ? undefined : best?.levels;
}

/** Puts each statement at the nearest level that is open, or opens one for it if it may nest. */
export function levelsFrom(base: number, statements: readonly Statement[], margin: number): Levels {
  // Whoever indents a sub by one column may indent a loop by one more.
  const step = Math.min(SMALLEST_STEP, base - margin);
  const columns = new Map<Row, number>();
  const outer: number[] = [];
  let level = base;
  for (const [index, { row, column, mayNest }] of statements.entries()) {
    const isLeaving = outer.length > 0 && column <= level - step;
    while (outer.length > 0 && column <= level - step) level = outer.pop() as number;
    // Two loops that start together are first seen apart where the inner one ends.
    if ((mayNest || isLeaving) && column >= level + step) {
      outer.push(level);
      level = nestedColumn(statements.slice(index, index + LOOKAHEAD), level + step);
    }
    columns.set(row, level);
  }
  return { base, columns };
}

/** The column of the level that starts with the first statement, which may itself be one off. */
function nestedColumn(statements: readonly Statement[], least: number): number {
  const columns = statements.map(({ column }) => column);
  const first = columns[0] as number;
  const end = columns.findIndex((column) => column < least);
  const near = columns
    .slice(0, end < 0 ? undefined : end)
    .filter((column) => Math.abs(column - first) < SMALLEST_STEP);
  return commonest(near)[0] as number;
}
