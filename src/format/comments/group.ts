import type { CFile } from '../../languages/c/c-file.js';
import { staysAtMargin } from '../../languages/c/comments/kinds.js';
import type { Comment, Token } from '../../languages/c/token.js';
import { partitionPoint, spanAt } from '../../source/span.js';
import { gridOf, spaces } from '../grid.js';
import { macroLayouts } from '../indentation/macros.js';
import { placementOf } from '../indentation/model.js';
import { driftOf, type Placement } from '../indentation/placer.js';
import { filledLines } from '../lines.js';
import { lastLineOf } from './stacked.js';

/** Code or a comment that is more lines away than this does not affect where a comment belongs. */
export const NEARBY = 6;

/** Comments under each other, with what is around them. */
export interface CommentGroup {
  readonly first: Comment;
  readonly last: Comment;
  readonly column: number;
  /** The tokens on either side, which may be a directive's. */
  readonly previous: Token | undefined;
  readonly next: Token | undefined;
  /** The lines of code on either side. */
  readonly above: Placement | undefined;
  readonly below: Placement | undefined;
  /** No blank line is between the comments and the token on that side. */
  readonly touchesAbove: boolean;
  readonly touchesBelow: boolean;
}

/** Undefined if the comments are clearly in place, or the right column of the code is unknown. */
export function groupToPlace(c: CFile, first: Comment, last: Comment): CommentGroup | undefined {
  const grid = gridOf(c.source);
  const column = grid.columnOf(first);
  if (standsOverWord(c, last, column) || staysAtMargin(first)) return undefined;
  const index = partitionPoint(c.tokens, ({ start }) => start < first.start);
  const [previous, next] = [c.tokens[index - 1], c.tokens[index]];
  if (next && next.text !== '}' && grid.columnOf(next) === column) return undefined;
  if (previous?.branch?.isDead || next?.branch?.isDead) return undefined;
  // In a grammar, a comment may be indented like the rules around it, which are not C.
  if (!c.hasTree && c.foreign.length > 0) return undefined;

  const directive = spanAt(c.directives, first.start);
  const macro = directive && spanAt(macroLayouts(c), first.start);
  if (directive && !macro) return undefined;
  const placed = (token: Token | undefined): Placement | undefined =>
    token && (macro ? placedOn(macro.lines, token.line) : placementOf(c, token.line));
  const code = directive ? index : partitionPoint(c.code, ({ start }) => start < first.start);
  const [before, after] = directive ? [previous, next] : [c.code[code - 1], c.code[code]];
  const below = placed(after);
  const above = placed(before);
  // Wait until the code around the comments is itself in place.
  if (below?.token !== after || driftOf(below) !== 0 || driftOf(above) !== 0) return undefined;
  const touchesAbove = previous !== undefined && areClose(c, previous.line, first.line);
  const touchesBelow = next !== undefined && areClose(c, lastLineOf(c, last), next.line);
  return { first, last, column, previous, next, above, below, touchesAbove, touchesBelow };
}

/** A quick test that most comments pass: the next line has a word that starts in their column. */
function standsOverWord({ source: { text } }: CFile, { end }: Comment, column: number): boolean {
  const start = end + 1 + column;
  const isIndented = text[end] === '\n' && text.startsWith(spaces(column), end + 1);
  return isIndented && /\w/.test(text.charAt(start));
}

function placedOn(lines: readonly Placement[], line: number): Placement | undefined {
  const found = lines[partitionPoint(lines, ({ token }) => token.line < line)];
  return found?.token.line === line ? found : undefined;
}

function areClose(c: CFile, from: number, to: number): boolean {
  return to - from <= NEARBY && filledLines(c, from, to).length > to - from;
}
