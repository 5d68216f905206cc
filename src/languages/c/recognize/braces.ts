import { derived } from '../../../source/derived.js';
import type { CFile } from '../c-file.js';
import { STATEMENT_KEYWORDS, TAG_KEYWORDS } from '../keywords.js';
import { isControlHead, type Token, tokenAfter, tokenBefore } from '../token.js';
import type { TokenRun } from '../token-run.js';
import { type Heading, headingBefore } from './headings.js';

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
  /** Of `extern "C"` or a `pmclass`. */
  | 'definitions';

const rolesOf = derived((_: CFile) => new Map<Token, BraceRole>());

export function braceRole(c: CFile, open: Token): BraceRole {
  const roles = rolesOf(c);
  const role = roles.get(open) ?? findRole(c, open);
  roles.set(open, role);
  return role;
}

function findRole(c: CFile, open: Token): BraceRole {
  const before = tokenBefore(open);
  if (before?.text === '=' || before?.text === 'return') return 'list';
  if (before?.kind === 'string') return 'definitions';
  let word = before;
  while (word?.kind === 'name' && word.text !== 'pmclass') word = tokenBefore(word);
  if (word?.text === 'pmclass') return 'definitions';
  if (word && TAG_KEYWORDS.has(word.text)) return word.text === 'enum' ? 'list' : 'fields';
  if (before && isControlHead(before)) return 'block';
  const heading = headingOfBody(c, open);
  if (heading) return heading.role === 'function' ? 'function' : 'member';
  return holdsStatements(open) || /^[;}:]$/.test(before?.text ?? '') ? 'block' : 'list';
}

export const holdsCode = (role: BraceRole): boolean =>
  role === 'block' || role === 'function' || role === 'member';

function headingOfBody(c: CFile, open: Token): Heading | undefined {
  const heading = open.directive ? undefined : headingBefore(c, open);
  if (!heading) return undefined;
  // Adverbs, or the declarations of an old-style definition, may stand between the two.
  let token = tokenBefore(open);
  while (token && token.end > heading.end && token.text !== '}' && token.text !== '{')
    token = tokenBefore(token);
  return token?.end === heading.end ? heading : undefined;
}

function holdsStatements(open: Token): boolean {
  const end = open.pair?.index ?? open.index;
  for (let token = tokenAfter(open); token && token.index < end; token = tokenAfter(token)) {
    if (token.text === ';' || STATEMENT_KEYWORDS.has(token.text)) return true;
    if (token.text === '(') token = token.pair ?? token;
  }
  return false;
}

export type BraceKind = 'code' | 'members' | 'list' | 'class' | 'linkage';

/** What a brace opens in the statement that starts at `from`. */
export function braceKind(run: TokenRun, from: number, open: number, isValue: boolean): BraceKind {
  if (isValue) return 'list';
  if (run.text(open - 2) === 'extern' && run.tokens[open - 1]?.kind === 'string') return 'linkage';
  const tag = tagKeywordBefore(run, open);
  if (tag) return tag === 'enum' ? 'list' : 'members';
  for (let at = open - 1; at >= from && run.isWord(at); at--)
    if (run.text(at) === 'pmclass') return 'class';
  return run.text(from) === 'return' ? 'list' : 'code';
}

/** The `struct`, `union` or `enum` whose body a brace opens, if it opens one. */
export function tagKeywordBefore(run: TokenRun, open: number): string | undefined {
  let at = open - 1;
  let isAfterName = false;
  for (; run.isName(at) || run.text(at) === ')'; at--) {
    if (run.isName(at)) {
      isAfterName = true;
      continue;
    }
    const call = run.opener(at) - 1;
    // Parentheses straight before the brace are a function's, unless they follow the keyword.
    if (!run.isName(call) || !(isAfterName || TAG_KEYWORDS.has(run.text(call - 1))))
      return undefined;
    at = call;
  }
  return TAG_KEYWORDS.has(run.text(at)) ? run.text(at) : undefined;
}

/** For a token that has no run, as in a macro's body. */
export function opensEnum({ text, previous }: Token): boolean {
  return text === '{' && (previous?.text === 'enum' || previous?.previous?.text === 'enum');
}

/** Whether a token is the closing brace of a function, not of a control statement. */
export function endsDefinition(run: TokenRun, at: number): boolean {
  const open = run.text(at) === '}' ? run.token(at).pair : undefined;
  return open?.previous?.text === ')' && open.previous.pair?.previous?.kind === 'name';
}

/** Whether each line of a `switch` block starts with a label, and the last has its code too. */
export function isCaseTable(run: TokenRun, open: number): boolean {
  const close = run.closer(open);
  for (let at = open + 1; at < close; at = run.closer(at) + 1) {
    const text = run.text(at);
    if (run.startsLine(at) && text !== 'case' && text !== 'default') return false;
    if (text === '{' && run.token(at).line !== run.token(run.closer(at)).line) return false;
  }
  return close > open + 1 && run.text(close - 1) !== ':';
}
