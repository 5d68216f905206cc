import type { CFile } from '../../languages/c/c-file.js';
import { macroOf } from '../../languages/c/directives.js';
import { ASSIGNMENT_OPERATORS, STATEMENT_KEYWORDS } from '../../languages/c/keywords.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Span, spanAt } from '../../source/span.js';
import { gridOf, LEVEL } from '../grid.js';
import { isHandWritten, isLineOver } from '../lines.js';

/** A place by which a cell may be lined up: where its text starts, or where it ends. */
export interface Edge {
  readonly offset: number;
  readonly column: number;
  readonly side: 'start' | 'end';
}

/** Something in a line that padding can move to the right. */
export interface Cell {
  readonly line: number;
  /** The white space before it. Empty in a full cell of a table. */
  readonly gap: Span;
  /** Of the gap, in columns. */
  readonly padding: number;
  readonly hasTab: boolean;
  readonly isInDirective: boolean;
  /** Cells line up only with their own sort. */
  readonly sort: string;
  /** Of its line. */
  readonly indent: number;
  /** The innermost bracket around it. */
  readonly bracket?: Token | undefined;
  /** The likeliest first. */
  readonly edges: readonly Edge[];
}

/** The sort of the cell with which a macro's body starts. */
const BODY = 'body';

export type CellReader = (c: CFile, line: number) => Cell[];

/** The tokens of a line that have white space or the end of a list's item before them. */
export const codeCells: CellReader = (c, line) => {
  if (!isHandWritten(c, line)) return [];
  const cells: Cell[] = [];
  const tokens = c.tokensIn(c.source.lineSpan(line));
  const directive = tokens[0]?.text === '#' ? tokens[0].directive : undefined;
  const body = directive && macroOf(directive)?.body;
  // In `#define NAME /* empty */`, the comment stands where a body would.
  if (body?.length === 0) return remarkCells(c, line).map((cell) => ({ ...cell, sort: BODY }));
  for (const token of tokens.slice(1)) {
    const previous = token.previous as Token;
    const gap = { start: blankStart(c.source.text, token.start), end: token.start };
    const width = gap.end - gap.start;
    if (width === 0 ? !/^[,;{]$/.test(previous.text) : isHeldByStar(token, width)) continue;
    // `if (` and `else if` are not cells.
    if (width === 1 && STATEMENT_KEYWORDS.has(previous.text)) continue;
    if (gap.start !== previous.end && spanAt(c.foreign, gap.start - 1)) continue;
    const bracket = bracketAround(c, token);
    // Code does not line up with a directive, nor an argument with a statement.
    const sort = `${token.directive ? '#' : ''}${bracket?.text ?? ''} ${sortOf(previous, token)}`;
    const cell = cellOf(c, line, gap, token === body?.[0] ? BODY : sort, edgesOf(token));
    cells.push({ ...cell, bracket });
  }
  return cells;
};

/** The comment that ends a line of code, if there is one. */
export const remarkCells: CellReader = (c, line) => {
  const { source } = c;
  const remark = c.commentsIn(source.lineSpan(line)).at(-1);
  if (!remark || c.startsLine(remark) || !isHandWritten(c, line)) return [];
  if (remark.end < source.lineEnd(line) && !isLineOver(source.text, remark.end)) return [];
  const gap = { start: blankStart(source.text, remark.start), end: remark.start };
  return gap.start < gap.end ? [cellOf(c, line, gap, 'remark', [[remark.start, 'start']])] : [];
};

/** The same comment, taken by its end, as where comments are set flush right. */
export const flushRemarkCells: CellReader = (c, line) =>
  remarkCells(c, line).flatMap(({ gap }) => {
    const end = spanAt(c.comments, gap.end)?.end;
    const isOneLine = end !== undefined && end <= c.source.lineEnd(line);
    return isOneLine ? [cellOf(c, line, gap, 'remark', [[end, 'end']])] : [];
  });

/** Whether a cell was put in its column, and not just at a distance from the text before it. */
export const isAtStop = ({ hasTab, isInDirective, padding }: Cell): boolean =>
  hasTab || (isInDirective && padding > LEVEL);

/** Whether two cells can be of one column when their lines start `offset` columns apart. */
export function areParallel(one: Cell, other: Cell, offset: number): boolean {
  const isOfOneList = one.bracket?.text === '(' && one.bracket === other.bracket;
  return Math.abs(offset) < LEVEL || isOfOneList || one.sort === 'remark';
}

type Place = readonly [offset: number, side: Edge['side']];

function cellOf(c: CFile, line: number, gap: Span, sort: string, places: readonly Place[]): Cell {
  const grid = gridOf(c.source);
  const padding = grid.column(line, gap.end) - grid.column(line, gap.start);
  const edges = places.map(([offset, side]) => ({
    offset,
    side,
    column: grid.column(line, offset),
  }));
  const hasTab = c.source.slice(gap).includes('\t');
  const isInDirective = c.source.text[grid.indentation(line).end] === '#';
  return { line, gap, padding, hasTab, isInDirective, sort, indent: grid.indent(line), edges };
}

/** The name in `PMC * p` is moved by the padding before its star. */
const isHeldByStar = ({ kind, previous }: Token, width: number): boolean =>
  width === 1 && kind === 'name' && previous?.text === '*';

function sortOf(previous: Token, token: Token): string {
  if (/^[,{([]$/.test(previous.text)) return token.text === '}' ? '}' : 'item';
  if (ASSIGNMENT_OPERATORS.has(token.text)) return '=';
  const followsOperand = previous.kind !== 'punct' || /^[)\]}*]$/.test(previous.text);
  if (!followsOperand) return 'operand';
  const startsValue = token.kind !== 'punct' || token.text === '*' || token.text === '(';
  const isSign = token.text === '-' && token.next?.start === token.end;
  return startsValue || isSign ? 'word' : token.text;
}

function edgesOf(token: Token): Place[] {
  const start: Place = [token.start, 'start'];
  const digits = token.text === '-' && token.next?.start === token.end ? token.next : token;
  if (digits.kind === 'number' || ASSIGNMENT_OPERATORS.has(token.text))
    return [[digits.end, 'end'], start];
  let name: Token | undefined = token;
  while (name?.text === '*' && name.next && name.next.start <= name.end + 1) name = name.next;
  return name !== token && name?.kind === 'name' ? [[name.start, 'start'], start] : [start];
}
