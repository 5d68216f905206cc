import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { type Edit, replace, spanAt } from '../../source/span.js';
import { followerEdits } from '../followers.js';
import { gridOf, spaces } from '../grid.js';
import { lineBreak, maySplitLine, sharesStatementWithConstString, spliceOf } from '../lines.js';
import { isSurelyC } from '../surely-c.js';
import { type Break, breaksAmong } from './breaks.js';
import { type Row, RowPlacer, rowOf } from './rows.js';

/** What it costs to leave an outer list unbroken on a line that starts within an inner one. */
const BURIED_COST = 25;
/** How many ways of starting a row at one break are followed up. */
const KEPT_PER_BREAK = 3;
const BACKSLASH_WIDTH = ' \\'.length;

/**
 * Breaks a line of code so that every part fits, or else not at all. Only as a last resort is it
 * broken after an open bracket or before `->`.
 */
export function wrapCode(
  c: CFile,
  line: number,
  max: number,
  isLastResort = false,
): Edit[] | undefined {
  const span = c.source.lineSpan(line);
  const tokens = c.tokensIn(span);
  const [first] = tokens;
  if (!first || !isSurelyC(c, first) || !maySplitLine(c, first)) return undefined;
  const isPinned = (token: Token): boolean =>
    token.end > span.end ||
    (token.start > span.start && spanAt(c.foreign, token.start - 1) !== undefined) ||
    ((token === first || token.previous?.text === ';') && sharesStatementWithConstString(c, token));
  if (tokens.some(isPinned)) return undefined;

  const placer = new RowPlacer(c, first);
  const splice = spliceOf(c, line);
  const end = blankStart(c.source.text, splice ?? span.end);
  const room = splice === undefined ? max : max - BACKSLASH_WIDTH;
  const breaks = breaksAmong(c, tokens, placer.place.open).filter(
    ({ kind }) => isLastResort || (kind !== 'opener' && kind !== 'member'),
  );
  const last = layouts(c, breaks, placer, first.directive ? max - BACKSLASH_WIDTH : max)
    .filter((row) => row.above && placer.columnIn(row, end) <= room)
    .reduce<Row | undefined>((best, row) => (best && best.cost < row.cost ? best : row), undefined);
  if (!last) return undefined;

  const edits: Edit[] = [];
  for (let row = last; row.at && row.above; row = row.above) {
    const start = gapStart(c, row.at);
    const ending = lineBreak(c, first, placer.columnIn(row.above, start), max);
    edits.unshift(replace({ start, end: row.start }, ending + spaces(row.indent)));
  }
  if (splice !== undefined) {
    const padding = lineBreak(c, first, placer.columnIn(last, end), max).replace(/\\?\n/, '');
    edits.push(replace({ start: end, end: splice }, padding || ' '));
  }
  const grid = gridOf(c.source);
  const shiftOf = ({ start }: Token): number =>
    placer.columnIn(rowOf(last, start), start) - grid.column(line, start);
  return [...edits, ...followerEdits(c, first, shiftOf)];
}

/** The last rows of the cheapest layouts in which all rows above fit within `room`. */
function layouts(c: CFile, breaks: readonly Break[], placer: RowPlacer, room: number): Row[] {
  let rows = [placer.top];
  for (const at of breaks) {
    const end = gapStart(c, at);
    const start = blankEnd(c.source.text, end);
    const fitting = rows.filter((row) => placer.columnIn(row, end) <= room);
    const byIndent = new Map<number, Row>();
    for (const row of fitting.flatMap((above) => placer.rowsAt(at, start, above))) {
      if (row.cost <= (byIndent.get(row.indent)?.cost ?? row.cost)) byIndent.set(row.indent, row);
    }
    const unbroken = fitting.map((row) =>
      row.at && at.kind === 'comma' && at.depth < row.at.depth
        ? { ...row, cost: row.cost + BURIED_COST }
        : row,
    );
    const cheapest = [...byIndent.values()].sort((a, b) => a.cost - b.cost);
    // The leftmost row may be the only one in which the rest fits.
    const leftmost = byIndent.get(Math.min(...byIndent.keys()));
    rows = [
      ...unbroken,
      ...new Set([...cheapest.slice(0, KEPT_PER_BREAK), ...(leftmost ? [leftmost] : [])]),
    ];
  }
  return rows;
}

/** A comment before an argument goes down with it; any other stays with what it follows. */
function gapStart({ source }: CFile, { token, kind }: Break): number {
  const isArgument = kind === 'comma' || kind === 'opener';
  return isArgument && token.previous ? token.previous.end : blankStart(source.text, token.start);
}
