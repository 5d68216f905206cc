import { type CType, declaredType } from '../../../languages/c/scope/declared-types.js';
import {
  type ExpressionTypes,
  isNumber,
  isSettled,
} from '../../../languages/c/scope/expression-types.js';
import {
  operatorEffect,
  receiverOf,
  type Uses,
  withParentheses,
} from '../../../languages/c/scope/uses.js';
import { type CNode, withoutParentheses } from '../../../languages/c/syntax/node.js';

/** A test that needs macros or types, and so may need headers. */
export type Proviso = (knowledge: { uses: Uses; types: ExpressionTypes }) => boolean;

/** Where a value is only tested or thrown away. */
const TESTS = new Set([
  ...['if_statement', 'while_statement', 'do_statement', 'for_statement', 'switch_statement'],
  ...['expression_statement', 'unary_expression', 'sizeof_expression'],
]);

/** Follows the uses of a pointer to see whether it could point to `const`. */
export class ReadThrough {
  /** Something is read through the pointer. */
  isRead = false;
  /** The pointer is cast, stored or returned. */
  isConverted = false;
  /** What must hold besides, for the uses that `allows` has passed. */
  readonly provisos: Proviso[] = [];

  allows(use: CNode): boolean {
    return operatorEffect(use) !== 'anything' && this.#pointer(use);
  }

  /** An expression whose value points to the same thing as the pointer. */
  #pointer(expression: CNode): boolean {
    const node = withParentheses(expression);
    const { parent, field } = node;
    if (!parent) return false;
    if (isAccess(parent, node)) {
      this.isRead = true;
      return this.#part(parent);
    }
    if (isOnlyTested(node)) return true;
    if (field === 'left' && parent.type === 'assignment_expression') return this.#pointer(parent);
    if (parent.type === 'update_expression') return this.#pointer(parent);
    if (passesValueOn(parent)) {
      if (parent.operator?.text === '-' && field === 'right') return true;
      return this.#pointer(parent);
    }
    if (!hasTarget(node)) return false;
    this.isRead = true;
    this.isConverted = true;
    const mayBeDistance = withoutParentheses(node).operator?.text === '-';
    this.provisos.push(({ types }) => {
      const target = targetOf(node, types);
      return takesConst(target, types) || (mayBeDistance && !!target && isNumber(target));
    });
    return parent.type !== 'assignment_expression' || this.#pointer(parent);
  }

  /** An object that is reached through the pointer. */
  #part(expression: CNode): boolean {
    const node = withParentheses(expression);
    const { parent } = node;
    if (!parent || operatorEffect(node) !== 'reads') return false;
    if (isAccess(parent, node)) return this.#part(parent);
    if (isOnlyTested(node) || node.field === 'function') return true;
    if (isWrittenThrough(node)) return false;
    this.provisos.push(({ uses, types }) => {
      if (isTakenSafely(node, types)) return true;
      // An array would decay to a pointer to `const`.
      const type = types.of(node);
      if (!type || !isSettled(type) || type.layers[0] === 'array') return false;
      const receiver = receiverOf(node);
      if (!receiver || !uses.macros.mayBeMacro(receiver.name)) return true;
      return uses.argumentEffect(node) === 'reads' && !isWrittenThrough(withCall(node));
    });
    return true;
  }
}

function isAccess(parent: CNode, operand: CNode): boolean {
  if (operand.field !== 'argument') return false;
  if (parent.type === 'pointer_expression') return parent.operator?.text === '*';
  return parent.type === 'field_expression' || parent.type === 'subscript_expression';
}

function isOffset({ type, operator }: CNode): boolean {
  return type === 'binary_expression' && (operator?.text === '+' || operator?.text === '-');
}

function passesValueOn(parent: CNode): boolean {
  const { type } = parent;
  return isOffset(parent) || type === 'conditional_expression' || type === 'comma_expression';
}

function isOnlyTested({ parent, field }: CNode): boolean {
  if (!parent || field === 'condition' || field === 'index') return true;
  if (parent.type === 'binary_expression') return !isOffset(parent);
  if (parent.type === 'comma_expression') return field === 'left';
  if (parent.type === 'assignment_expression') {
    return field === 'right' && parent.operator?.text !== '=';
  }
  return TESTS.has(parent.type);
}

/** `*(p->data + 1) = 0` and `((Foo *)p->data)->n++` change what a reader counts as part of `*p`. */
function isWrittenThrough(expression: CNode): boolean {
  const node = withParentheses(expression);
  const { parent } = node;
  if (operatorEffect(node) !== 'reads') return true;
  if (!parent) return false;
  const leadsOn = isAccess(parent, node) || isOffset(parent) || parent.type === 'cast_expression';
  return leadsOn && isWrittenThrough(parent);
}

function withCall(argument: CNode): CNode {
  return argument.parent?.parent ?? argument;
}

function hasTarget({ parent }: CNode): boolean {
  return /^(?:cast_expression|init_declarator|assignment_expression|return_statement)$/.test(
    parent?.type ?? '',
  );
}

/** The type that a value is converted to where it stands. */
function targetOf({ parent }: CNode, types: ExpressionTypes): CType | undefined {
  if (parent?.type === 'init_declarator') {
    return parent.parent && types.expand(declaredType(parent.parent, parent));
  }
  if (parent?.type !== 'return_statement') return types.of(parent);
  const definition = parent.enclosing('function_definition');
  return definition && types.inner(declaredType(definition, definition.child('declarator')));
}

/** A pointer to `const` data. */
function takesConst(target: CType | undefined, types: ExpressionTypes): boolean {
  return target?.layers.length === 1 && types.inner(target)?.isConst === true;
}

/** Whether a value ends up as a number or a pointer to `const`, which even an array may. */
function isTakenSafely(expression: CNode, types: ExpressionTypes): boolean {
  const node = withParentheses(expression);
  if (isOnlyTested(node)) return true;
  if (node.parent && passesValueOn(node.parent)) return isTakenSafely(node.parent, types);
  const target = hasTarget(node) ? targetOf(node, types) : undefined;
  return target !== undefined && (isNumber(target) || takesConst(target, types));
}
