import { defineRule, unsafeFix } from '../../engine/rule.js';
import { hasSpecifier } from '../../languages/c/declarations.js';
import { functionScopes } from '../../languages/c/scope/variables.js';
import { constEdit } from './shared/const-edits.js';
import { isOnlyReadThrough } from './shared/read-through.js';

export const constTarget = defineRule({
  id: 'const-target',
  group: 'defensive',
  level: 'may',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Make a local pointer point to `const` if it is only read through',
    reason:
      'A `const` to the left of the type tells the reader that the function does not change the ' +
      'data by way of this pointer. As with `const-parameter`, the rule is silent if the pointer ' +
      'escapes to a call, a macro or a pointer that is not `const`, or if a member that may be an ' +
      'array escapes. A declaration of several variables is not fixed, as they share the `const`.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'int\nwidth(void)\n{\n    Range * const range = current_range();\n    return range->max > 0;\n}\n',
        good: 'int\nwidth(void)\n{\n    const Range * const range = current_range();\n    return range->max > 0;\n}\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      for (const scope of functionScopes(context.c)) {
        for (const variable of scope.variables) {
          const { name, declaration, isParameter } = variable;
          // An `extern` one must keep the type of its definition.
          if (isParameter || hasSpecifier(declaration, 'extern')) continue;
          if (!isOnlyReadThrough(variable, scope, context)) continue;
          const isAlone = declaration.childrenOf('declarator').length === 1;
          const edit = isAlone ? constEdit(declaration) : undefined;
          context.report({
            at: name,
            message: `Make \`${name.first.text}\` point to \`const\`: it is only read through`,
            fix: edit && unsafeFix(edit),
          });
        }
      }
    },
  }),
});
