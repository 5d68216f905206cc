import type { CFile } from '../../../languages/c/c-file.js';
import { type Signature, signaturesOf } from '../../../languages/c/declarations.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { derived } from '../../../source/derived.js';

/** A quick test that rules out most declarations of variables. */
export function mayDeclareFunction(declaration: CNode): boolean {
  for (const child of declaration.children) {
    let declarator: CNode | undefined = child;
    while (declarator?.type === 'pointer_declarator') declarator = declarator.children.at(-1);
    if (declarator?.type === 'function_declarator') return true;
  }
  return false;
}

/** The functions that a file defines, by name. */
export const definitionsOf = derived(
  (c: CFile): ReadonlyMap<string, Signature> =>
    new Map(
      c.tree.handWritten.items
        .filter(({ type }) => type === 'function_definition')
        .flatMap(signaturesOf)
        .map((signature) => [signature.name.text, signature]),
    ),
);
