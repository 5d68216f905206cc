import type { CFile } from '../../../languages/c/c-file.js';
import { isParameterOf, type Macro, macroOf } from '../../../languages/c/directives.js';
import { ASSIGNMENT_OPERATORS } from '../../../languages/c/keywords.js';
import { PRECEDENCE } from '../../../languages/c/recognize/operators.js';
import { withParentheses } from '../../../languages/c/scope/uses.js';
import { type CNode, withoutParentheses } from '../../../languages/c/syntax/node.js';
import { isMemberOperator, outsideBrackets } from '../../../languages/c/token.js';
import { type Edit, replace } from '../../../source/span.js';

/** Comparisons that return less than, equal to or more than zero. */
export const THREE_WAY_FUNCTIONS: readonly string[] = [
  ...['strcmp', 'strncmp', 'strcasecmp', 'strncasecmp', 'strcoll', 'memcmp', 'wcscmp', 'wcsncmp'],
  ...['stricmp', 'strnicmp', '_stricmp', '_strnicmp'],
  ...['Parrot_str_compare', 'STRING_compare', 'string_compare'],
];

export function calleeName(node: CNode): string | undefined {
  const callee = node.type === 'call_expression' ? node.children[0] : undefined;
  return callee?.type === 'identifier' ? callee.first.text : undefined;
}

function isCondition({ field, parent }: CNode): boolean {
  // The left of GNU's `a ?: b` is the result too.
  if (parent?.type === 'conditional_expression' && !parent.child('consequence')) return false;
  return field === 'condition' && !/^(?:switch_statement|macro_loop)$/.test(parent?.type ?? '');
}

function isLogical({ type, operator }: CNode): boolean {
  if (type === 'unary_expression') return operator?.text === '!';
  return operator?.text === '&&' || operator?.text === '||';
}

/** For `a` in `if (!a && b)`, the whole condition. Only `!`, `&&` and `||` may lie between. */
export function conditionAround(node: CNode): CNode | undefined {
  const outer = withParentheses(node);
  if (isCondition(outer)) return outer;
  return outer.parent && isLogical(outer.parent) ? conditionAround(outer.parent) : undefined;
}

/** Whether a value is used as a boolean. */
export function isTested(node: CNode): boolean {
  const outer = withParentheses(node);
  return isCondition(outer) || (outer.parent !== undefined && isLogical(outer.parent));
}

/** The `!` expression whose operand this is. */
export function negationOf(node: CNode): CNode | undefined {
  const { parent } = withParentheses(node);
  return parent?.type === 'unary_expression' && isLogical(parent) ? parent : undefined;
}

export interface Equality {
  readonly isEqual: boolean;
  readonly constant: CNode;
  readonly value: CNode;
}

/** `value == CONSTANT` or `!=`, either way around. */
export function equalityWith(node: CNode, constants: ReadonlySet<string>): Equality | undefined {
  const operator = node.operator?.text;
  const [left, right] = node.children;
  if ((operator !== '==' && operator !== '!=') || !left || !right) return undefined;
  const isConstant = (operand: CNode): boolean => {
    const { first, last } = withoutParentheses(operand);
    return first === last && constants.has(first.text);
  };
  if (isConstant(left) === isConstant(right)) return undefined;
  const [constant, value] = isConstant(right) ? [right, left] : [left, right];
  return { isEqual: operator === '==', constant, value };
}

/**
 * Edits that keep only one part of an expression, with new text around it. Undefined if a comment
 * or directive would be lost, or separated from what it belongs to, or if the uses of a macro
 * could give the new text another meaning.
 */
export function keepOnly(
  c: CFile,
  whole: CNode,
  part: CNode,
  [before, after]: readonly [string, string],
): Edit[] | undefined {
  const head = { start: whole.start, end: part.start };
  const tail = { start: part.end, end: whole.end };
  const losesText = [head, tail].some(
    (span) =>
      c.commentsIn(span).length > 0 ||
      c.tokensIn(span).some(({ directive }) => directive !== whole.first.directive),
  );
  if (losesText || whole.first.branch !== whole.last.branch) return undefined;
  if (expandsLoosely(part, c)) return undefined;
  if (whole.first.directive && !isSelfContained(whole, c)) return undefined;
  const lead = whole.first.previous;
  const gap = lead?.end === whole.start && lead.kind !== 'punct' ? ' ' : '';
  return [replace(head, gap + before), replace(tail, after)];
}

/**
 * Whether an expression in a macro's body binds the same way in every use of the macro. `p == NULL`
 * does not, as `p` may be `a + 1`. Nor does one at an end of the body: in `1 + M(p)`, the `+` takes
 * a part of it.
 */
function isSelfContained(expression: CNode, c: CFile): boolean {
  const { first, start, end } = expression;
  const macro = first.directive && macroOf(first.directive);
  const isAtEdge = start === macro?.body[0]?.start || end === macro?.body.at(-1)?.end;
  if (isAtEdge || c.macros.copies(first)) return false;
  return c.tokensIn(expression).every(({ text, previous, next }) => {
    if (text === '##') return false;
    const isParameter = isParameterOf(macro, text) || text === '__VA_ARGS__';
    if (!isParameter || previous?.text === '#' || isMemberOperator(previous)) return true;
    const isInside = previous !== undefined && previous.start >= start;
    return isInside && '([,'.includes(previous.text) && '),]'.includes(next?.text ?? ')');
  });
}

/** With `#define END p + n`, `END == NULL` is not the same as `!END`. */
function expandsLoosely(operand: CNode, c: CFile): boolean {
  const name = operand.type === 'identifier' ? operand.first.text : calleeName(operand);
  return name !== undefined && c.macros.definitions(name).some(hasLooseOperator);
}

function hasLooseOperator({ body }: Macro): boolean {
  // A first token such as `-` or `*` is a prefix.
  const [, ...rest] = outsideBrackets(body);
  return rest.some(
    ({ text }) => PRECEDENCE.has(text) || ASSIGNMENT_OPERATORS.has(text) || text === '?',
  );
}
