import { defineRule, FIX_STAGE, type Fix } from '../../engine/rule.js';
import { asBlockComment, continuesLineComment } from '../../format/comments/blocks.js';
import { dependsOnStyle } from '../../languages/c/comments/markers.js';
import type { Comment } from '../../languages/c/token.js';

const MESSAGE = 'Write this comment as `/* ... */`';

export const noCppComments = defineRule({
  id: 'no-cpp-comments',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['safe', 'unsafe'],
  // After indentation, so that comments which belong in one block are lined up by then.
  fixOrder: FIX_STAGE.alignment,
  docs: {
    summary: 'Write comments as `/* */`, not `//`',
    reason:
      'C89 has no `//` comments, and not every compiler that builds Parrot takes them. ' +
      'Comments that stand under each other become one block, `///` and `//!` become `/**` and ' +
      '`/*!`, and a row of slashes becomes a row of stars. ' +
      'A comment that a backslash continues onto the next line is reported but not fixed: ' +
      'the code it swallows may be there by mistake. Nor is one that its tool reads only in this ' +
      'form. The fix is unsafe if the text holds `/*` or `*/`, because it puts a space into those.',
    section: 'pdd07, Code Structure',
    examples: [
      { bad: 'int depth; // of the stack\n', good: 'int depth; /* of the stack */\n' },
      {
        bad: '// How deep the stack is,\n// in frames.\nint depth;\n',
        good: '/* How deep the stack is,\n * in frames. */\nint depth;\n',
      },
    ],
  },
  create({ c, report }) {
    const runs: Comment[][] = [];
    return {
      comment(comment) {
        if (comment.style !== 'line') return;
        const run = runs.at(-1);
        const last = run?.at(-1);
        if (!isFixable(comment)) report({ at: comment, message: MESSAGE });
        else if (last && continuesLineComment(c, last, comment)) run?.push(comment);
        else runs.push([comment]);
      },
      file() {
        for (const run of runs) {
          const fix = {
            ...asBlocks([run]),
            narrowed: (isWanted) => asBlocks(wantedRuns(run, isWanted)),
          } satisfies Fix;
          for (const comment of run) report({ at: comment, message: MESSAGE, fix });
        }
      },
    };
  },
});

const asBlocks = (runs: readonly Comment[][]): Fix => ({
  safety: runs.flat().some(holdsDelimiter) ? 'unsafe' : 'safe',
  edits: runs.flatMap((run) => asBlockComment(run)),
});

/** A block comment cannot hold these, so the fix must put a space into `src/*.c`. */
const holdsDelimiter = ({ text }: Comment): boolean => /\*\/|\/\*/.test(text.replace(/^\/+/, ''));

/** Splits a run of comments at each one that is not wanted. */
function wantedRuns(run: readonly Comment[], isWanted: (comment: Comment) => boolean): Comment[][] {
  const parts: Comment[][] = [[]];
  for (const comment of run) {
    if (isWanted(comment)) parts.at(-1)?.push(comment);
    else parts.push([]);
  }
  return parts.filter((part) => part.length > 0);
}

function isFixable(comment: Comment): boolean {
  // To a compiler that reads trigraphs, `??/` is a backslash.
  const isContinued = /\n|\?\?\/[ \t]*$/.test(comment.text);
  return !isContinued && !dependsOnStyle(comment);
}
