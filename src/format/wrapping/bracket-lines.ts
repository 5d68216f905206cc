import type { CFile } from '../../languages/c/c-file.js';
import { isOpener, type Token, tokenAfter } from '../../languages/c/token.js';
import { LONGEST_STATEMENT } from '../../source/limits.js';
import type { Edit } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { filledLines } from '../lines.js';

/** The first token that starts a line below `line` directly within a bracket. */
export function firstLineIn(open: Token, line: number): Token | undefined {
  const close = open.pair;
  if (!close || close.line <= line) return undefined;
  let before = open;
  for (let steps = 0; steps < LONGEST_STATEMENT; steps++) {
    const token = tokenAfter(before);
    if (!token || token.index >= close.index) break;
    if (token.line > line && token.line > before.line) return token;
    before = (isOpener(token) && token.pair) || token;
  }
  return undefined;
}

/** Moves the line of `first` to a column, with the bracket's later lines that are indented as far. */
export function linesMovedTo(c: CFile, open: Token, first: Token, column: number): Edit[] {
  const grid = gridOf(c.source);
  const indent = grid.indent(first.line);
  const last = open.pair?.line ?? first.line;
  if (indent === column || last - first.line > LONGEST_STATEMENT) return [];
  return filledLines(c, first.line, last)
    .filter((line) => grid.indent(line) >= indent && !c.isInsideToken(c.source.lineStart(line)))
    .map((line) => grid.shift(line, column - indent));
}
