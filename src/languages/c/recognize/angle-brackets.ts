// The places where `<` and `>` are brackets, not operators.

import { codeBefore } from '../directives.js';
import type { Token } from '../token.js';

/** Header names are no longer than this many tokens. */
const LONGEST_HEADER_NAME = 40;

/** Within a `<sys/types.h>` that is a macro's body, or an argument as of `__has_include`. */
export function isInHeaderName(token: Token): boolean {
  if (token.directive?.name === 'define' && token.directive.tokens[3]?.text === '<') return true;
  let open = token;
  for (let steps = 0; open.text !== '<'; steps++) {
    const { previous } = open;
    if (previous?.end !== open.start || steps === LONGEST_HEADER_NAME) return false;
    if (previous.kind === 'punct' && '(),;>'.includes(previous.text)) return false;
    open = previous;
  }
  const lead = codeBefore(open)?.text;
  return lead === undefined || lead === '(' || lead === ',';
}

/** A bracket of yacc's `$<type>1` or of a C++ cast, or any part of a header's name. */
export function isOfAngleBrackets(token: Token): boolean {
  if (isInHeaderName(token)) return true;
  if (token.text !== '<' && token.text !== '>') return false;
  let open: Token | undefined = token;
  for (let steps = 0; open && open.text !== '<' && steps < 6; steps++) open = open.previous;
  return open?.text === '<' && /^(?:\$|template|\w+_cast)$/.test(open.previous?.text ?? '');
}
