import { defineRule } from '../../engine/rule.js';
import { derivation, hasSpecifier } from '../../languages/c/declarations.js';
import { IMPLICIT_VARIABLES } from '../../languages/c/scope/parrot-macros.js';
import { operatorEffect, withParentheses } from '../../languages/c/scope/uses.js';
import {
  type FunctionScope,
  functionScopes,
  initialiserOf,
  type Variable,
} from '../../languages/c/scope/variables.js';
import type { CNode } from '../../languages/c/syntax/node.js';
import { isCompiledWith } from '../../languages/c/token.js';
import { type Surroundings, surroundingsOf } from '../../project/c/surroundings.js';
import { between, partitionPoint, type Span } from '../../source/span.js';

/** A macro may run the statements that it is handed any number of times. */
const LOOPS = new Set([
  ...['for_statement', 'while_statement', 'do_statement'],
  ...['macro_loop', 'argument_list'],
]);
const CONSTANT_NAME = /^(?:NULL|PMCNULL|STRINGNULL|TRUE|FALSE)$/;

export const innermostScope = defineRule({
  id: 'innermost-scope',
  group: 'defensive',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Declare a variable in the innermost block that uses it',
    reason:
      'A variable that is visible after its last use makes the reader look for uses that are not ' +
      'there. The rule reports a local whose uses all lie in one inner block, or in several that ' +
      'each set it before they read it. It does so only where the ' +
      'move keeps the meaning. So it is silent if the variable may carry a value around a loop, if ' +
      'its initialiser is not a constant, if its address may outlive the block, or if a macro ' +
      'names it.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'void\nrun(int n)\n{\n    int i;\n    if (n > 0) {\n        for (i = 0; i < n; i++)\n            step(i);\n    }\n}\n',
        good: 'void\nrun(int n)\n{\n    if (n > 0) {\n        int i;\n        for (i = 0; i < n; i++)\n            step(i);\n    }\n}\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      for (const scope of functionScopes(context.c)) {
        for (const variable of scope.variables) {
          const advice = adviceFor(variable, scope);
          if (advice && isPlainValue(variable, scope, surroundingsOf(context)))
            context.report({ at: variable.name, message: advice });
        }
      }
    },
  }),
});

function adviceFor(variable: Variable, scope: FunctionScope): string | undefined {
  if (variable.uses.length === 0 || variable.isParameter || variable.isObscured) return undefined;
  const name = variable.name.first.text;
  const block = innerBlockFor(variable, scope);
  const blocks = block ? [block] : separateBlocksFor(variable, scope);
  if (blocks.length === 0 || !isMovable(variable)) return undefined;
  if (block)
    return `Declare \`${name}\` in the block that opens on line ${block.first.line}, which holds all its uses`;
  return `Declare \`${name}\` in each of the ${blocks.length} blocks that use it: no value passes between them`;
}

/** The innermost block that the variable could move to. */
function innerBlockFor(variable: Variable, scope: FunctionScope): CNode | undefined {
  const { uses, name } = variable;
  const last = uses.at(-1) as CNode;
  let isRepeated = false;
  let innermost: CNode | undefined;
  for (const node of pathTo(uses[0] as CNode, variable)) {
    if (node.end < last.end) break;
    isRepeated ||= LOOPS.has(node.type);
    if (!canDeclare(node, variable, scope)) continue;
    // A `goto` may go back to a label above the block.
    const mayRunAgain = isRepeated || hasLabelIn(between(name, node), scope);
    if (!mayRunAgain || isSetOnEntry(uses, node)) innermost = node;
  }
  return innermost;
}

/** Blocks that hold all the uses between them, and that each set the variable before they read it. */
function separateBlocksFor(variable: Variable, scope: FunctionScope): CNode[] {
  const blocks: CNode[] = [];
  for (let { uses } = variable; uses[0]; ) {
    const rest = uses;
    const block = pathTo(uses[0], variable).find(
      (node) => canDeclare(node, variable, scope) && isSetOnEntry(rest, node),
    );
    if (!block) return [];
    blocks.push(block);
    uses = uses.filter(({ start }) => start >= block.end);
  }
  return blocks;
}

