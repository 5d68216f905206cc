import { defineRule } from '../../engine/rule.js';
import { macroLayouts } from '../../format/indentation/macros.js';
import { findMisplaced } from '../../format/indentation/misplaced.js';
import { driftOf } from '../../format/indentation/placer.js';
import { columns } from './shared/report-indent.js';

export const macroBodyIndent = defineRule({
  id: 'macro-body-indent',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Indent a macro body of several lines like other code',
    reason:
      'The body starts from the column that most of its lines agree on. That is four if it is at ' +
      'the margin, or less than a level in and indented unevenly. A brace that opens on the `#define` line may close at the margin. Backslashes that ' +
      'stand in a column stay in one. The lines of a list or a bare expression may stand under each ' +
      'other, and a body whose brackets do not balance is not checked.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: '#define DRAIN(q) \\\ndo { \\\nwhile (more(q)) \\\npop(q); \\\n} while (0)\n',
        good: '#define DRAIN(q) \\\n    do { \\\n        while (more(q)) \\\n            pop(q); \\\n    } while (0)\n',
      },
    ],
  },
  create: ({ c, report }) => ({
    file() {
      for (const { macro, lines } of macroLayouts(c)) {
        if (lines.every((line) => driftOf(line) === 0)) continue;
        const groups = findMisplaced(c, lines, c.commentsIn(macro.directive));
        const [first] = groups.map(({ line }) => line).sort((a, b) => a.token.line - b.token.line);
        if (!first) continue;
        report({
          at: first.token,
          message: `Indent this line of \`${macro.name.text}\` ${columns(first.expected)}, not ${first.actual}`,
          fix: { safety: 'safe', edits: groups.flatMap(({ edits }) => edits) },
        });
      }
    },
  }),
});
