import { defineRule } from '../../engine/rule.js';
import { columns, reportMisplaced, SCOPE_OPTION } from './shared/report-indent.js';

export const labelIndent = defineRule<{ scope: string }>({
  id: 'label-indent',
  group: 'layout',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  options: { scope: SCOPE_OPTION },
  docs: {
    summary: 'Put a label or `case` two columns left of the code it labels',
    reason:
      'Labels then stand out without costing the code a level. Where every `case` of a `switch` ' +
      'has its code on the same line, the lines may be indented a full level instead.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nstep(void)\n{\n    switch (state) {\n    case READY:\n        run();\n    }\n}\n',
        good: 'void\nstep(void)\n{\n    switch (state) {\n      case READY:\n        run();\n    }\n}\n',
      },
    ],
  },
  create: (context) => ({
    file: () =>
      reportMisplaced(context, {
        role: 'label',
        scope: context.options.scope,
        message: ({ expected, actual }) => `Indent this label ${columns(expected)}, not ${actual}`,
      }),
  }),
});
