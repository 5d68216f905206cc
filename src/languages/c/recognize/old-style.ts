import { compiledAfter, isWord, type Token } from '../token.js';
import type { TokenRun } from '../token-run.js';

/** Old-style parameter declarations further from their body than this are not looked for. */
const LONGEST_DECLARATIONS = 200;

/** Whether a parenthesis opens the parameters of a K&R definition: `f(a, b) int a, b; {`. */
export function hasOldStyleBody(open: Token): boolean {
  if (!startsOldStyle(open)) return false;
  let declaresFirst = false;
  let last = open.pair as Token;
  for (let steps = 0; steps < LONGEST_DECLARATIONS; steps++) {
    const token = compiledAfter(last);
    // In `DECLARE(a) int f(b) int b; {`, the first call is a macro and the second is the heading.
    if (!token || (token.text === '(' && startsOldStyle(token))) return false;
    if (token.text === '{') return declaresFirst && last.text === ';';
    declaresFirst ||= token.text === open.next?.text;
    last = token;
  }
  return false;
}

/** The position of that definition's brace in a run, given that of the parenthesis. */
export function oldStyleBody(run: TokenRun, open: number, to: number): number | undefined {
  if (!run.opens(open, '(') || !hasOldStyleBody(run.token(open))) return undefined;
  const brace = run.find('{', open, to);
  return brace < to && run.text(brace - 1) === ';' ? brace : undefined;
}

/** `f(a, b)`, with a word after it. */
function startsOldStyle({ previous, next, pair }: Token): boolean {
  if (previous?.kind !== 'name' || !pair || next === pair) return false;
  for (let token = next; token && token !== pair; token = token.next)
    if (token.kind !== 'name' && token.text !== ',') return false;
  const after = compiledAfter(pair);
  return after !== undefined && isWord(after);
}
