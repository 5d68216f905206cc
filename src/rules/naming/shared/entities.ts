import type { CFile } from '../../../languages/c/c-file.js';
import {
  declaredName,
  derivation,
  hasSpecifier,
  signaturesOf,
} from '../../../languages/c/declarations.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import type { Token } from '../../../languages/c/token.js';
import { derived } from '../../../source/derived.js';

/** Something with a name that is declared outside all functions. */
export interface Entity {
  readonly kind: 'function' | 'variable' | 'typedef' | 'tag' | 'member' | 'attribute';
  readonly name: Token;
  /** The declaration or definition; for a tag, the specifier. */
  readonly node: CNode;
  readonly declarator: CNode | undefined;
  readonly isStatic: boolean;
  /** This file chose the name: it defines the entity, or is a header. */
  readonly isOwn: boolean;
}

/** The methods of a PMC and ops are not among them: their names belong to PIR. */
export const entitiesOf = derived((c: CFile): readonly Entity[] => {
  const found: Entity[] = [];
  const { items, alternatives } = c.tree.handWritten;
  for (const item of items) collect(item, c, found);
  for (const item of alternatives) collect(item, c, found);
  return alternatives.length === 0
    ? found
    : [...new Map(found.map((one) => [one.name, one])).values()];
});

function collect(node: CNode, c: CFile, found: Entity[]): void {
  if (node.type === 'pmclass') {
    for (const member of node.children) {
      if (member.type === 'declaration') collectDeclarators(member, c, found);
    }
  } else if (node.type === 'function_definition') {
    for (const { name, role, isStatic } of signaturesOf(node)) {
      if (role !== 'function') continue;
      found.push({ kind: 'function', name, node, declarator: undefined, isStatic, isOwn: true });
    }
  } else if (node.type.endsWith('_specifier')) {
    collectBody(node, c, found);
  } else if (/^(?:declaration|type_definition|field_declaration)$/.test(node.type)) {
    const type = node.child('type');
    if (type) collectBody(type, c, found);
    collectDeclarators(node, c, found);
  }
}

function collectBody(node: CNode, c: CFile, found: Entity[]): void {
  const body = node.child('body');
  if (!body) return;
  const name = node.child('name')?.first;
  if (name) {
    found.push({ kind: 'tag', name, node, declarator: undefined, isStatic: false, isOwn: true });
  }
  if (body.type !== 'field_declaration_list') return;
  for (const member of body.children) collect(member, c, found);
}

function collectDeclarators(node: CNode, c: CFile, found: Entity[]): void {
  const isStatic = hasSpecifier(node, 'static');
  for (const declarator of node.childrenOf('declarator')) {
    const name = declaredName(declarator)?.first;
    if (!name) continue;
    const kind = kindOf(node, declarator);
    const isReference =
      kind === 'function' ||
      (hasSpecifier(node, 'extern') && declarator.type !== 'init_declarator');
    const isOwn = !isReference || c.type.kind === 'header';
    found.push({ kind, name, node, declarator, isStatic, isOwn });
  }
}

function kindOf({ type, parent }: CNode, declarator: CNode): Entity['kind'] {
  if (type === 'type_definition') return 'typedef';
  if (type === 'field_declaration') return 'member';
  if (derivation(declarator)?.type === 'function_declarator') return 'function';
  return parent?.type === 'pmclass' ? 'attribute' : 'variable';
}
