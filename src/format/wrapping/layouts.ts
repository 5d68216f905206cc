import type { CFile } from '../../languages/c/c-file.js';
import { isAfterMemberNote } from '../../languages/c/comments/kinds.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { minOf } from '../../source/lists.js';
import { between } from '../../source/span.js';
import { spliceOf } from '../lines.js';
import { type Break, breaksAmong } from './breaks.js';
import type { Row, RowPlacer } from './rows.js';

/** What it costs for a row to start in an inner part and run on into an outer one: `b), c`. */
const BURIED_COST = 25;
/** What it costs to break within a part that could have started a row: `a, g(b,` above `c)`. */
const TORN_COST = 30;
/** What it costs to leave `"a" "b"` in one row. A string is written so in order to be split. */
const JOINED_COST = 60;
/** How many ways of starting a row at one break are followed up. */
const KEPT_PER_BREAK = 3;
const BACKSLASH_WIDTH = ' \\'.length;

/** The last row of the best way to make a line fit, which may be to leave it whole. */
export function cheapestLayout(c: CFile, placer: RowPlacer, isLastResort = false): Row | undefined {
  const max = c.style.width;
  const { line, directive } = placer.first;
  const span = c.source.lineSpan(line);
  const splice = spliceOf(c, line);
  const end = blankStart(c.source.text, splice ?? span.end);
  const room = splice === undefined ? max : max - BACKSLASH_WIDTH;
  const breaks = breaksAmong(c, c.tokensIn(span), placer.place.open).filter(
    ({ kind }) => isLastResort || (kind !== 'opener' && kind !== 'member'),
  );
  return layouts(c, breaks, placer, directive ? max - BACKSLASH_WIDTH : max)
    .filter((row) => placer.columnIn(row, end) <= room)
    .reduce<Row | undefined>((best, row) => (best && best.cost < row.cost ? best : row), undefined);
}

/** The last rows of the cheapest layouts in which all rows above fit within `room`. */
function layouts(c: CFile, breaks: readonly Break[], placer: RowPlacer, room: number): Row[] {
  let rows = [placer.top];
  for (const at of breaks) {
    const end = gapStart(c, at);
    const start = blankEnd(c.source.text, end);
    const fitting = rows.filter((row) => placer.columnIn(row, end) <= room);
    const byIndent = new Map<number, Row>();
    for (const row of fitting.flatMap((above) => placer.rowsAt(at, start, ended(above, at)))) {
      if (row.cost <= (byIndent.get(row.indent)?.cost ?? row.cost)) byIndent.set(row.indent, row);
    }
    const cheapest = [...byIndent.values()].sort((a, b) => a.cost - b.cost);
    // The leftmost row may be the only one in which the rest fits.
    const leftmost = byIndent.get(minOf(byIndent.keys()));
    rows = [
      ...fitting.map((row) => runOver(row, at)),
      ...new Set([...cheapest.slice(0, KEPT_PER_BREAK), ...(leftmost ? [leftmost] : [])]),
    ];
  }
  return rows;
}

/** Whether `inner` lies within the argument or operand that starts at `outer`. */
function holds(outer: Break | undefined, inner: Break): boolean {
  const isOpen = (outer?.open?.pair?.index ?? Number.POSITIVE_INFINITY) > inner.token.index;
  return outer !== undefined && outer.rank < inner.rank && isOpen;
}

/** The row, with the cost of ending it at a break. */
function ended(row: Row, at: Break): Row {
  if (!holds(row.passed, at)) return row;
  const isInStatement = row.passed?.kind === 'statement' || row.passed?.kind === 'body';
  return { ...row, cost: row.cost + (isInStatement ? 3 * TORN_COST : TORN_COST) };
}

/** The row, with the cost of going on past a break. */
function runOver(row: Row, at: Break): Row {
  // It costs nothing for a value to start on the line of its `=` or `(`.
  if (at.kind === 'assignment' || at.kind === 'opener') return row;
  const joinsLiterals = at.kind === 'strings' && at.token.kind === at.token.previous?.kind;
  const isBuried = row.at !== undefined && at.rank < row.at.rank;
  return {
    ...row,
    cost: row.cost + (isBuried ? BURIED_COST : 0) + (joinsLiterals ? JOINED_COST : 0),
    question: at.token.text === '?' ? at : row.question,
    passed: holds(row.passed, at) ? row.passed : at,
  };
}

/** A comment before an argument goes down with it. `/**<` and any other stay with what they follow. */
export function gapStart(c: CFile, { token, kind }: Break): number {
  const { previous } = token;
  if (!previous || (kind !== 'comma' && kind !== 'opener'))
    return blankStart(c.source.text, token.start);
  return (c.commentsIn(between(previous, token)).findLast(isAfterMemberNote) ?? previous).end;
}
