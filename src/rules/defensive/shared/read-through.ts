import { type CType, declaredType } from '../../../languages/c/scope/declared-types.js';
import {
  type ExpressionTypes,
  isNumber,
  isSettled,
} from '../../../languages/c/scope/expression-types.js';
import { IMPLICIT_VARIABLES } from '../../../languages/c/scope/parrot-macros.js';
import {
  operatorEffect,
  receiverOf,
  type Uses,
  withParentheses,
} from '../../../languages/c/scope/uses.js';
import type { FunctionScope, Variable } from '../../../languages/c/scope/variables.js';
import { type CNode, withoutParentheses } from '../../../languages/c/syntax/node.js';
import { surroundingsOf } from '../../../project/c/surroundings.js';
import type { FileContext } from '../../../project/per-file.js';
import { constEdit } from './const-edits.js';

/** Types of the system's headers that are arrays, though they do not look it. */
const OPAQUE_ARRAY = /^(?:va_list|(?:sig)?jmp_buf|mp[zfq]_t)$/;

/** Whether a parameter or a local does not point to `const`, but could. */
export function isOnlyReadThrough(
  variable: Variable,
  scope: FunctionScope,
  context: FileContext,
): boolean {
  const { declaration, declarator, name } = variable;
  if (variable.isObscured || IMPLICIT_VARIABLES.has(name.first.text)) return false;
  if (!constEdit(declaration, declarator)) return false;
  const flow = new ReadThrough();
  if (!variable.uses.every((use) => flow.allows(use)) || !flow.isRead) return false;
  const surroundings = surroundingsOf(context);
  const { uses, types } = surroundings;
  const declared = declaredType(declaration, declarator);
  const target = types.inner(declared);
  const layer = target?.layers[0];
  // A typedef may hold the `const` already.
  if (target?.isConst && !layer) return false;
  // C89 cannot add `const` to a pointer to an array, nor to one to a function.
  if (layer === 'array' || layer === 'function' || OPAQUE_ARRAY.test(declared.base)) return false;
  // `char * const *` does not convert to `const char **`.
  if (layer === 'pointer' && flow.isConverted) return false;
  return (
    flow.conditions.every((holds) => holds(surroundings)) && !uses.unpassedEffect(variable, scope)
  );
}

/** A test that needs macros or types, and so may need headers. */
type Condition = (knowledge: { uses: Uses; types: ExpressionTypes }) => boolean;

/** Where a value is only tested or thrown away. */
const TESTS = new Set([
  ...['if_statement', 'while_statement', 'do_statement', 'for_statement', 'switch_statement'],
  ...['expression_statement', 'unary_expression', 'sizeof_expression'],
]);

/** Follows the uses of a pointer to see whether it could point to `const`. */
class ReadThrough {
  /** Something is read through the pointer. */
  isRead = false;
  /** The pointer is cast, stored or returned. */
  isConverted = false;
  /** What must also hold for the uses that `allows` has passed. They are tested last. */
  readonly conditions: Condition[] = [];

  allows(use: CNode): boolean {
    return operatorEffect(use) !== 'anything' && this.#pointer(use);
  }

  /** An expression that points where the pointer does: `p`, `p + 1`, `p++`. */
  #pointer(expression: CNode): boolean {
    const node = withParentheses(expression);
    const { parent, field } = node;
    // `0[p]` is `p[0]`, and may be written to.
    if (!parent || field === 'index') return false;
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
    this.conditions.push(({ types }) => {
      const target = convertedType(node, types);
      return takesConst(target, types) || (mayBeDistance && !!target && isNumber(target));
    });
    return parent.type !== 'assignment_expression' || this.#pointer(parent);
  }

  /** An object that is reached through the pointer: `*p`, `p->next`, `p[1].size`. */
  #part(expression: CNode): boolean {
    const node = withParentheses(expression);
    const { parent } = node;
    if (!parent || operatorEffect(node) !== 'reads') return false;
    if (isAccess(parent, node)) return this.#part(parent);
    if (isOnlyTested(node) || node.field === 'function') return true;
    if (isWrittenThrough(node)) return false;
    this.conditions.push(({ uses, types }) => {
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

/** `*(p->data + 1) = 0` would compile with a `const` on `p`, but that `const` would mislead. */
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
function convertedType({ parent }: CNode, types: ExpressionTypes): CType | undefined {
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

/** Whether a value ends up in a number or a pointer to `const`. Even a `const` array can do that. */
function isTakenSafely(expression: CNode, types: ExpressionTypes): boolean {
  const node = withParentheses(expression);
  if (isOnlyTested(node)) return true;
  if (node.parent && passesValueOn(node.parent)) return isTakenSafely(node.parent, types);
  const target = hasTarget(node) ? convertedType(node, types) : undefined;
  return target !== undefined && (isNumber(target) || takesConst(target, types));
}
