import { defineRule, FIX_STAGE, type RuleContext, safeFix, unsafeFix } from '../../engine/rule.js';
import { gridOf, spaces } from '../../format/grid.js';
import { traitsOf } from '../../languages/table.js';
import { replace } from '../../source/span.js';
import { STANDARD_TAB_STOP } from '../../source/width.js';

export const noTabs = defineRule({
  id: 'no-tabs',
  group: 'layout',
  level: 'must',
  languages: ['c', 'pir', 'perl'],
  fixes: ['safe', 'unsafe'],
  fixOrder: FIX_STAGE.tabs,
  docs: {
    summary: 'Indent with spaces, not tabs',
    reason:
      'A tab is as wide as each editor makes it. The fix keeps the look that the line has at the ' +
      "file's tab width: eight, unless more of its rows line up at four or two. Tabs after the " +
      'indentation pass, except in C that is indented with tabs of another width than eight. So do ' +
      'those in strings and heredocs. ' +
      'In PIR and Perl this is a `should`. In Perl the fix is unsafe, because the line may be part ' +
      'of a longer string.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int sizes[] =\n\t{ 1, 2 };\n', good: 'int sizes[] =\n        { 1, 2 };\n' }],
  },
  create: (context) => ({
    file() {
      const hasTabs = checkIndentation(context);
      const { source, type } = context;
      if (hasTabs && type.language === 'c' && gridOf(source).tabStop !== STANDARD_TAB_STOP)
        checkPadding(context);
    },
  }),
});

/** Returns whether it found a tab. */
function checkIndentation({ document, source, type, report }: RuleContext<unknown>): boolean {
  const { text } = source;
  const traits = traitsOf(type);
  const offer = traits.seesAllStrings ? safeFix : unsafeFix;
  let hasTabs = false;
  for (let tab = text.indexOf('\t'); tab >= 0; ) {
    const grid = gridOf(source);
    const line = source.lineAt(tab);
    const indentation = grid.indentation(line);
    if (tab < indentation.end && !traits.isData(document, tab)) {
      const isEmpty = indentation.end === source.lineEnd(line);
      hasTabs = true;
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
  return hasTabs;
}

/** With the indentation in spaces, these tabs would line up only in their author's editor. */
function checkPadding({ document, source, type, report }: RuleContext<unknown>): void {
  const grid = gridOf(source);
  for (const { index: start, 0: blanks } of source.text.matchAll(/(?<=\S)[ \t]+/g)) {
    const end = start + blanks.length;
    if (!blanks.includes('\t') || traitsOf(type).isData(document, start)) continue;
    const line = source.lineAt(start);
    if (end === source.lineEnd(line)) continue;
    const width = grid.column(line, end) - grid.column(line, start);
    report({
      at: { start, end },
      message: `Pad with spaces, since tabs line up here only if they are ${grid.tabStop} columns wide`,
      level: 'may',
      isNeverMust: true,
      fix: safeFix(replace({ start, end }, spaces(width))),
    });
  }
}
