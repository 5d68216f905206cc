import type { CFile } from '../languages/c/c-file.js';
import { markedLines } from '../languages/c/comments/markers.js';
import { isConstString } from '../languages/c/const-string.js';
import type { Token } from '../languages/c/token.js';
import { blankEnd, blankStart } from '../source/blanks.js';
import { LONGEST_HAND_WRITTEN, LONGEST_STATEMENT } from '../source/limits.js';
import { spaces } from './grid.js';

export function isHandWritten({ source }: CFile, line: number): boolean {
  return source.lineEnd(line) - source.lineStart(line) <= LONGEST_HAND_WRITTEN;
}

/** The offset of the backslash that joins a line to the next, if one does. */
export function spliceOf({ source }: CFile, line: number): number | undefined {
  const last = blankStart(source.text, source.lineEnd(line)) - 1;
  return source.text[last] === '\\' ? last : undefined;
}

/** Whether nothing but white space and a joining backslash follows an offset on its line. */
export function isLineOver(text: string, offset: number): boolean {
  let at = blankEnd(text, offset);
  if (text[at] === '\\') at = blankEnd(text, at + 1);
  return at >= text.length || text[at] === '\n';
}

/** The lines from `first` to `last` that have more than white space and a joining backslash. */
export function filledLines({ source }: CFile, first: number, last: number): number[] {
  const lines: number[] = [];
  for (let line = first; line <= last; line++)
    if (!/^[ \t]*\\?$/.test(source.lineText(line))) lines.push(line);
  return lines;
}

/** Starts a new line in a column. In a directive that takes a backslash, which the upkeep lines up. */
export const lineBreak = ({ directive }: Token, column: number): string =>
  `${directive ? ' \\' : ''}\n${spaces(column)}`;

/** Parrot's build keys a `CONST_STRING` by its line, so the lines of its statement must stay. */
export function sharesStatementWithConstString(c: CFile, token: Token): boolean {
  const reaches = (direction: 'previous' | 'next'): boolean => {
    let other: Token | undefined = token;
    for (let steps = 0; other && steps < LONGEST_STATEMENT; steps++, other = other[direction]) {
      if (isConstString(other)) return true;
      const last = direction === 'next' ? other : other.previous;
      if (last && /^[;{}]$/.test(last.text) && last.next?.line !== last.line) return false;
    }
    return other !== undefined && c.source.text.includes('CONST_STRING');
  };
  return !token.directive && (reaches('next') || reaches('previous'));
}

/** Whether the line of a token may be split. The ops compiler cannot read a continued directive. */
export function maySplitLine(c: CFile, token: Token): boolean {
  if (token.directive && c.type.kind === 'ops' && spliceOf(c, token.line) === undefined)
    return false;
  return !markedLines(c).has(token.line);
}
