// A string that is written as adjacent literals, one under the other, moves as a whole.

import type { CFile } from '../../languages/c/c-file.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { between, type Edit, replace } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { lineBreak, maySplitLine, sharesStatementWithConstString } from '../lines.js';

/** The literals that stand in one column with a token, in order. Only the token if there are none. */
export function stackedLiterals(c: CFile, token: Token): Token[] {
  const grid = gridOf(c.source);
  const isStacked = (other: Token | undefined): other is Token =>
    token.kind === 'string' &&
    other?.kind === 'string' &&
    !other.text.includes('\n') &&
    grid.columnOf(other) === grid.columnOf(token);
  let first = token;
  while (isStacked(first.previous)) first = first.previous;
  const literals = [first];
  for (let next = first.next; isStacked(next); next = next.next) literals.push(next);
  return literals;
}

/** If the first of a token's stacked literals follows a `,` or `=`, moves it down to a column. */
export function movedFirstLiteral(c: CFile, token: Token, column: number): Edit[] {
  const [literal = token] = stackedLiterals(c, token);
  const lead = literal.previous;
  if (lead?.text !== ',' && lead?.text !== '=') return [];
  const gap = between(lead, literal);
  if (!/^ +$/.test(c.source.slice(gap)) || !rigidRegions(c).allowsBreakAt(gap.start)) return [];
  if (!maySplitLine(c, literal) || sharesStatementWithConstString(c, literal)) return [];
  return [replace(gap, lineBreak(literal, column))];
}
