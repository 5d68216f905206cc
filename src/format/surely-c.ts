import type { CFile } from '../languages/c/c-file.js';
import type { Branch, Directive, Token } from '../languages/c/token.js';
import { derived } from '../source/derived.js';

/** False for the free text of a `#pragma` and the like, and for notes kept under `#if 0`. */
export function isSurelyC(c: CFile, { directive, branch }: Token): boolean {
  if (directive?.name === 'pragma') return isWrittenAsCall(directive);
  if (directive) return /^(?:define|if|elif)$/.test(directive.name);
  return !branch?.isDead || !proseBranches(c).has(branch);
}

/** As `#pragma pack(push, 1)` is, but not `#pragma warning (disable:4100)`. */
function isWrittenAsCall({ tokens }: Directive): boolean {
  const [, , name, open] = tokens;
  const isCalled = name?.kind === 'name' && open?.text === '(' && open.start === name.end;
  return isCalled && tokens.at(-1)?.text === ')';
}

/** The dead branches that have no statement, or that have words in a row as only prose does. */
export const proseBranches = derived((c: CFile): ReadonlySet<Branch> => {
  const dead = new Set<Branch>();
  const withCode = new Set<Branch>();
  const withProse = new Set<Branch>();
  let words = 0;
  for (const { branch, kind, text, line, next } of c.code) {
    if (!branch?.isDead) continue;
    dead.add(branch);
    if (/^[;{}=]$/.test(text) || (text === ',' && next?.line !== line)) withCode.add(branch);
    words = kind === 'name' && /^[A-Z]?[a-z]+$/.test(text) ? words + 1 : 0;
    const isOpenQuote = kind === 'char' && (text.length === 1 || !text.endsWith("'"));
    if (words >= 3 || isOpenQuote) withProse.add(branch);
  }
  return new Set([...dead].filter((one) => withProse.has(one) || !withCode.has(one)));
});
