import { commonest } from '../../source/lists.js';
import { LABEL_OUTDENT } from '../grid.js';
import type { Row } from './bodies.js';
import { isOneOff } from './habits.js';
import type { Levels } from './levels.js';
import { SMALLEST_STEP } from './statements.js';

/**
 * The labels of a body stand in one column, left of its statements. Those of a nested level, and
 * any in line with them, stay. `usual` is where the file has its labels, from the margin.
 */
export function labelColumns(
  rows: readonly Row[],
  { base, columns }: Levels,
  margin: number,
  usual: number,
): Map<Row, number> {
  const isNested = (row: Row | undefined): boolean => !!row && (columns.get(row) ?? 0) > base;
  const nestedColumns = new Set(
    rows
      .filter((_, index) => isNested(rows[index - 1]) || isNested(rows[index + 1]))
      .filter(
        ({ role, indent }) => role === 'label' && indent > margin && indent > base - SMALLEST_STEP,
      )
      .map(({ indent }) => indent),
  );
  const labels = rows.filter(({ role, indent }) => role === 'label' && !nestedColumns.has(indent));
  const indents = labels.map(({ indent }) => indent - margin);
  // A label that stands where the file's others do counts twice.
  const [own] = commonest([...indents, ...indents.filter((indent) => indent === usual)], usual);
  if (own === undefined) return new Map();
  let column = margin + Math.max(0, isOneOff(own, usual) ? usual : own);
  const standard = Math.max(margin, base - LABEL_OUTDENT);
  if (column >= base) {
    // Labels in line with their statements stay so, unless those have only now moved back to them.
    const isOutdented = (row: Row, index: number): boolean =>
      row.role === 'label' && row.indent === base && (rows[index + 1]?.indent ?? 0) === base + 1;
    if (!rows.some(isOutdented)) return new Map();
    column = standard;
  }
  // Two columns out is what pdd07 asks of C, so it takes twice as many labels to overrule that.
  const countAt = (at: number): number => labels.filter(({ indent }) => indent === at).length;
  const isStandardKept = standard > margin && countAt(column) < 2 * countAt(standard);
  const moved = labels.filter(
    (row) => standsAlone(row) && !(isStandardKept && row.indent === standard),
  );
  return new Map(moved.map((row) => [row, column]));
}

/** A label with a statement after it stays, since that statement is often padded to a column. */
function standsAlone({ code, first }: Row): boolean {
  // In a macro, `.label $name:` is three tokens.
  return code.end - code.first === (first.kind === 'label' ? 1 : 3);
}
