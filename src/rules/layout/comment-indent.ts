import { defineRule, FIX_STAGE } from '../../engine/rule.js';
import { lastLineOf } from '../../format/comments/stacked.js';
import { movedComments, type StrayComments, strayComments } from '../../format/comments/strays.js';
import { wrapComment } from '../../format/comments/wrap.js';
import { gridOf } from '../../format/grid.js';
import { filledLines } from '../../format/lines.js';
import type { CFile } from '../../languages/c/c-file.js';
import { columns } from './shared/report-indent.js';

export const commentIndent = defineRule({
  id: 'comment-indent',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  // A comment is placed by the code around it, so that goes first.
  fixOrder: FIX_STAGE.alignment,
  docs: {
    summary: 'Indent a comment on its own line like the code that it is about',
    reason:
      'That is the code below it, or the code above at the end of a block or a `case`. Next to a ' +
      'directive it may stand at the margin. The fix moves all of its lines. POD, the rest of a ' +
      "comment that follows code, a note that hangs below a declaration, a table's heading, and " +
      'code that is commented out in place all pass.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nstep(void)\n{\n/* Only once,\n * as it is slow. */\n    run();\n}\n',
        good: 'void\nstep(void)\n{\n    /* Only once,\n     * as it is slow. */\n    run();\n}\n',
      },
    ],
  },
  create: ({ c, source, report }) => ({
    file() {
      for (const stray of strayComments(c)) {
        const { comments, actual, expected } = stray;
        const [first] = comments;
        if (!first || !canFit(c, stray)) continue;
        report({
          at: { start: first.start, end: Math.min(first.end, source.lineEnd(first.line)) },
          message:
            expected === 0
              ? 'Start this comment at the margin'
              : `Indent this comment ${columns(expected)}, not ${actual}`,
          fix: { safety: 'safe', edits: movedComments(c, stray) },
        });
      }
    },
  }),
});

/** A drawing or table that only fits further left is better left there. */
function canFit(c: CFile, { comments, actual, expected }: StrayComments): boolean {
  const room = c.style.width - (expected - actual);
  return (
    expected < actual ||
    comments
      .flatMap((comment) => filledLines(c, comment.line, lastLineOf(c, comment)))
      .every((line) => gridOf(c.source).width(line) <= room || wrapComment(c, line, room))
  );
}
