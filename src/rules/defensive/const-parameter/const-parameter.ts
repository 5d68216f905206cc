import { defineRule, type Fix, type RuleContext } from '../../../engine/rule.js';
import { isExported, type Signature } from '../../../languages/c/declarations.js';
import {
  type FunctionScope,
  functionScopes,
  type Variable,
} from '../../../languages/c/scope/variables.js';
import { addTo } from '../../../source/lists.js';
import type { Edit } from '../../../source/span.js';
import { fixAcross, prototypesReached } from '../../shared/signature-fixes.js';
import { constEdit, pointsToConst } from '../shared/const-edits.js';
import { isOnlyReadThrough } from '../shared/read-through.js';
import { type Freedom, freedomOf } from './signature-freedom.js';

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
        const inputs = scope.variables.filter((one) => isInput(one, scope, context));
        return inputs.length > 0 ? [{ signature, inputs }] : [];
      });
      for (const { signature, inputs } of candidates) {
        const freedom = freedomOf(signature, context);
        if (freedom) for (const input of inputs) report(input, signature, freedom, context);
      }
    },
  }),
});

function isInput(variable: Variable, scope: FunctionScope, context: RuleContext<Options>): boolean {
  const { declaration } = variable;
  if (declaration.type !== 'parameter_declaration') return false;
  return !NOT_AN_INPUT.test(declaration.first.text) && isOnlyReadThrough(variable, scope, context);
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
      else if (!pointsToConst(parameter)) return undefined;
    }
  }
  return fixAcross(byPath, ownPath);
}
