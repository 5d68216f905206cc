import type { CFile } from '../../languages/c/c-file.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import { isCloser, type Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, replace } from '../../source/span.js';
import { gridOf, LEVEL } from '../grid.js';
import { lineBreak } from '../lines.js';
import { mayStartLine } from '../spacing/pmc-lines.js';
import { firstOfBreakableLine } from './code.js';

/**
 * Breaks `RUN(a; b;)` after its `(`, or `RUN({ a; b; })` after its `{`. Later passes then give each
 * statement a line, and wrap those that are still too long.
 */
export function openMacroBlock(c: CFile, line: number): Edit[] | undefined {
  const first = firstOfBreakableLine(c, line);
  const tokens = first ? c.tokensIn(c.source.lineSpan(line)) : [];
  const start = tokens.map((token) => argumentEndedBy(c, token)).find((one) => one?.line === line);
  const token = start?.text === '{' ? start.next : start;
  const before = token?.previous;
  if (!token || before?.line !== line || !rigidRegions(c).allowsBreakAt(before.end))
    return undefined;
  const grid = gridOf(c.source);
  const gap = { start: blankStart(c.source.text, token.start), end: token.start };
  if (grid.column(line, gap.start) > c.style.width || !mayStartLine(c, token)) return undefined;
  return [replace(gap, lineBreak(token, grid.indent(line) + LEVEL))];
}

/** If a token is a `;` in a macro's argument, the first token of that argument. */
function argumentEndedBy(c: CFile, token: Token): Token | undefined {
  if (token.text !== ';') return undefined;
  let start = token;
  let open = bracketAround(c, start);
  for (; open?.text === '{'; open = bracketAround(c, start)) start = open;
  if (open?.line !== token.line || open.previous?.kind !== 'name') return undefined;
  for (let before = start.previous; before && before !== open && before.text !== ','; ) {
    start = (isCloser(before) && before.pair) || before;
    before = start.previous;
  }
  return start;
}
