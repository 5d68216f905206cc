import { isExportMacro } from './macro-names.js';
import { followsOpKeyword } from './recognize/ops.js';
import type { CNode } from './syntax/node.js';
import { type Token, tokensOf } from './token.js';

const NAME_TYPES = new Set(['identifier', 'field_identifier', 'type_identifier']);

/** The declarator one step nearer the name. */
export function innerDeclarator(declarator: CNode): CNode | undefined {
  const { type } = declarator;
  const isGroup =
    type === 'parenthesized_declarator' || type === 'abstract_parenthesized_declarator';
  return isGroup ? declarator.children[0] : declarator.child('declarator');
}

/** The name that a declarator, or a declaration's first declarator, declares. */
export function declaredName(declarator: CNode | undefined): CNode | undefined {
  let node = declarator;
  while (node && !NAME_TYPES.has(node.type)) node = innerDeclarator(node);
  return node;
}

/** What a declarator makes of its name first: a function, pointer or array declarator, if any. */
export function derivation(declarator: CNode | undefined): CNode | undefined {
  let node = declaredName(declarator)?.parent;
  while (node?.type === 'parenthesized_declarator') node = node.parent;
  return node?.type.endsWith('_declarator') && node.type !== 'init_declarator' ? node : undefined;
}

/** Whether a declaration, or a pointer's `*`, has a qualifier or a storage class. */
export function hasSpecifier(
  node: CNode,
  word: 'const' | 'volatile' | 'static' | 'extern',
): boolean {
  for (const { field, first, type } of node.children) {
    if (field === 'declarator') break;
    if (first.text === word || type === `${word}_macro`) return true;
  }
  return false;
}

/** A function's definition or prototype. */
export interface Signature {
  /** The `function_definition` or `declaration`. */
  readonly node: CNode;
  readonly name: Token;
  /** The `parameter_list`. An op's has no children. */
  readonly parameters: CNode;
  readonly body: CNode | undefined;
  readonly isStatic: boolean;
  /** A `member` of a pmclass and an `op` are read by Parrot's own compilers. */
  readonly role: 'function' | 'member' | 'op';
}

/** The functions that a definition or declaration declares; pointers to functions are not. */
export function signaturesOf(node: CNode): Signature[] {
  const signatures: Signature[] = [];
  if (node.type !== 'function_definition' && node.type !== 'declaration') return signatures;
  for (const declarator of node.children) {
    if (declarator.field !== 'declarator') continue;
    const parameters = derivation(declarator)?.child('parameters');
    const name = parameters && declaredName(declarator)?.first;
    if (!name) continue;
    const isOp = followsOpKeyword(name) && !node.child('type');
    const role = node.parent?.type === 'pmclass' ? 'member' : isOp ? 'op' : 'function';
    // After a fault, the `if (x) {` of a function may be left at the top level.
    if (role === 'function' && name.kind === 'keyword') continue;
    const isStatic = hasSpecifier(node, 'static');
    signatures.push({ node, name, parameters, body: node.child('body'), isStatic, role });
  }
  return signatures;
}

/** The attributes and the type of a declaration, given its first token and its name. */
export const wordsBeforeName = (first: Token, name: Token): string[] =>
  tokensOf({ first, last: name })
    .slice(0, -1)
    .map(({ text }) => text);

/** Whether a macro before its name makes a function public. */
export const isExported = ({ node, name }: Signature): boolean =>
  wordsBeforeName(node.first, name).some(isExportMacro);
