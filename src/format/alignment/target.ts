// Chooses where a disturbed column goes.

import { LEVEL } from '../grid.js';
import { type Cell, COMMENT, isAtStop } from './cell.js';
import type { Column } from './columns.js';
import { USUAL_COMMENT_GAP } from './disturbed.js';

/** A cell of a column after the fixes, and the columns between which its edge can be moved. */
export interface MovableCell {
  /** As it was before the fixes. */
  readonly cell: Cell;
  readonly padding: number;
  readonly current: number;
  /** With one space before the cell. */
  readonly leftmost: number;
  /** With the line at the limit, or as it is if it is already longer. */
  readonly rightmost: number;
}

/**
 * The column for the rows: the old one if it still suits them, or else one just past the longest
 * row. Undefined if they need no change.
 */
export function targetOf(column: Column, rows: readonly MovableCell[]): number | undefined {
  const [first] = column;
  if (!first) return undefined;
  const old = first.edge.column;
  const usualGap = first.cell.kind === COMMENT ? USUAL_COMMENT_GAP : 1;
  // A cell may be squeezed to keep it in line with others. One that stands alone is not.
  const smallestGap = column.length === 1 ? Math.min(first.cell.padding, usualGap) : 1;
  const isRagged = rows.some(({ current }) => current !== rows[0]?.current);
  const isSqueezed = column.length === 1 && rows.some(({ padding }) => padding < smallestGap);
  if (!isRagged && !isSqueezed && !rows.some((row) => hasLeftStop(row, old))) return undefined;

  /** The column at which the longest row has one space. */
  const tight = rows.reduce((most, { leftmost }) => Math.max(most, leftmost), 0);
  const authorsGap = narrowestGap(column);
  const hasRoom = old >= tight + smallestGap - 1;
  // A column that was set close to its longest row follows when that row gets much shorter.
  const followsRows = authorsGap <= usualGap;
  const isStillClose = old - tight < LEVEL && rows.some(({ current }) => current === old);
  const candidates = [tight + Math.max(1, Math.min(authorsGap, usualGap)) - 1, tight];
  if (hasRoom && (!followsRows || isStillClose)) candidates.unshift(old);
  // If each would push some line past the limit, the longest rows stick out of the old column.
  return candidates.find((one) => rows.every(({ rightmost }) => one <= rightmost)) ?? old;
}

/** A tab that kept its width has only moved along with its line, and that needs no repair. */
function hasLeftStop({ cell, current, padding }: MovableCell, old: number): boolean {
  const isMovedAlong = !cell.directive && padding === cell.padding;
  return current !== old && isAtStop(cell) && !isMovedAlong;
}

/** Among the gaps of spaces. The width of a tab was not the author's choice. */
function narrowestGap(column: Column): number {
  return column.reduce(
    (least, { cell }) => (cell.hasTab ? least : Math.min(least, cell.padding)),
    Number.POSITIVE_INFINITY,
  );
}
