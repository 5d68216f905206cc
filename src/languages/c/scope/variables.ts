import { derived, derivedBy } from '../../../source/derived.js';
import { spanAt } from '../../../source/span.js';
import type { CFile } from '../c-file.js';
import { type Signature, signaturesOf } from '../declarations.js';
import { TAG_KEYWORDS } from '../keywords.js';
import type { CNode } from '../syntax/node.js';
import { isCompiledWith, type Token } from '../token.js';

/** A parameter or a local. */
export interface Variable {
  /** The `identifier` that declares it. */
  readonly name: CNode;
  /** The `declaration` or `parameter_declaration`. */
  readonly declaration: CNode;
  /** Its own part of the declaration, with the initialiser. */
  readonly declarator: CNode;
  /** The block or `for` statement that declares it; for a parameter, the function. */
  readonly scope: CNode;
  readonly isParameter: boolean;
  /** The `identifier` of each use, in order. */
  readonly uses: CNode[];
  /** It may have uses that `uses` lacks, such as in a directive or through another `#if` branch. */
  isObscured: boolean;
  readonly shadows: Variable | undefined;
}

/** The variables of one function, op or PMC member. */
export interface FunctionScope {
  readonly node: CNode;
  /** Undefined where a macro supplies it. */
  readonly signature: Signature | undefined;
  readonly variables: readonly Variable[];
  readonly labels: readonly Token[];
}

const isFunctionNode = ({ type }: CNode): boolean =>
  type === 'function_definition' || type === 'macro_function';

/** Every function of a file, in order, with its names resolved. */
export const functionScopes = derived((c: CFile): readonly FunctionScope[] =>
  c.tree.handWritten.items
    .flatMap((item) => (item.type === 'pmclass' ? item.children : item))
    .filter(isFunctionNode)
    .map((node) => scopeOf(c, node)),
);

const scopeOf = derivedBy((c: CFile, node: CNode) => resolve(node, c));

const variablesByUse = derivedBy(
  (_: CFile, { variables }: FunctionScope): ReadonlyMap<CNode, Variable> =>
    new Map(variables.flatMap((one) => one.uses.map((node) => [node, one]))),
);

export function functionAround(c: CFile, token: Token): FunctionScope | undefined {
  const item = c.tree.itemAround(token);
  const node = item?.type === 'pmclass' ? spanAt(item.children, token.start) : item;
  return node && isFunctionNode(node) ? scopeOf(c, node) : undefined;
}

/** The parameter or local that an `identifier` refers to. */
export function variableOf(c: CFile, use: CNode): Variable | undefined {
  const scope = functionAround(c, use.first);
  return scope && variablesByUse(c, scope).get(use);
}

export function initialiserOf({ declarator }: Variable): CNode | undefined {
  return declarator.type === 'init_declarator' ? declarator.child('value') : undefined;
}

/** Goes by tokens rather than nodes, so that a name the parser passed over is still noticed. */
function resolve(node: CNode, { tokens, tree }: CFile): FunctionScope {
  const [signature] = signaturesOf(node);
  const variables: Variable[] = [];
  const labels: Token[] = [];
  const latest = new Map<string, Variable | undefined>();
  let isWhole = tree.isWhole(node);
  for (let index = node.first.index; index <= node.last.index; index++) {
    const token = tokens[index] as Token;
    if (token.kind !== 'name') continue;
    if (token.directive?.name === 'include') isWhole = false;
    const owner = tree.nodeOf(token);
    if (owner?.type === 'field_identifier') continue;
    if (owner?.type === 'statement_identifier') {
      if (owner.parent?.type === 'labeled_statement') labels.push(token);
      continue;
    }
    let visible = latest.get(token.text);
    while (visible && visible.scope.end <= token.start) {
      visible = visible.shadows;
      latest.set(token.text, visible);
    }
    const declared = owner?.type === 'identifier' && declare(owner, node, signature, visible);
    if (declared) {
      variables.push(declared);
      latest.set(token.text, declared);
    } else if (visible) {
      recordUse(visible, token, owner);
    }
  }
  if (!isWhole) for (const variable of variables) variable.isObscured = true;
  return { node, signature, variables, labels };
}

function recordUse(variable: Variable, token: Token, owner: CNode | undefined): void {
  if (owner?.type === 'identifier') variable.uses.push(owner);
  else if (!TAG_KEYWORDS.has(token.previous?.text ?? '')) variable.isObscured = true;
  if (isCompiledWith(variable.name.first, token)) return;
  // Where this declaration is not compiled, the name means an outer one.
  for (let outer = variable.shadows; outer && !outer.isObscured; outer = outer.shadows) {
    outer.isObscured = true;
  }
}

function declare(
  name: CNode,
  definition: CNode,
  signature: Signature | undefined,
  shadows: Variable | undefined,
): Variable | undefined {
  let declarator = name;
  while (declarator.parent && wrapsDeclarator(declarator.parent, declarator)) {
    declarator = declarator.parent;
  }
  const declaration = declarator.field === 'declarator' ? declarator.parent : undefined;
  const holder = declaration?.parent;
  if (!holder) return undefined;
  const isParameter = holder === signature?.parameters || holder === definition;
  if (!isParameter && declaration.type !== 'declaration') return undefined;
  const scope = isParameter ? definition : scopeFrom(holder);
  // Each `#if` branch may declare it in its own way.
  const isObscured = shadows?.scope === scope;
  if (isObscured) shadows.isObscured = true;
  return { name, declaration, declarator, scope, isParameter, uses: [], isObscured, shadows };
}

function wrapsDeclarator({ type }: CNode, inner: CNode): boolean {
  return inner.field === 'declarator'
    ? type.endsWith('_declarator')
    : type === 'parenthesized_declarator';
}

function scopeFrom(holder: CNode): CNode {
  const isLabel = holder.type === 'case_statement' || holder.type === 'labeled_statement';
  return isLabel && holder.parent ? scopeFrom(holder.parent) : holder;
}
