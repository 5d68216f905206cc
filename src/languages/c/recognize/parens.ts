import type { CFile } from '../c-file.js';
import { codeBefore } from '../directives.js';
import { QUALIFIER_KEYWORDS, SPECIFIER_KEYWORDS } from '../keywords.js';
import { isControlHead, type Token } from '../token.js';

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
  const lead = codeBefore(open);
  if (lead?.text === 'sizeof') return 'operand';
  const node = close.directive ? undefined : c.tree.nodeOf(close);
  if (node?.type === 'cast_expression') return 'cast';
  if (lead?.kind === 'name') return 'operand';
  if (closesType(c, close)) return node ? undefined : 'cast';
  // The `T` of `(T)` may be a type or a value, and the parser only guesses which.
  return first.next === close && node?.type !== 'parenthesized_declarator' ? undefined : 'operand';
}

/** Whether parentheses hold what can only be a type: `(unsigned)`, `(Node *)`, `(Node * const)`, `(INTVAL)`. */
export function closesType({ dialect }: CFile, close: Token): boolean {
  const first = close.pair?.next;
  if (!first) return false;
  const last = close.previous?.text ?? '';
  if (SPECIFIER_KEYWORDS.has(first.text) || last === '*' || QUALIFIER_KEYWORDS.has(last))
    return true;
  return first.next === close && dialect.isTypedef(first.text);
}
