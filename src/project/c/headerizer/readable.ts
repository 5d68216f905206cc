// The headerizer does not parse C. It removes the comments, directives and bodies that start at the
// margin, and then takes each paragraph that is left for a function's heading.

import type { CFile } from '../../../languages/c/c-file.js';
import { PREAMBLE_MARKER } from '../../../languages/c/dialect.js';
import type { Heading } from '../../../languages/c/recognize/headings.js';
import type { Token } from '../../../languages/c/token.js';
import type { Span } from '../../../source/span.js';

export const isAtMargin = ({ start }: Span, { source }: CFile): boolean =>
  start === 0 || source.text[start - 1] === '\n';

/** Whether the headerizer reads a heading rightly. It drops others, or writes nonsense for them. */
export function isReadable(heading: Heading, c: CFile): boolean {
  return hasUsualForm(heading, c) && startsParagraph(heading, c) && !runsIntoAssignment(heading, c);
}

/** `ARGMOD( int *b )` and `SHIM(ARGMOD(int *q))`, for which it asserts the wrong text. */
const MISREAD_WRAPPER = /\b(?:ARG\w+|NOTNULL)\([^()]*\s\)|\bSHIM\(\s*(?:ARG\w+|NOTNULL)\(/;

function hasUsualForm({ start, first, name, close }: Heading, { source }: CFile): boolean {
  if (first === name || first.text === 'extern' || first.text === 'enum') return false;
  if (name.next?.pair !== close || (close.next?.text !== '{' && !close.next?.directive))
    return false;
  const beforeName = source.text.slice(first.end, name.start);
  const isStaticLate = /\bstatic\b/.test(beforeName) && !first.text.startsWith('PARROT_');
  // In `char` above `*f(void)`, it takes `*f` for the name.
  if (isStaticLate || /\n[\s*]*\*$/.test(beforeName.trimEnd())) return false;
  // These count inside comments too.
  const text = source.text.slice(start, close.end);
  return !/[#=;]/.test(text) && !MISREAD_WRAPPER.test(text);
}

/** Above the heading is an empty line, or something that the headerizer removes. */
function startsParagraph(heading: Heading, c: CFile): boolean {
  const { start, first } = heading;
  const { text } = c.source;
  if (!isAtMargin(heading, c)) return false;
  if (start < 2 || text[start - 2] === '\n') return true;
  const { previous } = first;
  const comment = c.commentsIn({ start: previous?.end ?? 0, end: start }).at(-1);
  if (!previous?.directive && comment) return comment.style === 'block' && isAtMargin(comment, c);
  return previous === undefined || isRemoved(previous, c);
}

function isRemoved({ text, directive, pair }: Token, c: CFile): boolean {
  if (directive) return isAtMargin(directive, c);
  return text === '}' && pair ? isAtMargin(pair, c) : PREAMBLE_MARKER.test(text);
}

/** A body whose `{` is not at the margin stays in the paragraph, and an `=` there drops it all. */
function runsIntoAssignment({ close }: Heading, c: CFile): boolean {
  const brace = close.next as Token;
  if (isAtMargin(brace, c)) return false;
  const body = c.source.text.slice(brace.end, brace.pair?.end ?? brace.end);
  return /=|\n(?:\n|#|\/\*)/.exec(body)?.[0] === '=';
}
