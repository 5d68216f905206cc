import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, replace, spanAt } from '../../source/span.js';
import { followerEdits } from '../followers.js';
import { gridOf } from '../grid.js';
import { lineBreak, maySplitLine, sharesStatementWithConstString, spliceOf } from '../lines.js';
import { isSurelyC } from '../surely-c.js';
import { firstLineIn, linesMovedTo } from './bracket-lines.js';
import { cheapestLayout, gapStart } from './layouts.js';
import { type Row, RowPlacer, rowOf } from './rows.js';

/**
 * Breaks a line of code so that every part fits, or else not at all. Only as a last resort is it
 * broken after an open bracket or before `->`.
 */
export function wrapCode(c: CFile, line: number, isLastResort = false): Edit[] | undefined {
  const first = firstOfBreakableLine(c, line);
  const placer = first && new RowPlacer(c, first);
  const last = placer && cheapestLayout(c, placer, isLastResort);
  if (!last?.above || !first || !placer) return undefined;

  const edits: Edit[] = [];
  for (let row = last; row.at && row.above; row = row.above) {
    const gap = { start: gapStart(c, row.at), end: row.start };
    edits.unshift(replace(gap, lineBreak(first, row.indent)));
  }
  const splice = spliceOf(c, line);
  if (splice !== undefined)
    edits.push(replace({ start: blankStart(c.source.text, splice), end: splice }, ' '));
  const grid = gridOf(c.source);
  const shiftOf = ({ start }: Token): number =>
    placer.columnIn(rowOf(last, start), start) - grid.column(line, start);
  const siblings = siblingEdits(c, last, line);
  const moved = new Set(siblings.map(({ start }) => c.source.lineAt(start)));
  const followers = followerEdits(c, first, shiftOf).filter(
    ({ start }) => !moved.has(c.source.lineAt(start)),
  );
  return [...edits, ...siblings, ...followers];
}

/** Puts the later items of a list that the line leaves open under those of its new rows. */
function siblingEdits(c: CFile, last: Row, line: number): Edit[] {
  for (let row: Row | undefined = last; row?.at; row = row.above) {
    const { open, kind } = row.at;
    const later = open && kind === 'comma' ? firstLineIn(open, line) : undefined;
    if (open && later?.previous?.text === ',') return linesMovedTo(c, open, later, row.indent);
  }
  return [];
}

/** The first token of a line that may be broken. */
export function firstOfBreakableLine(c: CFile, line: number): Token | undefined {
  const span = c.source.lineSpan(line);
  const tokens = c.tokensIn(span);
  const [first] = tokens;
  if (!first || !isSurelyC(c, first) || !maySplitLine(c, first)) return undefined;
  const isPinned = (token: Token): boolean =>
    token.end > span.end ||
    (token.start > span.start && spanAt(c.foreign, token.start - 1) !== undefined) ||
    ((token === first || token.previous?.text === ';') && sharesStatementWithConstString(c, token));
  return tokens.some(isPinned) ? undefined : first;
}
