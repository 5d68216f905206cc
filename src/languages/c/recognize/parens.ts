import type { CFile } from '../c-file.js';
import { SPECIFIER_KEYWORDS } from '../keywords.js';
import { isControlHead, type Token, tokenBefore } from '../token.js';

export type ParenRole =
  /** Of `if`, `for`, `while` or `switch`. */
  | 'control'
  | 'cast'
  /** Of a call or a parameter list, or around what is called. */
  | 'operand';

/** What a `)` closes. Undefined where it may be a cast or not. */
export function parenRole(c: CFile, close: Token): ParenRole | undefined {
  const open = close.pair;
  const first = open?.next;
  if (!open || !first) return undefined;
  if (isControlHead(close)) return 'control';
  const lead = tokenBefore(open);
  if (lead?.text === 'sizeof') return 'operand';
  const node = close.directive ? undefined : c.tree.nodeOf(close);
  if (node?.type === 'cast_expression') return 'cast';
  const isMacroBody = open.directive?.tokens[2] === lead && lead?.end !== open.start;
  if (lead?.kind === 'name' && !isMacroBody) return 'operand';
  const isType =
    SPECIFIER_KEYWORDS.has(first.text) ||
    close.previous?.text === '*' ||
    (first.next === close && c.dialect.isTypedef(first.text));
  if (isType) return node ? undefined : 'cast';
  // The parser has to guess what a name alone is.
  return first.next === close && node?.type !== 'parenthesized_declarator' ? undefined : 'operand';
}
