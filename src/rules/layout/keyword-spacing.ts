import { defineRule } from '../../engine/rule.js';
import { through } from '../../source/span.js';
import { DEFINITIONS_OPTION, gapView, isOnDefinitionLine } from './shared/gap-view.js';

export const keywordSpacing = defineRule<{ definitions: boolean }>({
  id: 'keyword-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: { definitions: DEFINITIONS_OPTION },
  docs: {
    summary: 'Put a space between a keyword and `(`',
    reason:
      'The space tells a keyword from a function call at a glance. It applies to every C keyword, ' +
      '`sizeof` and type names too, but not to an op or a macro that is named like one.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nclear(Pool *pool)\n{\n    if(pool)\n        memset(pool, 0, sizeof(Pool));\n}\n',
        good: 'void\nclear(Pool *pool)\n{\n    if (pool)\n        memset(pool, 0, sizeof (Pool));\n}\n',
      },
    ],
  },
  create: ({ c, options, report }) =>
    gapView({ c, report, options: {} }, 'keyword-spacing', ({ left, right }) =>
      options.definitions || !isOnDefinitionLine(c, right)
        ? { at: through(left, right), message: `Put a space between \`${left.text}\` and \`(\`` }
        : undefined,
    ),
});
