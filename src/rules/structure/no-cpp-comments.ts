import { defineRule, safeFix } from '../../engine/rule.js';
import { replace } from '../../source/span.js';

export const noCppComments = defineRule({
  id: 'no-cpp-comments',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Write comments as `/* */`, not `//`',
    reason:
      'C89 has no `//` comments, and not every compiler that builds Parrot takes them. ' +
      'A comment that a backslash continues onto the next line is reported but not fixed: ' +
      'the code it swallows may be there by mistake.',
    section: 'pdd07, Code Structure',
    examples: [{ bad: 'int depth; // of the stack\n', good: 'int depth; /* of the stack */\n' }],
  },
  create: ({ report }) => ({
    comment(comment) {
      if (comment.style !== 'line') return;
      // To a compiler that reads trigraphs, `??/` is a backslash.
      const isContinued = /\n|\?\?\/[ \t]*$/.test(comment.text);
      // The headerizer would begin to obey it.
      const isMarker = /^\/\/\s*HEADERIZER\b/.test(comment.text);
      report({
        at: comment,
        message: 'Write this comment as `/* ... */`',
        fix:
          isContinued || isMarker
            ? undefined
            : safeFix(replace(comment, asBlockComment(comment.text))),
      });
    },
  }),
});

function asBlockComment(text: string): string {
  // A `*/` inside would end the comment early, and a `/*` draws a compiler warning.
  const words = text
    .slice(2)
    .replace(/(?<![ \t])[ \t]+$/, '')
    .replace(/\*(?=\/)|\/(?=\*)/g, '$& ');
  return `/*${/^\s/.test(words) || words === '' ? '' : ' '}${words} */`;
}
