import type { Signature } from '../languages/c/declarations.js';

/** Whether the return type is written out, and all of it comes before the name. */
export function hasPlainReturnType({ node, name }: Signature): boolean {
  const type = node.child('type');
  if (!type || type.start >= name.start || name.next?.text !== '(') return false;
  for (let token = name.previous; token && token.start >= type.end; token = token.previous) {
    if (token.text === '(' || token.text === ',' || token.directive) return false;
  }
  return true;
}
