import type { Signature } from '../languages/c/declarations.js';
import type { Token } from '../languages/c/token.js';

/** The name, or the `(` of `(name)(...)`, which keeps a macro of that name from expanding. */
export function startOfName(name: Token): Token {
  const { previous, next } = name;
  return previous?.text === '(' && previous.pair === next ? previous : name;
}

/** Whether the return type is written out, and all of it comes before the name. */
export function hasPlainReturnType({ node, name: bare }: Signature, name = bare): boolean {
  const type = node.child('type');
  if (!type || type.start >= name.start || (name.pair ?? name).next?.text !== '(') return false;
  for (let token = name.previous; token && token.start >= type.end; token = token.previous) {
    if (token.text === '(' || token.text === ',' || token.directive) return false;
  }
  return true;
}
