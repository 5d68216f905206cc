import type { CFile } from '../../languages/c/c-file.js';
import type { Edit } from '../../source/span.js';
import { gridOf, LEVEL } from '../grid.js';
import { firstLineIn, linesMovedTo } from './bracket-lines.js';
import { firstOfBreakableLine } from './code.js';
import { cheapestLayout } from './layouts.js';
import { movedFirstLiteral } from './literals.js';
import { type Row, RowPlacer } from './rows.js';

/**
 * Gives the lines of a call a hanging indent, where one of them does not fit under the bracket or
 * would take more lines there. What is then still too long is wrapped in the next pass.
 */
export function hangCall(c: CFile, line: number): Edit[] | undefined {
  const first = firstOfBreakableLine(c, line);
  if (!first || !c.startsLine(first)) return undefined;
  const placer = new RowPlacer(c, first);
  const open = placer.place.open.at(-1);
  const top = open && firstLineIn(open, open.line);
  if (open?.previous?.kind !== 'name' || !top) return undefined;
  const grid = gridOf(c.source);
  const indent = grid.indent(top.line);
  if (indent !== grid.indent(line)) return undefined;

  const asItIs = rowCount(cheapestLayout(c, placer));
  // If the lines are not indented far, adding a line is a smaller change than moving them all.
  if (asItIs < Number.POSITIVE_INFINITY && indent * 3 < c.style.width) return undefined;
  const own = grid.indent(open.line);
  const columns = own > placer.place.margin ? [own + LEVEL] : [own + 2 * LEVEL, own + LEVEL];
  const column = columns.find(
    (one) => one < indent && rowCount(cheapestLayout(c, new RowPlacer(c, first, one))) < asItIs,
  );
  if (column === undefined) return undefined;
  const edits = linesMovedTo(c, open, top, column);
  return edits.length > 0 ? [...movedFirstLiteral(c, top, column), ...edits] : undefined;
}

function rowCount(last: Row | undefined): number {
  let count = 0;
  for (let row = last; row; row = row.above) count++;
  return count || Number.POSITIVE_INFINITY;
}
