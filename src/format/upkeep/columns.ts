import type { CFile } from '../../languages/c/c-file.js';
import type { EditMap } from '../../source/edit-map.js';
import { type Edit, type Span, spanAt } from '../../source/span.js';
import { codeCells, commentCells } from '../alignment/c/cells.js';
import type { Column } from '../alignment/columns.js';
import { codeColumnsNear, commentColumnsAt } from '../alignment/disturbed.js';
import { Realigner } from '../alignment/realign.js';
import { followerEdits } from '../followers.js';

/** Lines up the columns of declarations, assignments and tables again. */
export function realignedCode(
  before: CFile,
  after: CFile,
  map: EditMap,
  frozen: readonly Span[],
): Edit[] {
  const realigner = new Realigner(before, after, map, frozen);
  for (const column of codeColumnsNear(before.source, (line) => codeCells(before, line), map)) {
    if (hasOperatorOnSomeRows(column, after, map)) continue;
    if (comparesOneOperand(before, column)) realigner.dissolve(column);
    else realigner.realign(column);
  }
  return [...realigner.edits, ...movedFollowers(after, realigner)];
}

/** Lines up the columns of trailing comments again. */
export function realignedComments(
  before: CFile,
  after: CFile,
  map: EditMap,
  frozen: readonly Span[],
): Edit[] {
  const realigner = new Realigner(before, after, map, frozen);
  for (const column of commentColumnsAt(before.source, (line) => commentCells(before, line), map))
    realigner.realign(column);
  return realigner.edits;
}

/** Whether a fix has put `&&` or `||` before some later rows of a condition, but not before all. */
function hasOperatorOnSomeRows(column: Column, after: CFile, map: EditMap): boolean {
  if (!column[0]?.cell.list) return false;
  const haveOperator = column.slice(1).map(({ cell }) => {
    const start = map.after(cell.start);
    const [first] =
      start === undefined ? [] : after.tokensIn(after.source.lineSpan(after.source.lineAt(start)));
    return first?.text === '&&' || first?.text === '||';
  });
  return new Set(haveOperator).size > 1;
}

/** In `(c == 1 ||` above `c   == 2)`, the padding only made up for the indentation. */
function comparesOneOperand({ source, tokens }: CFile, column: Column): boolean {
  const operands = column.map(({ cell: { list, line, gap, start } }) => {
    if (!list || !/^(?:[=!<>]=|[<>])$/.test(spanAt(tokens, start)?.text ?? '')) return undefined;
    return source.text.slice(source.lineStart(line), gap.start).split(/[\s(]/).at(-1);
  });
  return column.length > 1 && operands.every((operand) => operand && operand === operands[0]);
}

/** Continued lines move with what they were lined up with, unless they are rows themselves. */
function movedFollowers(c: CFile, realigner: Realigner): Edit[] {
  const edits: Edit[] = [];
  const moved = new Set(realigner.shifts.keys());
  for (const [line, [shift]] of realigner.shifts) {
    const [first] = c.tokensIn({ start: shift?.start ?? 0, end: c.source.lineEnd(line) });
    if (!first) continue;
    for (const edit of followerEdits(c, first, ({ start }) => realigner.shiftAt(line, start))) {
      const follower = c.source.lineAt(edit.start);
      if (!moved.has(follower)) edits.push(edit);
      moved.add(follower);
    }
  }
  return edits;
}
