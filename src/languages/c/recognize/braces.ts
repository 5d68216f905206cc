import { derivedBy } from '../../../source/derived.js';
import type { CFile } from '../c-file.js';
import { STATEMENT_KEYWORDS } from '../keywords.js';
import { isControlHead, isWord, type Token, tokenAfter, tokenBefore } from '../token.js';
import type { TokenRun } from '../token-run.js';
import { headingBefore } from './headings.js';
import { tagKeywordOf } from './tags.js';

export type BraceRole =
  /** The body of a C function. */
  | 'function'
  /** The body of a PMC's member or of an op, whose `{` ends the heading's line. */
  | 'member'
  /** Any other statements. */
  | 'block'
  /** Of a structure or a union. */
  | 'fields'
  /** An initialiser or an enumeration. */
  | 'list'
  /** Of `extern "C"`. */
  | 'linkage'
  | 'pmclass';

export const braceRole = derivedBy(findRole);

function findRole(c: CFile, open: Token): BraceRole {
  const before = tokenBefore(open);
  if (before?.text === '=' || before?.text === 'return') return 'list';
  if (before?.kind === 'string') return 'linkage';
  const tag = tagKeywordOf(open);
  if (tag) return tag.text === 'enum' ? 'list' : 'fields';
  let word = before;
  while (word && isWord(word) && word.text !== 'pmclass') word = tokenBefore(word);
  if (word?.text === 'pmclass') return 'pmclass';
  if (before && isControlHead(before)) return 'block';
  const heading = open.directive ? undefined : headingBefore(c, open);
  if (heading?.brace === open) return heading.role === 'function' ? 'function' : 'member';
  // What is left follows a macro or a cast, as in `EACH(x) {` and `(Point){`, or stands alone.
  return hasStatementInside(open) || /^[;}:]$/.test(before?.text ?? '') ? 'block' : 'list';
}

export const holdsCode = (role: BraceRole): boolean =>
  role === 'block' || role === 'function' || role === 'member';

function hasStatementInside(open: Token): boolean {
  const end = open.pair?.index ?? open.index;
  for (let token = tokenAfter(open); token && token.index < end; token = tokenAfter(token)) {
    if (token.text === ';' || STATEMENT_KEYWORDS.has(token.text)) return true;
    if (token.text === '(') token = token.pair ?? token;
  }
  return false;
}

/** Whether a `switch` block is written as a table, each line like `case A: a(); break;`. */
export function isCaseTable(run: TokenRun, open: number): boolean {
  const close = run.closer(open);
  for (let at = open + 1; at < close; at = run.closer(at) + 1) {
    const text = run.text(at);
    if (run.startsLine(at) && text !== 'case' && text !== 'default') return false;
    if (text === '{' && run.token(at).line !== run.token(run.closer(at)).line) return false;
  }
  return close > open + 1 && run.text(close - 1) !== ':';
}
