import { defineRule } from '../../engine/rule.js';
import { isOpName } from '../../languages/c/recognize/ops.js';
import { insert, through } from '../../source/span.js';
import { DEFINITIONS_OPTION, isOnDefinitionLine, Respacer } from './shared/respacer.js';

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
  create(context) {
    const { c, options } = context;
    const respacer = new Respacer(context);
    return {
      tokens: {
        '('(open) {
          const keyword = open.previous;
          if (keyword?.kind !== 'keyword' || keyword.end !== open.start) return;
          const lead = keyword.previous;
          const isMacroName = lead?.text === 'define' && lead === keyword.directive?.tokens[1];
          if (isMacroName || isOpName(c.type, keyword) || lead?.text === '##' || lead?.text === '.')
            return;
          if (c.type.kind === 'pmc' && /METHOD$/.test(lead?.text ?? '')) return;
          if (!options.definitions && isOnDefinitionLine(c, open)) return;
          const message = `Put a space between \`${keyword.text}\` and \`(\``;
          respacer.add(open, through(keyword, open), message, insert(open.start, ' '));
        },
      },
      file: () => respacer.finish(),
    };
  },
});
