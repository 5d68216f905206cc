import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { between, type Edit, replace } from '../../source/span.js';
import { gridOf, LEVEL, spaces } from '../grid.js';
import { placeInStatement } from '../statement-place.js';
import { breaksAmong } from './breaks.js';
import { firstOfBreakableLine } from './code.js';

/**
 * Wraps the initializer on a line that a program wrote, which may hold a million items. It only
 * fills each row, because `wrapCode`'s search for the best layout would be too slow. A short inner
 * list such as `{ 1, 2 }` stays whole.
 */
export function fillGeneratedList(c: CFile, line: number, max: number): Edit[] | undefined {
  const first = firstOfBreakableLine(c, line);
  if (!first || first.directive) return undefined;
  const { source } = c;
  const grid = gridOf(source);
  const indent = grid.indent(line);
  const isWide = ({ text, start, pair }: Token): boolean =>
    text === '{' && pair !== undefined && pair.end - start > max - indent - LEVEL;
  const tokens = c.tokensIn(source.lineSpan(line));
  const { isItem, open: outer } = placeInStatement(c, first);
  const commas = breaksAmong(c, tokens, outer).flatMap(({ kind, token, open }) => {
    const gap = between(token.previous as Token, token);
    const isInList = open ? isWide(open) : isItem;
    // A comment after a comma could belong to either item.
    return kind === 'comma' && isInList && source.slice(gap).trim() === '' ? { gap, open } : [];
  });

  const edits: Edit[] = [];
  /** How far left the text of the current row has moved. */
  let shift = 0;
  for (const [index, { gap, open }] of commas.entries()) {
    const itemEnd = commas[index + 1]?.gap.start ?? source.lineEnd(line);
    if (grid.column(line, itemEnd) - shift <= max) continue;
    const column = open ? indent + LEVEL : indent;
    edits.push(replace(gap, `\n${spaces(column)}`));
    shift = grid.column(line, gap.end) - column;
  }
  return edits.length > 0 ? edits : undefined;
}
