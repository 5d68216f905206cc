import type { CFile } from '../../languages/c/c-file.js';
import { ASSIGNMENT_OPERATORS } from '../../languages/c/keywords.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { isBinaryOperator, PRECEDENCE } from '../../languages/c/recognize/operators.js';
import {
  isCloser,
  isControlHead,
  isOpener,
  type Token,
  tokensLeftOf,
} from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, insert, remove, replace } from '../../source/span.js';
import { followerEdits } from '../followers.js';
import { gridOf, LEVEL } from '../grid.js';
import { placementOf } from '../indentation/model.js';
import { driftOf } from '../indentation/placer.js';
import { isHandWritten } from '../lines.js';
import { placeInStatement } from '../statement-place.js';
import { firstLineIn } from './bracket-lines.js';

/** Code after two or more spaces. A comment, a backslash or a last `&&` there does not count. */
const TABLE_ROW = /\S(?! {2}(?:&&|\|\|)$) {2,}[^\s/\\]/;

/** Moves the operators that end consecutive lines to the starts of the lines below them. */
export function movedDown(c: CFile, run: readonly Token[]): Edit[] {
  const [first, last] = [run[0]?.next, run.at(-1)?.next];
  if (!first || !last) return [];
  if (shouldHang(c, run)) return run.flatMap((operator) => [taken(c, operator), hung(c, operator)]);

  const added = new Map(run.map(({ next, text }) => [next?.line, text.length + 1]));
  const shiftOf = (token: Token): number =>
    token.previous?.line === token.line ? (added.get(token.line) ?? 0) : 0;
  const moves = realignments(c, run);
  const grid = gridOf(c.source);
  const moveOf = (line: number): number => moves.get(line) ?? 0;
  return [
    ...run.map((operator) => taken(c, operator)),
    ...[...moves].flatMap(([line, by]) => (by === 0 ? [] : grid.shift(line, by))),
    ...run.map(({ text, next }) => insert(next?.start ?? 0, `${text} `)),
    ...followerEdits(c, first, (token) => shiftOf(token) + moveOf(token.line), last.line).filter(
      ({ start }) => moveOf(c.source.lineAt(start)) === 0,
    ),
  ];
}

/** How far the line after each operator moves. The operators of one chain share a column. */
function realignments(c: CFile, run: readonly Token[]): Map<number, number> {
  const grid = gridOf(c.source);
  const moves = new Map<number, number>();
  const columns = new Map<Token, number>();
  const isNested = new Set(run.map((operator) => bracketAround(c, operator))).size > 1;
  const isTable = run.some(
    ({ line, next }) => isTableRow(c, line) && isTableRow(c, next?.line ?? line),
  );
  for (const operator of run) {
    const { next } = operator;
    const start = firstOperand(c, operator);
    if (!next || !start || !mayRealign(c, next, start)) continue;
    if (isNested ? isTable : isTableRow(c, operator.line) || isTableRow(c, next.line)) continue;
    const { margin } = placeInStatement(c, next);
    const indent = grid.columnOf(next);
    const by = (columns.get(start) ?? columnFor(c, next, start, margin, isNested)) - indent;
    const fits = grid.width(next.line) + by + operator.text.length < c.style.width;
    if (by < 0 || fits) moves.set(next.line, by);
    if (!columns.has(start)) columns.set(start, indent + (moves.get(next.line) ?? 0));
  }
  return moves;
}

const isTableRow = ({ source }: CFile, line: number): boolean =>
  TABLE_ROW.test(source.lineText(line));

function mayRealign(c: CFile, next: Token, start: Token): boolean {
  if (!c.startsLine(next) || !isHandWritten(c, next.line)) return false;
  const placement = next.directive ? undefined : placementOf(c, next.line);
  const drift = driftOf(placement?.head);
  // The statement is about to move without this line, which is then placed anew.
  if (drift !== 0 && drift !== driftOf(placement)) return false;
  const [lead] = c.tokensIn(c.source.lineSpan(start.line));
  // The chain's first line may be about to gain an operator itself.
  return !PRECEDENCE.has(lead?.previous?.text ?? '');
}

