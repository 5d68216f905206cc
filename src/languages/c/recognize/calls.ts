import { codeBefore, isInCodeOrMacro } from '../directives.js';
import { EXPRESSION_LEADS } from '../keywords.js';
import {
  isCloser,
  isMemberOperator,
  isOpener,
  type Token,
  tokenAfter,
  tokenBefore,
} from '../token.js';

/** The first and last tokens of an argument. */
export interface Argument {
  readonly first: Token;
  readonly last: Token;
}

/** Whether a name is called here, as opposed to declared, defined as a macro, or a member. */
export function isCalled(name: Token): boolean {
  const open = tokenAfter(name);
  if (open?.text !== '(' || !open.pair || name.branch?.isDead) return false;
  if (!isInCodeOrMacro(name)) return false;
  if (isMemberOperator(tokenBefore(name)) || name.previous?.text === '##') return false;
  if (tokenAfter(open.pair)?.text === '{' && !name.directive) return false;
  return !beginsParameters(open) && !followsType(name);
}

/** Only a parameter list starts like `(int c)`, `(char *s)` or `(PARROT_INTERP, ...)`. */
function beginsParameters({ next }: Token): boolean {
  if (!next) return false;
  if (next.kind === 'keyword') return next.text !== 'sizeof';
  return /^(?:(?:PARROT|SHIM)_INTERP$|ARG(?:IN|OUT|MOD))/.test(next.text);
}

/** Whether a type comes before a name, which is then being declared: `int f`, `Node *f`. */
export function followsType(name: Token): boolean {
  let type = codeBefore(name);
  while (type?.text === '*') type = codeBefore(type);
  if (type?.kind === 'keyword') return !EXPRESSION_LEADS.has(type.text);
  if (type?.kind !== 'name') return false;
  // A name alone on the line above may be a macro that is a whole statement.
  if (type === name.previous) return type.line === name.line || name.directive !== undefined;
  // `a * f(b)` is a product, unless it begins the body of a macro.
  return name.directive !== undefined && !codeBefore(type);
}

/** The arguments of a call. Empty if the name is not called here, or if a directive divides them. */
export function argumentsOfCall(name: Token): Argument[] {
  const open = name.next;
  if (open?.text !== '(' || !isCalled(name)) return [];
  const found: Argument[] = [];
  let first = open.next;
  for (let token = first; token && token.directive === open.directive; token = token.next) {
    if (isOpener(token)) {
      if (!token.pair) return [];
      token = token.pair;
    } else if (token.text === ',' || isCloser(token)) {
      if (first === token) return [];
      found.push({ first: first as Token, last: token.previous as Token });
      if (token.text !== ',') return token === open.pair ? found : [];
      first = token.next;
    }
  }
  return [];
}
