import { defineRule } from '../../engine/rule.js';
import { indentAdvice, reportMisplaced, SCOPE_OPTION } from './shared/report-indent.js';

export const indent = defineRule<{ scope: string }>({
  id: 'indent',
  group: 'layout',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  options: { scope: SCOPE_OPTION },
  docs: {
    summary: 'Indent four columns per level',
    reason:
      'Blocks, bodies without braces, members, initialisers, `pmclass` bodies and op bodies each ' +
      'add a level; `else if` and `#if` add none, and `extern "C"` may. A statement that is out of ' +
      'place is one finding, and its fix takes along its continuation lines, its comments and all ' +
      'that is rightly indented under it. POD stays in column 0. The actions of a grammar are ' +
      'not checked, and macro bodies are left to `macro-body-indent`.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nstep(void)\n{\n  if (ready)\n    run();\n}\n',
        good: 'void\nstep(void)\n{\n    if (ready)\n        run();\n}\n',
      },
    ],
  },
  create: (context) => ({
    file: () =>
      reportMisplaced(context, {
        role: 'statement',
        scope: context.options.scope,
        message: ({ expected, actual }) => indentAdvice(expected, actual),
      }),
  }),
});
