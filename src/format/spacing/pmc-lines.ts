// The PMC compiler reads the body of a member line by line, so some line breaks change its output.

import type { CFile } from '../../languages/c/c-file.js';
import { looksLikeMacro } from '../../languages/c/dialect.js';
import { isControlHead, type Token } from '../../languages/c/token.js';
import { braceRole, bracketAround, headingBefore } from './braces.js';

const BARRIER = 'PARROT_GC_WRITE_BARRIER';
/** The vtable functions that change their PMC and also return a value. */
const WRITES_AND_RETURNS = /^(?:pop|shift)_/;

/** Whether a token can be moved to the start of a line. */
export function mayStartLine(c: CFile, token: Token): boolean {
  if (c.type.kind !== 'pmc') return true;
  const unused = unusedLeftAlone(token);
  if (!unused && token.text !== BARRIER && token.text !== 'return') return true;
  const open = memberBodyAround(c, token.text === '}' ? (token.previous ?? token) : token);
  if (!open?.pair) return true;
  const body = c.tokensIn({ start: open.end, end: open.pair.start });
  if (unused && mayBeUsed(unused, body)) return false;
  return (token.text !== BARRIER && token.text !== 'return') || keepsBarrier(c, token, open, body);
}

/** The `x` of an `UNUSED(x)` that a break before a token may leave alone on its line. */
function unusedLeftAlone(token: Token): Token | undefined {
  const { previous, next, line } = token;
  const close = previous?.text === ';' ? previous.previous : previous;
  if (close?.pair?.previous?.text === 'UNUSED') return close.previous;
  const after = token.text === 'UNUSED' ? next?.pair?.next : undefined;
  const following = after?.text === ';' ? after.next : after;
  return following && following.line !== line ? next?.next : undefined;
}

/** Such a line takes the parameter away. A macro or a method may use `INTERP` and `SELF` unseen. */
function mayBeUsed(name: Token, body: readonly Token[]): boolean {
  const isImplicit = /^(?:INTERP|interp|SELF)$/.test(name.text);
  return body.some(({ text, previous, next }) => {
    if (text === 'UNUSED' || previous?.previous?.text === 'UNUSED') return false;
    if (text.toUpperCase() === name.text.toUpperCase()) return true;
    return isImplicit && next?.text === '(' && (looksLikeMacro(text) || previous?.text === '.');
  });
}

/**
 * A member gets a write barrier unless a line starts with one. It goes before the `return` that
 * starts a line, provided there is just one.
 */
function keepsBarrier(c: CFile, token: Token, open: Token, body: readonly Token[]): boolean {
  const heading = headingBefore(c, open);
  const adverbs = c.source.text.slice(heading?.end ?? open.start, open.start);
  const leaders = body.filter((one) => c.startsLine(one)).map(({ text }) => text);
  if (/:(?:manual|no)_wb\b/.test(adverbs) || leaders.includes(BARRIER)) return true;
  if (token.text === BARRIER) return false;
  const writes = WRITES_AND_RETURNS.test(heading?.name.text ?? '') || /:write\b/.test(adverbs);
  const returns = leaders.filter((text) => text === 'return').length;
  // Between `if (a)` and its `return`, the barrier would take the `return` out of the `if`.
  const isBody = token.previous !== undefined && isControlHead(token.previous);
  return !writes || returns > 1 || (returns === 0 && !isBody);
}

function memberBodyAround(c: CFile, token: Token): Token | undefined {
  for (let open = bracketAround(c, token); open; open = bracketAround(c, open))
    if (open.text === '{' && braceRole(c, open) === 'member') return open;
  return undefined;
}
