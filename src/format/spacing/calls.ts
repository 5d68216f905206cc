// What stands before a `(`: something that is called, a type or a keyword.

import type { CFile } from '../../languages/c/c-file.js';
import { OP_FLOW_WORDS } from '../../languages/c/dialect.js';
import { isDefinedName } from '../../languages/c/directives.js';
import { isAsmWord, isTypeofWord } from '../../languages/c/keywords.js';
import { isOpName } from '../../languages/c/recognize/ops.js';
import type { Token } from '../../languages/c/token.js';
import { BEFORE_DECLARATOR, type Gap, INDIRECT_CALL } from './gaps.js';

/** Other keywords of compilers' own dialects. */
const EXTRA_KEYWORD = /^_*(?:volatile|alignof|extension|try|except|catch)_*$/;
const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec)$/;

export function isCallee(c: CFile, name: Token, open: Token): boolean {
  const { directive, text } = name;
  if (name === directive?.tokens[1] || isDefinedName(name)) return false;
  if (isAsmWord(text) || isTypeofWord(text) || EXTRA_KEYWORD.test(text)) return false;
  if (text.startsWith('@') || c.dialect.isTypedef(text)) return false;
  if (c.type.kind === 'ops' && OP_FLOW_WORDS.has(text) && !isOpName(c.type, name)) return false;
  return !isCompilerAttribute(name) && !isDeclaratorGroup(name, open);
}

/** Either word of `__attribute__ ((aligned (8)))`. */
function isCompilerAttribute({ text, previous }: Token): boolean {
  const lead = previous?.text === '(' ? previous.previous : undefined;
  const keyword = lead?.text === '(' ? lead.previous : lead;
  return ATTRIBUTE.test(text) || ATTRIBUTE.test(keyword?.text ?? '');
}

/** The first parentheses of `Type (*name)(...)`, `Type (name)(...)` or `Type (*name)[4]`. */
function isDeclaratorGroup(type: Token, open: Token): boolean {
  const after = open.pair?.next;
  if (after?.text === '(' && after.directive === open.directive) return true;
  return (
    open.next?.text === '*' &&
    (after?.text === '[' || /^(?:struct|typedef)$/.test(type.previous?.text ?? ''))
  );
}

/** False for a macro, an op or a method that is named like a keyword. */
export function isUsedAsKeyword({ type }: CFile, keyword: Token): boolean {
  const lead = keyword.previous;
  if (isDefinedName(keyword)) return false;
  if (isOpName(type, keyword) || lead?.text === '##' || lead?.text === '.') return false;
  return type.kind !== 'pmc' || !lead?.text.endsWith('METHOD');
}

/** Whether `(` follows what it calls, or else a cast. A macro's call may instead be a type. */
export function hugsParen(c: CFile, close: Token, open: Token): boolean {
  const first = close.pair;
  if (first?.previous?.text === 'sizeof') return false;
  if (first?.next?.text === '*') return true;
  if (close.directive) return false;
  const type = c.tree.nodeOf(open)?.type;
  if (first?.previous?.kind !== 'name')
    return type === 'argument_list' || type === 'parameter_list';
  return c.tree.nodeOf(close)?.type === 'parenthesized_declarator'
    ? type === 'parameter_list'
    : type === 'argument_list' && !c.dialect.isStatement(first.previous.text);
}

/** The gap after a name that its tokens do not show to be called: `Type (*f)(x)`, `pick(f)(x)`. */
export function beforeGroup(c: CFile, name: Token, open: Token): Gap | undefined {
  const node = name.directive ? undefined : c.tree.nodeOf(name);
  const isType = c.dialect.isTypedef(name.text) || node?.type === 'type_identifier';
  if (open.next?.text === '*') return isType ? BEFORE_DECLARATOR : undefined;
  // As a statement, `Type (f)(x);` parses as a call too.
  const outer = node?.field === 'function' ? node.parent?.parent : undefined;
  const isInValue =
    outer?.type === 'call_expression' && outer.parent?.type !== 'expression_statement';
  return isInValue && !isType && open.pair?.next?.text === '(' ? INDIRECT_CALL : undefined;
}
