import { defineRule } from '../../engine/rule.js';
import { entitiesOf } from './shared/entities.js';
import { isDefinition, isReadOnly } from './shared/globals.js';

export const globalAccess = defineRule({
  id: 'global-access',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  docs: {
    summary: "Declare a global variable only in its subsystem's own headers",
    reason:
      'Other subsystems are to reach a global through functions or macros of the API. They can ' +
      'reach it directly only by way of an `extern` declaration, so that belongs in ' +
      '`foo_private.h` or `foo_globals.h`. Constants pass, and so does a variable that the same ' +
      'file defines.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        path: 'include/stack.h',
        bad: 'extern int stack_depth;\n',
        good: 'int stack_depth(void);\n',
      },
    ],
  },
  create: ({ c, path, report }) => ({
    file() {
      if (/_(?:private|globals)\.h$/.test(path)) return;
      const variables = entitiesOf(c).filter(({ kind }) => kind === 'variable');
      const defined = new Set(variables.filter(isDefinition).map(({ name }) => name.text));
      for (const variable of variables) {
        const { name } = variable;
        if (defined.has(name.text) || isReadOnly(variable)) continue;
        const message = `Reach \`${name.text}\` through a function, or declare it in a private header`;
        report({ at: name, message });
      }
    },
  }),
});