/**
 * The column for an operator that moves to the start of `operand`'s line. A plain indent of one or
 * two levels is kept, unless chains are nested, as in `a && (b || c)`. Otherwise the operator goes
 * under `start`, the first operand of its chain.
 */
function columnFor(
  c: CFile,
  operand: Token,
  start: Token,
  margin: number,
  isNested: boolean,
): number {
  const grid = gridOf(c.source);
  const [indent, column] = [grid.columnOf(operand), grid.columnOf(start)];
  if (indent === column && isAmongArgumentLines(c, start, operand.line)) return indent + LEVEL;
  const isHanging = !isNested && (indent === margin + LEVEL || indent === margin + 2 * LEVEL);
  const isLoose = !isHanging && indent >= column - 2 && !c.startsLine(start);
  return isLoose && column >= margin + LEVEL ? column : indent;
}

/** Whether arguments start lines in an operand's column, so that an operator would look like one. */
function isAmongArgumentLines(c: CFile, start: Token, line: number): boolean {
  const { previous } = start;
  if (previous?.text === ',') return c.startsLine(start);
  return previous?.text === '(' && firstLineIn(previous, line)?.previous?.text === ',';
}

/** The first token of an operator's chain: for the second `+` of `x = a * b + c + d`, the `a`. */
function firstOperand(c: CFile, operator: Token): Token | undefined {
  const binding = PRECEDENCE.get(operator.text) ?? 0;
  let first = operator;
  for (const before of tokensLeftOf(operator)) {
    const isLooser =
      (PRECEDENCE.get(before.text) ?? binding) < binding && isBinaryOperator(c, before);
    const isLead = ASSIGNMENT_OPERATORS.has(before.text) || /^(?:[,?:]|return)$/.test(before.text);
    if (isLooser || isLead || isOpener(before)) return first;
    if (before.text === ';' || before.text === '}' || isControlHead(before)) return undefined;
    first = (isCloser(before) && before.pair) || before;
  }
  return undefined;
}

/** Whether the operands form a column that the operators can stand to the left of. */
function shouldHang(c: CFile, run: readonly Token[]): boolean {
  const grid = gridOf(c.source);
  const [head] = run;
  if (!head?.next || !isHandWritten(c, head.line)) return false;
  const column = grid.columnOf(head.next);
  const [first, ...others] = c.tokensIn(c.source.lineSpan(head.line));
  const model = [first, ...others].find((token) => token && grid.columnOf(token) === column);
  // An operator stays within the bracket that it belongs to.
  if (!first || !model || (model.pair && model.pair.index > head.index)) return false;
  const isTable = run.some(({ line }) => isTableRow(c, line));
  const lead = model.previous?.text ?? '';
  if (!isTable && (model === first || (lead !== '=' && lead !== 'return'))) return false;
  const { margin } = placeInStatement(c, first);
  const least =
    isTable && /^(?:if|while)$/.test(model.previous?.previous?.text ?? '')
      ? margin
      : margin + LEVEL;
  return run.every(
    ({ next, text }) =>
      next &&
      c.startsLine(next) &&
      grid.columnOf(next) === column &&
      column - text.length - 1 >= least,
  );
}

/** Puts an operator into the indentation before its operand. */
function hung(c: CFile, { next, text, line }: Token): Edit {
  const grid = gridOf(c.source);
  const below = next?.line ?? line;
  return replace(grid.indentation(below), `${text} `.padStart(grid.indent(below)));
}

/** Removes an operator from the end of its line. A comment after it keeps its gap. */
function taken({ source }: CFile, { start, end }: Token): Edit {
  return remove({ start: blankStart(source.text, start), end });
}
