import { defineRule, type Fix, type RuleContext } from '../../../engine/rule.js';
import {
  hasSpecifier,
  innerDeclarator,
  isExported,
  type Signature,
} from '../../../languages/c/declarations.js';
import { declaredType } from '../../../languages/c/scope/declared-types.js';
import { IMPLICIT_VARIABLES } from '../../../languages/c/scope/parrot-macros.js';
import {
  type FunctionScope,
  functionScopes,
  type Variable,
} from '../../../languages/c/scope/variables.js';
import type { CNode } from '../../../languages/c/syntax/node.js';
import { surroundingsOf } from '../../../project/c/surroundings.js';
import { addTo } from '../../../source/lists.js';
import { type Edit, insert } from '../../../source/span.js';
import { fixAcross, prototypesReached } from '../../shared/signature-fixes.js';
import { constAfter } from '../shared/const-after.js';
import { ReadThrough } from './read-through.js';
import { type Freedom, SignatureFreedom } from './signature-freedom.js';

interface Options {
  exported: boolean;
}

/** Wrappers that say the function writes through the parameter, frees it or ignores it. */
const NOT_AN_INPUT = /^(?:ARG(?:MOD|OUT|FREE)|SHIM)/;

export const constParameter = defineRule<Options>({
  id: 'const-parameter',
  group: 'defensive',
  level: 'should',
  languages: ['c'],
  fixes: ['unsafe'],
  options: {
    exported: {
      default: false,
      description:
        'Check exported functions too, though code outside the project may use them as callbacks',
    },
  },
  docs: {
    summary: 'Make a pointer parameter `const` if the function only reads through it',
    reason:
      'The `const` tells callers and the compiler that the data is an input. The rule is silent ' +
      'if the pointer escapes to a call, a macro or a pointer that is not `const`, if a member ' +
      'that may be an array escapes, or if the parameter is `ARGMOD`, `ARGOUT` or `ARGFREE`. It ' +
      'is also silent where the signature is fixed: in a PMC method, in a function that is used ' +
      'as a callback or defined twice, and by default in an exported function.\n\n' +
      'The fix changes the definition together with all its prototypes, its `HEADERIZER` block ' +
      'and its `=item`, or else none of them.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'static int\nis_empty(ARGIN(Queue *queue))\n{\n    return queue->count == 0;\n}\n',
        good: 'static int\nis_empty(ARGIN(const Queue *queue))\n{\n    return queue->count == 0;\n}\n',
      },
    ],
  },
  create: (context) => ({
    reachedFromElsewhere: () => prototypesReached(context.c),
    file() {
      const candidates = functionScopes(context.c).flatMap((scope) => {
        const { signature } = scope;
        if (signature?.role !== 'function' || signature.name.text === 'main') return [];
        if (!context.options.exported && isExported(signature)) return [];
        const inputs = scope.variables.filter((one) => isOnlyRead(one, scope, context));
        return inputs.length > 0 ? [{ signature, inputs }] : [];
      });
      if (candidates.length === 0) return;
      const freedoms = new SignatureFreedom(context);
      for (const { signature, inputs } of candidates) {
        const freedom = freedoms.of(signature);
        if (freedom) for (const input of inputs) report(input, signature, freedom, context);
      }
    },
  }),
});

function isOnlyRead(
  variable: Variable,
  scope: FunctionScope,
  context: RuleContext<Options>,
): boolean {
  const { declaration, name } = variable;
  if (declaration.type !== 'parameter_declaration' || variable.isObscured) return false;
  if (NOT_AN_INPUT.test(declaration.first.text) || !constEdit(declaration)) return false;
  if (IMPLICIT_VARIABLES.has(name.first.text)) return false;
  const flow = new ReadThrough();
  if (!variable.uses.every((use) => flow.allows(use)) || !flow.isRead) return false;
  const surroundings = surroundingsOf(context);
  const { uses, types } = surroundings;
  const target = types.inner(declaredType(declaration, variable.declarator));
  const layer = target?.layers[0];
  // A typedef may hold the `const` already.
  if (target?.isConst && !layer) return false;
  // C89 cannot add `const` to a pointer to an array, nor to one to a function.
  if (layer === 'array' || layer === 'function' || isOpaqueArray(declaration)) return false;
  // With two levels, a pointer to `const` data still would not take it.
  if (layer === 'pointer' && flow.isConverted) return false;
  return (
    flow.provisos.every((holds) => holds(surroundings)) && !uses.unpassedEffect(variable, scope)
  );
}

function isOpaqueArray(parameter: CNode): boolean {
  return /^(?:va_list|(?:sig)?jmp_buf|mp[zfq]_t)$/.test(parameter.child('type')?.first.text ?? '');
}

/** What a parameter points to: the last star before its own, or else its type. */
function targetOf(parameter: CNode): { node: CNode; isConst: boolean } | undefined {
  const type = parameter.child('type');
  const steps: CNode[] = [];
  for (let node = parameter.child('declarator'); node; node = innerDeclarator(node)) {
    if (node.type !== 'identifier') steps.push(node);
  }
  const own = steps.pop();
  if (!type || !own || !steps.every(isPointer)) return undefined;
  if (!isPointer(own) && !own.type.endsWith('array_declarator')) return undefined;
  const star = steps.at(-1);
  const isConst = (star ? [star] : [parameter, type]).some((node) => hasSpecifier(node, 'const'));
  return { node: star ?? type, isConst };
}

const isPointer = ({ type }: CNode): boolean => type.endsWith('pointer_declarator');

/** What makes the target of a parameter `const`. Undefined if it is already, or cannot be. */
function constEdit(parameter: CNode): Edit | undefined {
  const target = targetOf(parameter);
  if (!target || target.isConst || hasSpecifier(parameter, 'volatile')) return undefined;
  const { node } = target;
  return isPointer(node) ? constAfter(node.first) : insert(node.start, 'const ');
}

function report(
  input: Variable,
  signature: Signature,
  freedom: Freedom,
  context: RuleContext<Options>,
): void {
  const where = freedom.hasPrototype ? ', here and in the prototype' : '';
  context.report({
    at: input.name,
    message: `Make \`${input.name.first.text}\` point to \`const\`${where}: it is only read through`,
    fix: fixOf(input, signature, freedom, context.path),
  });
}

function fixOf(
  { declaration }: Variable,
  definition: Signature,
  { prototypes }: Freedom,
  ownPath: string,
): Fix | undefined {
  const own = constEdit(declaration);
  if (!own || !prototypes) return undefined;
  const { children } = definition.parameters;
  const position = children.indexOf(declaration);
  const byPath = new Map<string, Edit[]>([[ownPath, [own]]]);
  for (const [path, signatures] of prototypes) {
    for (const { parameters } of signatures) {
      // `f()` says nothing of its parameters.
      if (parameters.children.length === 0) continue;
      const parameter = parameters.children[position];
      if (!parameter || parameters.children.length !== children.length) return undefined;
      const edit = constEdit(parameter);
      if (edit) addTo(byPath, path, edit);
      else if (!targetOf(parameter)?.isConst) return undefined;
    }
  }
  return fixAcross(byPath, ownPath);
}
