// The cells of a line of PIR, for the model of columns.

import { isAssignment } from '../../languages/pir/operators.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
import { derived } from '../../source/derived.js';
import { partitionPoint } from '../../source/span.js';
import { type Cell, COMMENT, measureCell } from '../alignment/cell.js';
import { ColumnFinder } from '../alignment/columns.js';
import { type Row, rowsOf } from './bodies.js';
import { commentOf } from './comments.js';

/** A longer line is machine output, with no columns to keep. */
const MOST_TOKENS = 200;

function rowAt(file: PirFile, line: number): Row | undefined {
  const rows = rowsOf(file);
  const row = rows[partitionPoint(rows, (one) => one.line < line)];
  return row?.line === line ? row : undefined;
}

/** Each token but the first, up to a macro's arguments, with the token before it. */
function pairsOf(file: PirFile, line: number): [before: Token, token: Token][] {
  const code = rowAt(file, line)?.code;
  if (!code || code.end - code.first > MOST_TOKENS) return [];
  const tokens = file.tokens.slice(code.first, code.argumentsFrom);
  return tokens.slice(1).map((token, index) => [tokens[index] as Token, token]);
}

/** The tokens of a line that padding could move: those after a space or a comma, and each `=`. */
export function codeCells(file: PirFile, line: number): Cell[] {
  return pairsOf(file, line)
    .filter(
      ([before, { start, text }]) =>
        before.end < start || before.text === ',' || isAssignment(text),
    )
    .map(([before, token]) => cellOf(file, line, before, token));
}

/** The comment that ends a line of code, if there is one. */
export function commentCells(file: PirFile, line: number): Cell[] {
  const comment = rowAt(file, line) && commentOf(file, line);
  const cell = comment && measureCell(file.source, line, { start: comment.start, kind: COMMENT });
  return cell && cell.padding > 0 ? [cell] : [];
}

function cellOf({ source }: PirFile, line: number, before: Token, token: Token): Cell {
  const start = { offset: token.start, side: 'start' } as const;
  const end = { offset: token.end, side: 'end' } as const;
  // A number or a `.=` may be lined up by its end.
  const edges = isNumber(token) || isAssignment(token.text) ? [end, start] : [start];
  return measureCell(source, line, { start: token.start, kind: kindOf(before, token), edges });
}

const isNumber = ({ kind }: Token): boolean => kind === 'integer' || kind === 'number';

function kindOf(before: Token, { kind, text }: Token): string {
  if (isAssignment(text)) return '=';
  if (kind === 'flag') return kind;
  if (text === 'goto' || (kind === 'sign' && text !== '[')) return text;
  if (before.kind !== 'sign') return 'word';
  return /^[,;([]$/.test(before.text) ? 'item' : 'operand';
}

/** Any token can be padded against the rules, as the `)` in `f(0  )`, so here each is a cell. */
const finderOf = derived((file: PirFile) => {
  const read = (line: number): Cell[] =>
    pairsOf(file, line).map(([before, token]) => cellOf(file, line, before, token));
  return new ColumnFinder(file.source, read, 1);
});

/** Whether the space before a token lines it up with the rows around, as in `a[ 9]` above `a[10]`. */
export function isPaddedToColumn(file: PirFile, token: Token): boolean {
  // The one space in `f( name)` lines nothing up. Most half-padded brackets are of this kind.
  const { text } = file.source;
  if (!isNumber(token) && /[([] /.test(text.slice(token.start - 2, token.start))) return false;
  const finder = finderOf(file);
  const cells = finder.cellsOf(file.source.lineAt(token.start));
  const cell = cells.find(({ start }) => start === token.start);
  if (!cell) return false;
  const isIndex = isNumber(token) && text[cell.gap.start - 1] === '[';
  // Other rows that all have one space there may just be equally long.
  const isPlainlyPadded = cell.padding > 1 || isIndex;
  return finder
    .neighboursOf(cell)
    .some(({ padding }) => isPlainlyPadded || padding !== cell.padding);
}
