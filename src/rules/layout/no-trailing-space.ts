import { defineRule, safeFix, unsafeFix } from '../../engine/rule.js';
import { traitsOf } from '../../languages/table.js';
import { blankStart, isBlank } from '../../source/blanks.js';
import { remove } from '../../source/span.js';

export const noTrailingSpace = defineRule({
  id: 'no-trailing-space',
  group: 'layout',
  level: 'must',
  languages: ['c', 'pir', 'perl', 'make'],
  fixes: ['safe', 'unsafe'],
  docs: {
    summary: 'End no line with spaces or tabs',
    reason:
      'Trailing space cannot be seen, and clutters diffs. It is reported but not removed where it ' +
      'may be data: in a heredoc or string, in makefiles, and after a backslash, where ' +
      'compilers disagree on whether the line goes on. In Perl the fix is unsafe, because the line ' +
      'may be part of a longer string.',
    section: "Parrot's t/codingstd/trailing_space.t",
    examples: [{ bad: 'int depth;  \n', good: 'int depth;\n' }],
  },
  create: ({ document, source, report }) => ({
    file() {
      const { text } = source;
      const traits = traitsOf(document.type);
      const offer = traits.seesAllStrings ? safeFix : unsafeFix;
      for (let line = 1; line <= source.lineCount; line++) {
        const end = source.lineEnd(line);
        if (!isBlank(text.charCodeAt(end - 1))) continue;
        const at = { start: blankStart(text, end), end };
        const fix = traits.mayTrim(document, at.start) ? offer(remove(at)) : undefined;
        report({ at, message: 'Remove the white space at the end of this line', fix });
      }
    },
  }),
});
