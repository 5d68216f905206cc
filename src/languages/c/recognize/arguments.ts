// Arguments of macros that are not expressions: types, statements, declarations and operators.

import { OP_FLOW_WORDS } from '../dialect.js';
import { SPECIFIER_KEYWORDS, STATEMENT_KEYWORDS } from '../keywords.js';
import { looksLikeMacro } from '../macro-names.js';
import type { TokenRun } from '../token-run.js';

/** Tokens that can only be a type: `unsigned char`, `PMC *`, `INTVAL (*)(void)`. */
export function isType(run: TokenRun, from: number, to: number): boolean {
  if (SPECIFIER_KEYWORDS.has(run.text(from))) return true;
  if (!run.isName(from) || to - from < 2) return false;
  if (SPECIFIER_KEYWORDS.has(run.text(from + 1))) return true;
  let at = from + 1;
  while (run.isWord(at)) at++;
  if (run.text(at) !== '*' && at > from + 1) return false;
  while (run.text(at) === '*' || run.text(at) === 'const') at++;
  return (
    at === to || (run.text(at) === '(' && run.text(at + 1) === '*' && run.text(at + 2) === ')')
  );
}

export function holdsStatements(run: TokenRun, from: number, to: number): boolean {
  if (from === to) return false;
  return (
    run.text(from) === '{' || STATEMENT_KEYWORDS.has(run.text(from)) || run.find(';', from, to) < to
  );
}

/** Whether an argument can only be a macro's, as it is no expression. */
export function isOpaqueArgument(run: TokenRun, from: number, to: number): boolean {
  if (isUnfinished(run, to - 1)) return true;
  return to - from > 1 && (isDeclarationArgument(run, from) || isParameterList(run, from, to));
}

/** The last argument of `COMPARE(a, b, <)` is an operator, and that of `SET(n =)` ends in one. */
function isUnfinished(run: TokenRun, last: number): boolean {
  if (run.token(last).kind !== 'punct') return false;
  return (
    ('(,'.includes(run.text(last - 1)) && run.opener(last) === last) ||
    /^(?:&&|\|\||[=|])$/.test(run.text(last))
  );
}

/** `(const char *name, int size)`, for a macro that declares a function. */
function isParameterList(run: TokenRun, from: number, to: number): boolean {
  if (run.text(from) !== '(' || run.closer(from) !== to - 1) return false;
  for (let at = from + 1; at < to; ) {
    const end = run.find(',', at, to - 1);
    if (isType(run, at, end) || isDeclarationArgument(run, at)) return true;
    at = end + 1;
  }
  return false;
}

function isDeclarationArgument(run: TokenRun, from: number): boolean {
  if (run.text(from).endsWith('_')) return false;
  if (!run.isName(from) || !run.isName(from + 1) || OP_FLOW_WORDS.has(run.text(from))) return false;
  // Two macros side by side may be joined strings.
  return !looksLikeMacro(run.text(from + 1)) || run.tokens[from + 2]?.kind !== 'string';
}
