import { defineRule, type Fix, type RuleContext, unsafeFix } from '../../../engine/rule.js';
import {
  hasSpecifier,
  innerDeclarator,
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
import { type Edit, insert } from '../../../source/span.js';
import { constAfter } from '../shared/const-after.js';
import { ReadThrough } from './read-through.js';
import { type Freedom, isExported, SignatureFreedom } from './signature-freedom.js';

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
      'The fix changes the definition together with its prototypes. It is not offered if a ' +
      'prototype is in another file or in a `HEADERIZER` block: add the `const` by hand, then ' +
      'edit the prototype or run `make headerizer`.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'static int\nis_empty(ARGIN(Queue *queue))\n{\n    return queue->count == 0;\n}\n',
        good: 'static int\nis_empty(ARGIN(const Queue *queue))\n{\n    return queue->count == 0;\n}\n',
      },
    ],
  },
  create: (context) => ({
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

/**
 * What makes the target of a pointer parameter `const`. Undefined if it is already, or cannot be.
 */
function constEdit(parameter: CNode): Edit | undefined {
  const type = parameter.child('type');
  const steps: CNode[] = [];
  for (let node = parameter.child('declarator'); node; node = innerDeclarator(node)) {
    if (node.type !== 'identifier') steps.push(node);
  }
  const own = steps.pop();
  const isPointer = (node: CNode): boolean => node.type.endsWith('pointer_declarator');
  if (!type || !own || !steps.every(isPointer)) return undefined;
  if (!isPointer(own) && !own.type.endsWith('array_declarator')) return undefined;
  const target = steps.at(-1);
  if (hasSpecifier(target ?? parameter, 'const') || hasSpecifier(parameter, 'volatile')) {
    return undefined;
  }
  if (!target) return hasSpecifier(type, 'const') ? undefined : insert(type.start, 'const ');
  return constAfter(target.first);
}

function report(
  input: Variable,
  signature: Signature,
  freedom: Freedom,
  context: RuleContext<Options>,
): void {
  const hasPrototype = freedom.hasOtherPrototypes || freedom.prototypes.length > 0;
  const where = hasPrototype ? ', here and in the prototype' : '';
  context.report({
    at: input.name,
    message: `Make \`${input.name.first.text}\` point to \`const\`${where}: it is only read through`,
    fix: freedom.hasOtherPrototypes ? undefined : fixOf(input, signature, freedom),
  });
}

function fixOf(input: Variable, definition: Signature, { prototypes }: Freedom): Fix | undefined {
  const { children } = definition.parameters;
  const position = children.indexOf(input.declaration);
  const edits = [definition, ...prototypes].map(({ parameters }) => {
    const parameter = parameters.children[position];
    return parameter && parameters.children.length === children.length
      ? constEdit(parameter)
      : undefined;
  });
  return edits.every((edit) => edit !== undefined) ? unsafeFix(...edits) : undefined;
}
