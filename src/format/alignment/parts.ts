// Which rows of a column still belong together after a batch of fixes.

import type { CFile } from '../../languages/c/c-file.js';
import type { EditMap } from '../../source/edit-map.js';
import { gridOf } from '../grid.js';
import { areParallel } from './cells.js';
import type { Column, Member } from './columns.js';

/** A column of more directives than this does not all move for the sake of one. */
const MOST_MOVED_TOGETHER = 10;
/** Rows with more lines than this between them are of different blocks. */
const MOST_WITHIN_BLOCK = 2;
/** The same for a shorter column. Further off, a reader cannot see why a row has moved. */
const MOST_WITHIN_SIGHT = 4;

export function partsOf(column: Column, after: CFile, map: EditMap): Column[] {
  if (isPartlyLed(column, after, map)) return [];
  return byDepth(column, after, map).flatMap(byBlock);
}

function byBlock(column: Column): Column[] {
  if (!column[0]?.cell.isInDirective) return [column];
  return splitAtGaps(
    column,
    column.length > MOST_MOVED_TOGETHER ? MOST_WITHIN_BLOCK : MOST_WITHIN_SIGHT,
  );
}

/** The comments that pair `#if` with `#endif` are far apart, so they never move for one another. */
export function remarkPartsOf({ source }: CFile, column: Column): Column[] {
  const areMarkers = column.every(({ cell }) =>
    /^\s*#\s*(?:if|el|endif)/.test(source.lineText(cell.line)),
  );
  return areMarkers ? splitAtGaps(column, 0) : byBlock(column);
}

function splitAtGaps(column: Column, mostBetween: number): Column[] {
  const blocks: Member[][] = [];
  for (const member of column) {
    const above = blocks.at(-1)?.at(-1)?.cell.line ?? Number.NEGATIVE_INFINITY;
    if (member.cell.line - above - 1 > mostBetween) blocks.push([]);
    blocks.at(-1)?.push(member);
  }
  return blocks;
}

/** Whether a fix has put an operator before some of the later rows, but not before all. */
function isPartlyLed(column: Column, after: CFile, map: EditMap): boolean {
  if (column[0]?.cell.bracket?.text !== '(') return false;
  const areLed = column.slice(1).map(({ cell }) => {
    const start = map.after(cell.gap.end);
    const [first] =
      start === undefined ? [] : after.tokensIn(after.source.lineSpan(after.source.lineAt(start)));
    return first?.text === '&&' || first?.text === '||';
  });
  return new Set(areLed).size > 1;
}

/** Rows that a fix has moved to different levels were never parallel. */
function byDepth(column: Column, { source }: CFile, map: EditMap): Column[] {
  const parts: Member[][] = [];
  let above = 0;
  for (const member of column) {
    const start = map.after(member.cell.gap.end);
    const indent = start === undefined ? above : gridOf(source).indent(source.lineAt(start));
    const last = parts.at(-1)?.at(-1);
    if (!last || !areParallel(last.cell, member.cell, indent - above)) parts.push([]);
    parts.at(-1)?.push(member);
    above = indent;
  }
  return parts;
}

/** Operators in one condition that all follow the same operand need no padding of their own. */
export function evensOutIndentation({ source }: CFile, column: Column): boolean {
  const operands = column.map(({ cell: { sort, line, gap } }) => {
    if (!/^\( [=!<>]=?$/.test(sort)) return undefined;
    return source.text.slice(source.lineStart(line), gap.start).split(/[\s(]/).at(-1);
  });
  return operands.every((operand) => operand && operand === operands[0]);
}
