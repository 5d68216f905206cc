import { defineRule, unsafeFix } from '../../engine/rule.js';
import { derivation } from '../../languages/c/declarations.js';
import { operatorEffect } from '../../languages/c/scope/uses.js';
import { functionScopes, initialiserOf, type Variable } from '../../languages/c/scope/variables.js';
import type { Token } from '../../languages/c/token.js';
import { surroundingsOf } from '../../project/c/surroundings.js';
import { constAfter } from './shared/const-edits.js';

export const constPointer = defineRule({
  id: 'const-pointer',
  group: 'defensive',
  level: 'should',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Declare a local pointer that never changes as `* const`',
    reason:
      'A `const` to the right of the `*` tells the reader that the pointer keeps its first value, ' +
      'and lets the compiler catch a stray `p++`. The rule is silent if the address of the ' +
      'pointer is taken or a macro may assign it. It reads macros from the file and its headers. ' +
      "Where it finds no definition, it trusts Parrot's own families, such as `VTABLE_*`, and " +
      'takes any other upper-case name to assign its arguments.',
    section: 'pdd07, Defensive Programming',
    examples: [
      {
        bad: 'void\nreset(void)\n{\n    Range *range = current_range();\n    range->min = 0;\n}\n',
        good: 'void\nreset(void)\n{\n    Range * const range = current_range();\n    range->min = 0;\n}\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      for (const scope of functionScopes(context.c)) {
        for (const variable of scope.variables) {
          const star = starOfFixedPointer(variable);
          if (!star) continue;
          const { uses } = surroundingsOf(context);
          if (uses.passedEffect(variable) !== 'reads') continue;
          if ((uses.unpassedEffect(variable, scope) ?? 'reads') !== 'reads') continue;
          const name = variable.name.first.text;
          context.report({
            at: variable.name,
            message: `Declare this pointer \`* const ${name}\`, since it is never reassigned`,
            fix: unsafeFix(constAfter(star)),
          });
        }
      }
    },
  }),
});

/** The unqualified `*` of an initialised local pointer that no operator changes. */
function starOfFixedPointer(variable: Variable): Token | undefined {
  if (variable.isObscured || !initialiserOf(variable)) return undefined;
  const pointer = derivation(variable.name);
  if (pointer?.type !== 'pointer_declarator') return undefined;
  const isBare = pointer.first.next === pointer.child('declarator')?.first;
  const isFixed = isBare && variable.uses.every((use) => operatorEffect(use) === 'reads');
  return isFixed ? pointer.first : undefined;
}
