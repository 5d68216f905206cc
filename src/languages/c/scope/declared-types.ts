import { addTo } from '../../../source/lists.js';
import type { CFile } from '../c-file.js';
import { declaredName, hasSpecifier, innerDeclarator } from '../declarations.js';
import type { CNode } from '../syntax/node.js';

export type Layer = 'pointer' | 'array' | 'function';

/** A type as it is written. It holds no node or token, so it can outlive its file. */
export interface CType {
  /** `unsigned char`, `struct Foo`, or a typedef's name. */
  readonly base: string;
  /** The base is `const`. */
  readonly isConst: boolean;
  /** From the name outwards: `char *a[2]` is an array, then a pointer. */
  readonly layers: readonly Layer[];
  /** Of a structure or union that is defined on the spot. */
  readonly members?: TypeTable | undefined;
}

/** A name has several types where `#if` branches each declare it. */
export type TypeTable = ReadonlyMap<string, readonly CType[]>;

const LAYERS: Readonly<Record<string, Layer>> = {
  pointer_declarator: 'pointer',
  abstract_pointer_declarator: 'pointer',
  array_declarator: 'array',
  abstract_array_declarator: 'array',
  function_declarator: 'function',
  abstract_function_declarator: 'function',
};

/** The type that a declaration, or a cast's `type_descriptor`, gives one of its declarators. */
export function declaredType(declaration: CNode, declarator: CNode | undefined): CType {
  return { ...baseType(declaration), layers: layersOf(declarator) };
}

/** The typedefs, tags (as `struct Foo`), variables and functions at the top level of a file. */
export function topLevelTypes(c: CFile): TypeTable {
  const table = new Map<string, CType[]>();
  for (const item of c.tree.handWritten.items) {
    const type = baseType(item);
    if (type.members) addTo(table, type.base, type);
    addDeclarators(table, item, type);
  }
  return table;
}

function baseType(declaration: CNode): CType {
  const specifier = declaration.type.endsWith('_specifier')
    ? declaration
    : declaration.child('type');
  const body = specifier?.child('body');
  return {
    base: specifier ? spell(specifier, body) : 'int',
    isConst: hasSpecifier(declaration, 'const'),
    layers: [],
    members: body?.type === 'field_declaration_list' ? membersOf(body) : undefined,
  };
}

function spell({ first, last }: CNode, body: CNode | undefined): string {
  let words = first.text;
  const end = body?.start ?? last.end;
  for (let token = first.next; token && token.start < end; token = token.next) {
    if (token.text !== 'const' && !token.directive) words += ` ${token.text}`;
  }
  return words;
}

function layersOf(declarator: CNode | undefined): Layer[] {
  const layers: Layer[] = [];
  for (let node = declarator; node; node = innerDeclarator(node)) {
    const layer = LAYERS[node.type];
    if (layer) layers.push(layer);
  }
  return layers.reverse();
}

function membersOf(body: CNode): TypeTable {
  const members = new Map<string, CType[]>();
  for (const field of body.children) addDeclarators(members, field, baseType(field));
  return members;
}

function addDeclarators(table: Map<string, CType[]>, declaration: CNode, base: CType): void {
  for (const declarator of declaration.childrenOf('declarator')) {
    const name = declaredName(declarator)?.first.text;
    if (name) addTo(table, name, { ...base, layers: layersOf(declarator) });
  }
}
