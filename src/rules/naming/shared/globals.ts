import { declaredName, hasSpecifier } from '../../../languages/c/declarations.js';
import type { Entity } from './entities.js';

/** Whether a variable is defined here, as against declared `extern`. */
export function isDefinition({ node, declarator }: Entity): boolean {
  if (declarator?.type === 'init_declarator') return true;
  return !hasSpecifier(node, 'extern') && node.first.text !== 'PARROT_DATA';
}

/** `char * const p` and `const int a[2]` are constant, but `const char *p` is not. */
export function isReadOnly({ declarator }: Entity): boolean {
  let holder = declaredName(declarator)?.parent;
  while (holder && holder.type !== 'pointer_declarator' && holder.type !== 'declaration') {
    holder = holder.parent;
  }
  return holder !== undefined && hasSpecifier(holder, 'const');
}
