// What ties a comment to its place. A remark is a comment that follows code on its line.

import type { CFile } from '../languages/c/c-file.js';
import type { Comment } from '../languages/c/token.js';
import { gridOf } from './grid.js';

const READ_BY_TOOL =
  /^\/[*/]@|HEADERIZER|parrot-lint-|Local variables:|\b(?:vim?|ex): |\$Id\b|&gen_from_|&end_gen|\bclang-format o|\*INDENT-O/;
const ABOUT_ITS_LINE =
  /\b(?:NOLINT|LCOV_EXCL|GCOVR_EXCL|IWYU pragma|cppcheck-suppress|coverity\[)|^\/[*/]lint\b/;
const ABOUT_ITS_PLACE =
  /\b(?:fall(?:s|ing)?|drops?)[ \t_-]*thr(?:ough|u)\b|^\W*(?:no ?break|not ?reached|unreachable)\W*$/i;

export const holdsPod = ({ text }: Comment): boolean => /\n=[a-z]/.test(text);

/** Whether a program looks for the comment, and minds its form or the line that it is on. */
export const isReadByTool = ({ text }: Comment): boolean =>
  READ_BY_TOOL.test(text) || ABOUT_ITS_LINE.test(text);

/** Whether it speaks of the point where it stands, after a statement, as `FALLTHROUGH` does. */
export const marksPlace = ({ text }: Comment): boolean => ABOUT_ITS_PLACE.test(text);

export const lastLineOf = ({ source }: CFile, { end }: Comment): number => source.lineAt(end - 1);

/** Whether a comment starts the line below another, in the same column, and so continues it. */
export function standsUnder(c: CFile, upper: Comment, lower: Comment): boolean {
  const grid = gridOf(c.source);
  return (
    lower.line === lastLineOf(c, upper) + 1 &&
    grid.columnOf(lower) === grid.columnOf(upper) &&
    c.startsLine(lower)
  );
}

/** The comment that stands under another, if one does. */
export function commentUnder(c: CFile, upper: Comment): Comment | undefined {
  const [lower] = c.commentsIn(c.source.lineSpan(lastLineOf(c, upper) + 1));
  return lower && standsUnder(c, upper, lower) ? lower : undefined;
}

/** The lines from `first` to `last` that have more than white space and a joining backslash. */
export function filledLines({ source }: CFile, first: number, last: number): number[] {
  const lines: number[] = [];
  for (let line = first; line <= last; line++)
    if (!/^[ \t]*\\?$/.test(source.lineText(line))) lines.push(line);
  return lines;
}
