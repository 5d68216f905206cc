import type { CFile } from '../../languages/c/c-file.js';
import { headingsOf } from '../../languages/c/recognize/headings.js';
import type { Token } from '../../languages/c/token.js';
import { partitionPoint } from '../../source/span.js';
import { braceRole, bracketAround } from './braces.js';

const BARRIER = 'PARROT_GC_WRITE_BARRIER';
/** The vtable functions that change their PMC and also return a value. */
const WRITES_AND_RETURNS = /^(?:pop|shift)_/;

/**
 * Whether a token can be moved to the start of a line. In a member of a PMC, the PMC compiler
 * takes out a line that is only `UNUSED(x)`. It adds a write barrier unless a line starts with
 * one, and puts it before the `return` that starts a line, provided there is just one.
 */
export function mayStartLine(c: CFile, token: Token): boolean {
  if (c.type.kind !== 'pmc') return true;
  const { text, previous } = token;
  const close = previous?.text === ';' ? previous.previous : previous;
  const isBesideUnused = text === 'UNUSED' || close?.pair?.previous?.text === 'UNUSED';
  if (!isBesideUnused && text !== BARRIER && text !== 'return') return true;
  const body = memberBodyAround(c, token);
  if (!body?.pair) return true;
  if (isBesideUnused) return false;

  const headings = headingsOf(c);
  const heading = headings[partitionPoint(headings, ({ end }) => end <= body.start) - 1];
  const adverbs = c.source.text.slice(heading?.end ?? body.start, body.start);
  const leaders = c
    .tokensIn({ start: body.end, end: body.pair.start })
    .filter((one) => c.startsLine(one));
  if (/:(?:manual|no)_wb\b/.test(adverbs) || leaders.some((one) => one.text === BARRIER))
    return true;
  if (text === BARRIER) return false;
  const writes = WRITES_AND_RETURNS.test(heading?.name.text ?? '') || /:write\b/.test(adverbs);
  return !writes || leaders.filter((one) => one.text === 'return').length !== 1;
}

function memberBodyAround(c: CFile, token: Token): Token | undefined {
  let inner: Token | undefined;
  for (let open = bracketAround(c, token); open; open = bracketAround(c, open)) {
    if (open.text === '{' && braceRole(c, open) === 'definitions') return inner;
    inner = open;
  }
  return undefined;
}
