import { hasSpecifier, innerDeclarator } from '../../../languages/c/declarations.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import type { Token } from '../../../languages/c/token.js';
import { type Edit, insert } from '../../../source/span.js';

/** Makes a pointer itself `const`, given its star. */
export function constAfter(star: Token): Edit {
  return insert(star.end, star.next?.start === star.end ? ' const ' : ' const');
}

/** Makes what a parameter or a local points to `const`. Undefined if it is already, or cannot be. */
export function constEdit(
  declaration: CNode,
  declarator = declaration.child('declarator'),
): Edit | undefined {
  const target = pointeeOf(declaration, declarator);
  if (!target || target.isConst || hasSpecifier(declaration, 'volatile')) return undefined;
  const { node } = target;
  return isPointer(node) ? constAfter(node.first) : insert(node.start, 'const ');
}

export const pointsToConst = (parameter: CNode): boolean =>
  pointeeOf(parameter, parameter.child('declarator'))?.isConst === true;

/** The `char` of `char *p`, or the first star of `char **p`. */
function pointeeOf(
  declaration: CNode,
  declarator: CNode | undefined,
): { node: CNode; isConst: boolean } | undefined {
  const type = declaration.child('type');
  const steps: CNode[] = [];
  for (let node = declarator; node; node = innerDeclarator(node)) {
    if (node.type !== 'identifier' && node.type !== 'init_declarator') steps.push(node);
  }
  const own = steps.pop();
  if (!type || !own || !steps.every(isPointer)) return undefined;
  // Only as a parameter is `char p[]` a pointer.
  const isArrayParameter =
    own.type.endsWith('array_declarator') && declaration.type === 'parameter_declaration';
  if (!isPointer(own) && !isArrayParameter) return undefined;
  const star = steps.at(-1);
  const isConst = (star ? [star] : [declaration, type]).some((node) => hasSpecifier(node, 'const'));
  return { node: star ?? type, isConst };
}

const isPointer = ({ type }: CNode): boolean => type.endsWith('pointer_declarator');
