import type { CFile } from '../../languages/c/c-file.js';
import { isParameterOf, macroOf } from '../../languages/c/directives.js';
import { ASSIGNMENT_OPERATORS, SPECIFIER_KEYWORDS } from '../../languages/c/keywords.js';
import { colonRole } from '../../languages/c/recognize/colons.js';
import {
  type OperatorRole,
  operatorRole,
  PRECEDENCE,
} from '../../languages/c/recognize/operators.js';
import { parenRole } from '../../languages/c/recognize/parens.js';
import { functionAround, variableOf } from '../../languages/c/scope/variables.js';
import type { Token } from '../../languages/c/token.js';
import { derived } from '../../source/derived.js';
import { EXTENDED_OPERATOR, type OperatorGaps, STANDARD_OPERATOR } from './gaps.js';

/** What an operator does, and the gaps that go with how surely that is known. */
export interface Operator {
  readonly role: OperatorRole;
  readonly gaps: OperatorGaps;
}

const operators = (gaps: OperatorGaps): Record<OperatorRole, Operator> => ({
  binary: { role: 'binary', gaps },
  prefix: { role: 'prefix', gaps },
  postfix: { role: 'postfix', gaps },
  pointer: { role: 'pointer', gaps },
});

const STANDARD = operators(STANDARD_OPERATOR);
const EXTENDED = operators(EXTENDED_OPERATOR);
const OPERATORS = new Set([...PRECEDENCE.keys(), ...ASSIGNMENT_OPERATORS, '!', '~', '++', '--']);

/** The `?` and `:` of a conditional count as binary operators. */
export function operatorOf(c: CFile, token: Token): Operator | undefined {
  if (token.kind !== 'punct') return undefined;
  const { text } = token;
  if (text === '?') return isQuestion(token) ? EXTENDED.binary : undefined;
  if (text === ':') return colonRole(c, token) === 'conditional' ? EXTENDED.binary : undefined;
  if (!OPERATORS.has(text)) return undefined;
  const role = operatorRole(c, token);
  if (role) return STANDARD[role];
  const inferred = inferredRole(c, token);
  return inferred && EXTENDED[inferred];
}

/** Not a trigraph, nor a macro's argument of its own. */
function isQuestion(mark: Token): boolean {
  const { previous, next } = mark;
  return !/^[?(,]$/.test(previous?.text ?? ',') && !/^[?),]$/.test(next?.text ?? ',');
}

/** The roles that `operatorRole` leaves open and that declarations or other stars settle. */
function inferredRole(c: CFile, token: Token): OperatorRole | undefined {
  const { text, previous, next } = token;
  if (!previous || !next || next.directive !== token.directive) return undefined;
  if (startsStatement(c, token)) return 'prefix';
  if (previous.text === ')') {
    const name = previous.previous;
    const open = previous.pair;
    const isAlone = name?.kind === 'name' && name.previous === open && !parenRole(c, previous);
    if (!isAlone || !/^[-+*&]$/.test(text) || /^[),;]$/.test(next.text)) return undefined;
    return isValue(c, name) ? 'binary' : undefined;
  }
  if (text !== '*' || !/^[(,*]$/.test(previous.text)) return undefined;
  let first = token;
  for (let stars = 0; first.previous?.text === '*' && stars < 8; stars++) first = first.previous;
  if (first.previous?.text === '*') return undefined;
  const isOfType = first !== token && operatorRole(c, first) === 'pointer';
  return isOfType || SPECIFIER_KEYWORDS.has(next.text) ? 'pointer' : 'prefix';
}

/** After a block or a macro, tokens alone do not show that `*p = 0` is a statement. */
function startsStatement({ tree }: CFile, operator: Token): boolean {
  let node = operator.directive ? undefined : tree.nodeOf(operator);
  while (node?.first === operator && node.type !== 'expression_statement') node = node.parent;
  return node?.first === operator;
}

/** Whether the file shows a name to be a variable or a constant. */
function isValue(c: CFile, name: Token): boolean {
  const use = c.tree.nodeOf(name);
  if (use && variableOf(c, use)) return true;
  const key = `${name.text} ${name.directive?.start}`;
  const isKnown = otherValues(c).get(key) ?? isOtherValue(c, name);
  otherValues(c).set(key, isKnown);
  return isKnown;
}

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
  return !isArgument && isInMacro && !/^(?:[-+*&!~({#]|\+\+|--|&&|##)$/.test(after.text);
}

function declaresValue(c: CFile, name: Token): boolean {
  if (name.directive) {
    const macro = name === name.directive.tokens[2] ? macroOf(name.directive) : undefined;
    return macro?.body.find(({ text }) => text !== '(')?.kind === 'number';
  }
  const node = c.tree.nodeOf(name);
  if (node?.type !== 'identifier') return false;
  if (node.parent?.type === 'enumerator') return node.field === 'name';
  const isDeclared = node.field === 'declarator' && !node.enclosing('parameter_declaration');
  return isDeclared && !functionAround(c, name);
}
