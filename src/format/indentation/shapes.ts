// What a run of tokens is, told by its shape alone, so that code with no tree can be placed too.

import type { CFile } from '../../languages/c/c-file.js';
import { looksLikeMacro } from '../../languages/c/dialect.js';
import type { TokenRun } from '../../languages/c/syntax/token-run.js';

export type BraceKind = 'code' | 'members' | 'list' | 'class' | 'linkage';

/** What a brace opens in the statement that starts at `from`. */
export function braceKind(run: TokenRun, from: number, open: number, isValue: boolean): BraceKind {
  if (isValue) return 'list';
  if (run.text(open - 2) === 'extern' && run.tokens[open - 1]?.kind === 'string') return 'linkage';
  for (let at = open - 1; at >= from && run.isWord(at); at--) {
    const text = run.text(at);
    if (text === 'pmclass') return 'class';
    if (text === 'enum') return 'list';
    if (text === 'struct' || text === 'union') return 'members';
  }
  return run.text(from) === 'return' ? 'list' : 'code';
}

/** Whether a token is the closing brace of a function, not of a control statement. */
export function endsDefinition(run: TokenRun, at: number): boolean {
  const open = run.text(at) === '}' ? run.token(at).pair : undefined;
  return open?.previous?.text === ')' && open.previous.pair?.previous?.kind === 'name';
}

/** Where a macro that is a whole statement ends, if one with no semicolon starts here. */
export function macroStatementEnd(
  c: CFile,
  run: TokenRun,
  at: number,
  to: number,
): number | undefined {
  if (!run.isName(at)) return undefined;
  const end = run.afterCall(at);
  if (end >= to || !run.startsLine(end)) return undefined;
  const name = run.text(at);
  const next = run.token(end);
  if (end === at + 1 && (!looksLikeMacro(name) || c.dialect.isTypedef(name))) return undefined;
  if (next.kind !== 'punct') return c.dialect.isAttribute(name) ? undefined : end;
  const mayStartStatement = /^(?:[*(]|\+\+|--)$/.test(next.text) && next.next?.start === next.end;
  return mayStartStatement && looksLikeMacro(name) ? end : undefined;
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
