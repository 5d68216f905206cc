// Gaps that break a spacing rule in order to keep a column.

import type { CFile } from '../../../languages/c/c-file.js';
import type { Token } from '../../../languages/c/token.js';
import { derived } from '../../../source/derived.js';
import { spanAt } from '../../../source/span.js';
import { isHandWritten } from '../../lines.js';
import { type Cell, COMMENT, measureCell } from '../cell.js';
import { ColumnFinder } from '../columns.js';
import { commentCells } from './cells.js';

/** Any token can be padded against the rules, as the `;` in `a[9] ;`, so here each is a cell. */
function tokenCell({ source }: CFile, { line, start, kind, text, directive }: Token): Cell {
  const place = directive ? '#' : '';
  return measureCell(source, line, { start, kind: place + (kind === 'punct' ? text : 'word') });
}

const findersOf = derived((c: CFile) => {
  const read = (line: number): Cell[] =>
    (isHandWritten(c, line) ? c.tokensIn(c.source.lineSpan(line)) : [])
      .filter((token) => !c.startsLine(token))
      .map((token) => tokenCell(c, token));
  return {
    near: new ColumnFinder(c.source, read, 1),
    far: new ColumnFinder(c.source, read, 4),
    comments: new ColumnFinder(c.source, (line) => commentCells(c, line), 1),
  };
});

/** Whether the space between two tokens is there to line something up with the rows around. */
export function isPaddedToColumn(c: CFile, left: Token, right: Token): boolean {
  if (left.line !== right.line || !isHandWritten(c, left.line)) return false;
  // The colon of a bit-field that stands in a column is spaced alike on both sides.
  if (left.text === ':' && left.previous && tokenCell(c, left).padding > 0)
    return isPaddedToColumn(c, left.previous, left);
  const { near, far } = findersOf(c);
  const cell = tokenCell(c, right);
  const tokenBefore = ({ start }: Cell): Token => spanAt(c.tokens, start)?.previous as Token;
  // `a[ 9]` above `a[10]`.
  if (left.text === '[') {
    if (right.kind !== 'number' || right.next?.text !== ']') return false;
    const closers = near.neighboursOf(tokenCell(c, right.next));
    return closers.some((close) => tokenCell(c, tokenBefore(close)).padding !== cell.padding);
  }
  if (cell.padding > 1) return far.neighboursOf(cell).length > 0;
  // One space is padding only if another row has more, or has none between `)` and `(`.
  return near.neighboursOf(cell).some((other) => {
    if (left.kind === 'punct' && tokenBefore(other).text !== left.text) return false;
    return other.padding > 1 || (other.padding === 0 && left.text === ')' && right.text === '(');
  });
}

/** Whether the comment that touches a token does so to stay in the column of other comments. */
export function isSqueezedIntoColumn(c: CFile, { line, end }: Token): boolean {
  const cell = measureCell(c.source, line, { start: end, kind: COMMENT });
  return findersOf(c)
    .comments.neighboursOf(cell)
    .some(({ padding }) => padding > 1);
}

/** Whether the commas of a table are lined up, as in `{ a  , 1 }` above `{ bcd, 2 }`. */
export function isCommaInColumn(c: CFile, comma: Token): boolean {
  const cell = tokenCell(c, comma);
  return findersOf(c)
    .near.neighboursOf(cell)
    .some(({ padding }) => cell.padding > 1 || padding !== 1);
}
