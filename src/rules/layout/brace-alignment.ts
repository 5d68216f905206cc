import { defineRule } from '../../engine/rule.js';
import { columns, reportMisplaced } from './shared/report-indent.js';

export const braceAlignment = defineRule({
  id: 'brace-alignment',
  group: 'layout',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Put a closing brace under the start of its statement',
    reason:
      'The eye finds the end of a block by running down from its start. A brace that follows ' +
      'other code on its line is not checked.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nstep(void)\n{\n    if (ready) {\n        run();\n        }\n}\n',
        good: 'void\nstep(void)\n{\n    if (ready) {\n        run();\n    }\n}\n',
      },
    ],
  },
  create: (context) => ({
    file: () =>
      reportMisplaced(context, {
        role: 'close',
        message: ({ expected, actual }) =>
          `Put \`}\` under the start of its statement: indent it ${columns(expected)}, not ${actual}`,
      }),
  }),
});
