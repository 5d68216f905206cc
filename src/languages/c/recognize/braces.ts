import { TAG_KEYWORDS } from '../keywords.js';
import type { Token } from '../token.js';
import type { TokenRun } from '../token-run.js';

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
