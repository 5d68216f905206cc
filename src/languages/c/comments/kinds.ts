// What a comment is as a whole. `lines.ts` tells what each of its lines is.

import type { Comment } from '../token.js';

const READ_BY_TOOL =
  /^\/[*/]@|HEADERIZER|parrot-lint-|Local variables:|\b(?:vim?|ex): |\$Id\b|&gen_from_|&end_gen|\bclang-format o|\*INDENT-O/;
const ABOUT_ITS_LINE =
  /\b(?:NOLINT|LCOV_EXCL|GCOVR_EXCL|IWYU pragma|cppcheck-suppress|coverity\[)|^\/[*/]lint\b/;
const ABOUT_NEXT_LINE = /^\/[*/]\s*(?:parrot-lint-disable-next|NOLINTNEXT|ARGSUSED|VARARGS|@)/;
const ABOUT_CONTROL_FLOW =
  /\b(?:fall(?:s|ing)?|drops?)[ \t_-]*thr(?:ough|u)\b|^\W*(?:no ?break|not ?reached|unreachable)\W*$/i;

export const holdsPod = ({ text }: Comment): boolean => /\n=[a-z]/.test(text);

/** Whether a tool reads the comment, so that its form and its line matter. */
export const isMarker = ({ text }: Comment): boolean =>
  READ_BY_TOOL.test(text) || ABOUT_ITS_LINE.test(text);

/** Whether a tool applies it to the line below, as with `NOLINTNEXTLINE`. */
export const marksNextLine = ({ text }: Comment): boolean => ABOUT_NEXT_LINE.test(text);

/** Whether it says what happens after the statement before it, as `FALLTHROUGH` does. */
export const marksControlFlow = ({ text }: Comment): boolean => ABOUT_CONTROL_FLOW.test(text);

/** Whether only people read it, so that it may be wrapped or moved. */
export const isPlain = (comment: Comment): boolean =>
  comment.style !== 'hash' && !holdsPod(comment) && !isMarker(comment);

/** POD, and the comments that tools look for in column 0. */
export function staysAtMargin(comment: Comment): boolean {
  return (
    comment.style === 'hash' ||
    holdsPod(comment) ||
    /^\/\*\s*(?:HEADERIZER|\* Local variables:)/.test(comment.text)
  );
}
