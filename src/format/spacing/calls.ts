// Whether a word before `(` is called, or is a keyword.

import type { CFile } from '../../languages/c/c-file.js';
import { OP_FLOW_WORDS } from '../../languages/c/dialect.js';
import { isOpName } from '../../languages/c/recognize/ops.js';
import type { Token } from '../../languages/c/token.js';

/** Keywords of compilers' own dialects. */
const EXTRA_KEYWORD = /^_*(?:asm|volatile|typeof|alignof|extension|try|except|catch)_*$/;
const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec)$/;

export function isCallee(c: CFile, name: Token, open: Token): boolean {
  const { directive, text } = name;
  if (name === directive?.tokens[1]) return false;
  if (directive?.name === 'define' && name === directive.tokens[2]) return false;
  if (EXTRA_KEYWORD.test(text) || text.startsWith('@') || c.dialect.isTypedef(text)) return false;
  if (c.type.kind === 'ops' && OP_FLOW_WORDS.has(text) && !isOpName(c.type, name)) return false;
  return !isAttribute(name) && !isDeclaratorGroup(name, open);
}

/** Either word of `__attribute__ ((aligned (8)))`. */
function isAttribute({ text, previous }: Token): boolean {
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
  if (lead?.text === 'define' && lead === keyword.directive?.tokens[1]) return false;
  if (isOpName(type, keyword) || lead?.text === '##' || lead?.text === '.') return false;
  return type.kind !== 'pmc' || !lead?.text.endsWith('METHOD');
}
