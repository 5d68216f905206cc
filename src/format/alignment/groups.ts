// Which cells of a column move together.

import type { EditMap } from '../../source/edit-map.js';
import type { SourceText } from '../../source/source-text.js';
import { gridOf } from '../grid.js';
import { COMMENT, mayShareColumn } from './cell.js';
import type { Column, Member } from './columns.js';

/** A column of more directives than this does not all move for the sake of one. */
const LONG_COLUMN = 10;

/** Splits a column into groups. A cell that outgrows the column moves only its own group. */
export function groupsOf(column: Column, after: SourceText, map: EditMap): Column[] {
  const indentAfter = ({ cell }: Member): number => {
    const start = map.after(cell.start);
    return start === undefined ? cell.indent : gridOf(after).indent(after.lineAt(start));
  };
  // Lines that a fix has moved to different levels were never rows of one table.
  const levels = splitWhere(
    column,
    (above, below) =>
      !mayShareColumn(above.cell, below.cell, indentAfter(below) - indentAfter(above)),
  );
  return levels.flatMap((level) => {
    const most = mostLinesBetween(level);
    return splitWhere(level, (above, below) => below.cell.line - above.cell.line - 1 > most);
  });
}

/** Directives share a column over many lines, but a reader must be able to see why one has moved. */
function mostLinesBetween(column: Column): number {
  if (!column[0]?.cell.directive) return Number.POSITIVE_INFINITY;
  // As in `#endif /* NAME */`.
  if (column.every(({ cell }) => cell.kind === COMMENT && cell.directive === 'conditional'))
    return 0;
  return column.length > LONG_COLUMN ? 2 : 4;
}

function splitWhere(column: Column, isSplit: (above: Member, below: Member) => boolean): Column[] {
  const groups: Member[][] = [];
  for (const member of column) {
    const above = groups.at(-1)?.at(-1);
    if (!above || isSplit(above, member)) groups.push([]);
    groups.at(-1)?.push(member);
  }
  return groups;
}
