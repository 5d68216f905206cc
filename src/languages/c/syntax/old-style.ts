import type { TokenRun } from './token-run.js';

/** Old-style parameter declarations further from their body than this are not looked for. */
export const OLD_STYLE_REACH = 200;

/** The brace of `f(a) int a; {`, given the parenthesis. */
export function oldStyleBody(run: TokenRun, open: number, to: number): number | undefined {
  const close = run.closer(open);
  if (!run.isName(open - 1) || close < open + 2 || !run.isWord(close + 1)) return undefined;
  for (let at = open + 1; at < close; at++) {
    if (!run.isName(at) && run.text(at) !== ',') return undefined;
  }
  const brace = run.find('{', close, Math.min(to, close + OLD_STYLE_REACH));
  const declaresFirst = run.find(run.text(open + 1), close, brace) < brace;
  return declaresFirst && run.text(brace) === '{' && run.text(brace - 1) === ';'
    ? brace
    : undefined;
}