/** The nodes between the variable's scope and one of its uses, outermost first. */
function pathTo(use: CNode, { scope }: Variable): CNode[] {
  const path: CNode[] = [];
  for (let node = use.parent; node && node !== scope; node = node.parent) path.push(node);
  return path.reverse();
}

/** A `goto` to a label inside the block would jump over the declaration. */
function canDeclare(node: CNode, { name }: Variable, scope: FunctionScope): boolean {
  return (
    canHoldDeclarations(node) && isCompiledWith(name.first, node.first) && !hasLabelIn(node, scope)
  );
}

function hasLabelIn({ start, end }: Span, { labels }: FunctionScope): boolean {
  const next = labels[partitionPoint(labels, (label) => label.start < start)];
  return next !== undefined && next.start < end;
}

function canHoldDeclarations({ type, parent, children }: CNode): boolean {
  if (type !== 'compound_statement' || parent?.type === 'argument_list') return false;
  return parent?.type !== 'switch_statement' && children[0]?.type !== 'case_statement';
}

function isMovable(variable: Variable): boolean {
  const { declaration, name, uses } = variable;
  const kind = derivation(name)?.type ?? 'pointer_declarator';
  const initialiser = initialiserOf(variable);
  return (
    kind === 'pointer_declarator' &&
    (!initialiser || isConstantExpression(initialiser)) &&
    !hasSpecifier(declaration, 'extern') &&
    !hasSpecifier(declaration, 'static') &&
    !hasSpecifier(declaration, 'volatile') &&
    !IMPLICIT_VARIABLES.has(name.first.text) &&
    uses.every((use) => operatorEffect(use) !== 'anything' && !isMemberOwner(use))
  );
}

/** `box.name` may be an array, so that `f(box.name)` passes an address with no `&`. */
function isMemberOwner(use: CNode): boolean {
  const { parent } = withParentheses(use);
  return parent?.type === 'field_expression' && parent.operator?.text === '.';
}

function isConstantExpression(node: CNode): boolean {
  if (node.type.endsWith('_literal') || node.type === 'sizeof_expression') return true;
  if (node.type === 'identifier') return CONSTANT_NAME.test(node.first.text);
  const isOperation = /^(?:unary|binary|parenthesized|cast)_expression$/.test(node.type);
  return (
    isOperation && node.children.every((one) => one.field === 'type' || isConstantExpression(one))
  );
}

/** Whether each run of a block gives the variable a value before it reads one. */
function isSetOnEntry(uses: readonly CNode[], block: CNode): boolean {
  const [first, second] = uses;
  const assignment = first?.field === 'left' ? first.parent : undefined;
  if (assignment?.operator?.text !== '=' || (second && second.start < assignment.end)) return false;
  if (!isCompiledWith(assignment.first, block.first)) return false;
  let statement = assignment;
  while (statement.parent && statement.parent !== block) {
    if (!isAlwaysReached(statement, statement.parent)) return false;
    statement = statement.parent;
  }
  return true;
}

function isAlwaysReached({ field }: CNode, { type, operator }: CNode): boolean {
  switch (type) {
    case 'expression_statement':
    case 'parenthesized_expression':
    case 'comma_expression':
    case 'unary_expression':
      return true;
    case 'assignment_expression':
      return field === 'right';
    case 'binary_expression':
      return field === 'left' || (operator?.text !== '&&' && operator?.text !== '||');
    case 'for_statement':
      return field === 'initializer';
    case 'if_statement':
    case 'while_statement':
    case 'switch_statement':
      return field === 'condition';
    default:
      return false;
  }
}

/** No macro names it or takes its address, and no typedef makes it an array. */
function isPlainValue(variable: Variable, scope: FunctionScope, { uses }: Surroundings): boolean {
  const passed = uses.passedEffect(variable);
  if (passed === 'anything' || uses.unpassedEffect(variable, scope)) return false;
  // If it is ever assigned, it is no array.
  return (
    passed === 'assigns' ||
    initialiserOf(variable) !== undefined ||
    variable.uses.some((use) => operatorEffect(use) === 'assigns')
  );
}
