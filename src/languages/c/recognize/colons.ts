import type { CFile } from '../c-file.js';
import { looksLikeMacro } from '../macro-names.js';
import { isControlHead, isOpener, type Token, tokenBefore, tokensLeftOf } from '../token.js';
import { braceRole, holdsCode } from './braces.js';
import { bracketAround } from './enclosing.js';

export type ColonRole = 'conditional' | 'label' | 'bit-field';

/** Undefined for the colons of `asm`, of a PMC's or an op's `:adverb`, and of C++. */
export function colonRole(c: CFile, colon: Token): ColonRole | undefined {
  const before = tokenBefore(colon);
  if (!before || before.text === ':' || colon.next?.text === ':') return undefined;
  const owner = colonOwner(colon);
  if (owner) return owner.text === '?' ? 'conditional' : 'label';
  const macro = before.text === ')' && before.pair ? tokenBefore(before.pair) : undefined;
  const name = macro && looksLikeMacro(macro.text) ? macro : before;
  if (name.text === 'default') return 'label';
  const open = name.kind === 'name' ? bracketAround(c, colon) : undefined;
  if (open?.text !== '{') return undefined;
  const lead = tokenBefore(name);
  const startsStatement = !lead || /^[;{}:)]$/.test(lead.text) || isControlHead(lead);
  const role = braceRole(c, open);
  if (role === 'fields') return startsStatement ? undefined : 'bit-field';
  return startsStatement && holdsCode(role) ? 'label' : undefined;
}

/** The `?` or the `case` that a colon belongs to. */
export function colonOwner(colon: Token): Token | undefined {
  let colons = 0;
  for (const token of tokensLeftOf(colon)) {
    const { text } = token;
    if (text === ';' || text === '}' || isOpener(token)) break;
    if (text === ':') colons++;
    else if ((text === '?' || text === 'case') && colons-- === 0) return token;
  }
  return undefined;
}
