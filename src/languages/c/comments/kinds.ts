// What a comment is as a whole. `lines.ts` tells what each of its lines is.

import type { Comment } from '../token.js';
import { markerScope } from './markers.js';

const ABOUT_CONTROL_FLOW =
  /\b(?:fall(?:s|ing)?|drops?)[ \t_-]*thr(?:ough|u)\b|^\W*(?:no ?break|not ?reached|unreachable)\W*$/i;

const WITH_REASON = /^\W*(?:\w+,? )?falls?[ -]?thr(?:ough|u)[ .!]*-.*$/i;

export const holdsPod = ({ text }: Comment): boolean => /\n=[a-z]/.test(text);

/** Whether a tool reads the comment, so that its form and its line matter. */
export const isMarker = ({ text }: Comment): boolean => markerScope(text) !== undefined;

/** Whether Doxygen reads it. It gives the text to the next declaration, or with `<` to the last. */
export const isDocComment = ({ text }: Comment): boolean =>
  /^\/(?:\*\*(?![*/])|\/\/(?!\/)|[*/]!)/.test(text);

/** Whether it documents the member before it: `/**<`, `/*!<`, `///<` or `//!<`. */
export const isAfterMemberNote = ({ text }: Comment): boolean => /^\/(?:\*[*!]|\/[/!])</.test(text);

/** Whether it says what happens after the statement before it, as `FALLTHROUGH` does. */
export const marksControlFlow = ({ text }: Comment): boolean => ABOUT_CONTROL_FLOW.test(text);

/** The forms of that which gcc reads: a few words, then at most a reason after `-`, on one line. */
export const isControlFlowMarker = (comment: Comment): boolean =>
  marksControlFlow(comment) &&
  (comment.text.trim().split(/\s+/).length <= 4 || WITH_REASON.test(comment.text));

/** Whether it holds neither POD nor a marker, so that it may be wrapped. */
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
