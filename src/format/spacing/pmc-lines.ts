// The PMC compiler reads the body of a member line by line, so some line breaks change its output.

import type { CFile } from '../../languages/c/c-file.js';
import { looksLikeMacro } from '../../languages/c/macro-names.js';
import { type Heading, headingOfBodyAround } from '../../languages/c/recognize/headings.js';
import { isControlHead, type Token } from '../../languages/c/token.js';
import { derivedBy } from '../../source/derived.js';
import { between } from '../../source/span.js';

const BARRIER = 'PARROT_GC_WRITE_BARRIER';
/** The vtable functions that change their PMC and also return a value. */
const WRITES_AND_RETURNS = /^(?:pop|shift)_/;

/** What the PMC compiler makes of a member's body. */
interface Body {
  /** In upper case, since `INTERP` is `interp`. */
  readonly usedNames: ReadonlySet<string>;
  /** The compiler adds a write barrier, unless `:no_wb` or `:manual_wb` is given or a line has one. */
  readonly getsBarrier: boolean;
  /**
   * How many lines start with `return`, where that decides the barrier's place. With one such line,
   * the barrier goes before it. With more, there is no barrier.
   */
  readonly returns: number | undefined;
}

/** Whether a token can be moved to the start of a line. */
export function mayStartLine(c: CFile, token: Token): boolean {
  if (c.type.kind !== 'pmc') return true;
  const { text, previous } = token;
  const unused = unusedLeftAlone(token);
  if (!unused && text !== BARRIER && text !== 'return') return true;
  const heading = headingOfBodyAround(c, text === '}' ? (previous ?? token) : token);
  if (heading?.role !== 'member') return true;
  const body = bodyOf(c, heading);
  // For `UNUSED(x)` alone on a line, the compiler removes the parameter `x`.
  if (unused && body.usedNames.has(unused.text.toUpperCase())) return false;
  if (text === BARRIER) return !body.getsBarrier;
  if (text !== 'return' || body.returns === undefined) return true;
  // Between `if (a)` and its `return`, the barrier would take the `return` out of the `if`.
  return body.returns > 1 || (body.returns === 0 && !(previous && isControlHead(previous)));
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

const bodyOf = derivedBy((c: CFile, { name, end, brace }: Heading): Body => {
  const tokens = c.tokensIn(between(brace, brace.pair ?? brace));
  const usedNames = new Set<string>();
  for (const { kind, text, previous, next } of tokens) {
    if (
      kind !== 'name' ||
      text === 'UNUSED' ||
      (previous?.previous?.text === 'UNUSED' && previous.text === '(')
    )
      continue;
    usedNames.add(text.toUpperCase());
    // A macro or a method call may use these without naming them.
    if (next?.text === '(' && (looksLikeMacro(text) || previous?.text === '.'))
      usedNames.add('INTERP').add('SELF');
  }
  const adverbs = c.source.text.slice(end, brace.start);
  const leaders = tokens.filter((token) => c.startsLine(token)).map(({ text }) => text);
  const getsBarrier = !/:(?:manual|no)_wb\b/.test(adverbs) && !leaders.includes(BARRIER);
  const writes = WRITES_AND_RETURNS.test(name.text) || /:write\b/.test(adverbs);
  const returns =
    getsBarrier && writes ? leaders.filter((text) => text === 'return').length : undefined;
  return { usedNames, getsBarrier, returns };
});
