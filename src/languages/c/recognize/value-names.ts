import { derived } from '../../../source/derived.js';
import type { CFile } from '../c-file.js';
import { isDefinedName, isParameterOf, macroOf } from '../directives.js';
import { functionAround, variableOf } from '../scope/variables.js';
import type { CNode } from '../syntax/node.js';
import { startsOperand, type Token } from '../token.js';

/** Whether the file shows a name to be a variable or a constant. */
export function isDeclaredValue(c: CFile, name: Token): boolean {
  const use = c.tree.nodeOf(name);
  if (use && variableOf(c, use)) return true;
  const key = `${name.text} ${name.directive?.start}`;
  const isKnown = otherValues(c).get(key) ?? isOtherValue(c, name);
  otherValues(c).set(key, isKnown);
  return isKnown;
}

/** Whether an `enum` of the file, in any scope, has a constant of this name. */
export function hasEnumConstant(c: CFile, name: string): boolean {
  return c.tokensNamed(name).some((token) => isEnumConstant(c.tree.nodeOf(token)));
}

const isEnumConstant = (node: CNode | undefined): boolean =>
  node?.field === 'name' && node.parent?.type === 'enumerator';

/** The answers of `isOtherValue`, by the name and the directive that it is in. */
const otherValues = derived((_: CFile) => new Map<string, boolean>());

/** A macro's parameter that is used as a value, or a value that is declared outside functions. */
function isOtherValue(c: CFile, { text, directive }: Token): boolean {
  const macro = directive && macroOf(directive);
  return macro && isParameterOf(macro, text)
    ? macro.body.some((other) => other.text === text && isPlainlyOperand(other))
    : c.tokensNamed(text).some((other) => declaresValue(c, other));
}

/** `(x)` before something that cannot follow a cast: `(x) = 1`, `(x)->next`. */
function isPlainlyOperand({ previous: open, next: close }: Token): boolean {
  if (open?.text !== '(' || open.pair !== close || open.previous?.kind === 'keyword') return false;
  const isArgument = open.previous?.kind === 'name' && open.previous.end === open.start;
  const after = close?.next;
  const isInMacro = after?.kind === 'punct' && after.directive === open.directive;
  return !isArgument && isInMacro && !startsOperand(after) && after.text !== '##';
}

function declaresValue(c: CFile, name: Token): boolean {
  if (name.directive) {
    const macro = isDefinedName(name) ? macroOf(name.directive) : undefined;
    return macro?.body.find(({ text }) => text !== '(')?.kind === 'number';
  }
  const node = c.tree.nodeOf(name);
  if (node?.type !== 'identifier') return false;
  if (isEnumConstant(node)) return true;
  const isDeclared = node.field === 'declarator' && !node.enclosing('parameter_declaration');
  return isDeclared && !functionAround(c, name);
}
