import { defineRule, safeFix, unsafeFix } from '../../engine/rule.js';
import { gridOf, spaces } from '../../format/grid.js';
import { traitsOf } from '../../languages/table.js';
import { replace } from '../../source/span.js';

export const noTabs = defineRule({
  id: 'no-tabs',
  group: 'layout',
  level: 'must',
  languages: ['c', 'pir', 'perl'],
  fixes: ['safe', 'unsafe'],
  docs: {
    summary: 'Indent with spaces, not tabs',
    reason:
      'A tab is as wide as each editor makes it. The fix keeps the look that the line has with tab ' +
      'stops every eight columns. Tabs after the indentation, and in strings and heredocs, pass. ' +
      'In PIR and Perl this is a `should`. In Perl the fix is unsafe, because the line may be part ' +
      'of a longer string.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int sizes[] =\n\t{ 1, 2 };\n', good: 'int sizes[] =\n        { 1, 2 };\n' }],
  },
  create: ({ document, source, type, report }) => ({
    file() {
      const { text } = source;
      const traits = traitsOf(type);
      const offer = traits.seesAllStrings ? safeFix : unsafeFix;
      for (let tab = text.indexOf('\t'); tab >= 0; ) {
        const grid = gridOf(source);
        const line = source.lineAt(tab);
        const indentation = grid.indentation(line);
        if (tab < indentation.end && !traits.isData(document, tab)) {
          const isEmpty = indentation.end === source.lineEnd(line);
          report({
            at: { start: tab, end: indentation.end },
            message: 'Indent with spaces, not tabs',
            level: type.language === 'c' ? undefined : 'should',
            isNeverMust: type.language === 'perl',
            fix: offer(replace(indentation, isEmpty ? '' : spaces(grid.indent(line)))),
          });
        }
        tab = text.indexOf('\t', source.lineEnd(line));
      }
    },
  }),
});
