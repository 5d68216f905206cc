// Where statements begin and end. This needs only tokens, so it works in macros and grammars too.

import { STATEMENT_KEYWORDS } from '../keywords.js';
import { looksLikeMacro } from '../macro-names.js';
import {
  isCloser,
  isControlHead,
  isOpener,
  type Token,
  tokenBefore,
  tokensLeftOf,
} from '../token.js';
import type { TokenRun } from '../token-run.js';
import type { TokenizedFile } from '../tokenized-file.js';
import { typeNameTest } from './type-names.js';

/** How many tokens back a statement may begin. */
const FARTHEST_START = 2000;

/** The punctuation that can begin a statement of an expression: `*p = 0`, `(void)x`, `++n`. */
export const STARTS_STATEMENT: ReadonlySet<string> = new Set(['*', '(', '++', '--']);

/** Where a macro that is a whole statement ends, if one with no semicolon starts here. */
export function macroStatementEnd(
  c: TokenizedFile,
  run: TokenRun,
  at: number,
  to: number,
): number | undefined {
  if (!run.isName(at)) return undefined;
  const end = run.afterCall(at);
  if (run.text(end) === ';') return undefined;
  if (end >= to) return end;
  const name = run.text(at);
  const next = run.token(end);
  const hasArguments = end > at + 1;
  if (next.kind === 'punct') {
    if (!STARTS_STATEMENT.has(next.text)) return undefined;
    if (hasArguments && c.dialect.isStatement(name)) return end;
    if (!looksLikeMacro(name) || !mayStartStatement(c, next)) return undefined;
  } else if (c.dialect.isStatement(name) || STATEMENT_KEYWORDS.has(next.text)) {
    return end;
  }
  if (c.dialect.isAttribute(name) || c.dialect.isTypedef(name)) return undefined;
  const isAlone = run.startsLine(end);
  if (isAlone && hasArguments) return c.macros.kindOf(name) === 'type' ? undefined : end;
  // Most often this is a type and the name that it declares.
  const mayDeclare = !hasArguments && !isAlone && /^[;,=[]$/.test(run.text(end + 1));
  const kind = mayDeclare ? undefined : c.macros.kindOf(name);
  if (kind === 'statement') return end;
  return isAlone && kind !== 'type' && looksLikeMacro(name) && !typeNameTest(c)(name)
    ? end
    : undefined;
}

/** Where a label ends, if a statement starts with one: `done:`, or `CASE(ADD):` from a macro. */
export function labelEnd(run: TokenRun, at: number): number | undefined {
  if (!run.isWord(at)) return undefined;
  const colon = run.isName(at) && looksLikeMacro(run.text(at)) ? run.afterCall(at) : at + 1;
  return run.text(colon) === ':' && run.text(colon + 1) !== ':' ? colon + 1 : undefined;
}

/** After a macro that needs no semicolon, `*p = 0` or `(void)x` is a statement of its own. */
export function mayStartStatement(c: TokenizedFile, token: Token): boolean {
  const { text, end, next, pair } = token;
  if (next?.start !== end || !c.startsLine(token)) return false;
  // Parentheses that end the statement hold arguments.
  return text === '(' ? pair?.next?.text !== ';' : STARTS_STATEMENT.has(text);
}

/** The first token of a token's statement, and the brackets open in between, innermost last. */
export function statementStart(first: Token): { head: Token; open: Token[] } {
  const open: Token[] = [];
  let head = first;
  for (let steps = 0; steps < FARTHEST_START; steps++) {
    const before = tokenBefore(head);
    if (!before || before.text === '{' || before.text === '}' || isControlHead(before)) break;
    if (before.text === ';' && !isInForHead(before)) break;
    if (isOpener(before)) open.unshift(before);
    head = (isCloser(before) && before.pair) || before;
  }
  return { head, open };
}

/** Whether a semicolon is one of the two in `for (a; b; c)`. */
export function isInForHead(semicolon: Token): boolean {
  let semicolons = 1;
  for (const { text, previous } of tokensLeftOf(semicolon)) {
    if (text === '(') return previous?.text === 'for';
    if (text === '{' || text === '}' || (text === ';' && ++semicolons > 2)) break;
  }
  return false;
}
