import { defineRule } from '../../engine/rule.js';
import { codeLinesOf } from '../../languages/pir/code-lines.js';
import { podOf } from '../../languages/pod/pod-of.js';
import { overlapsAny } from '../../source/span.js';

export const subDocs = defineRule({
  id: 'sub-docs',
  group: 'docs',
  level: 'should',
  optIn: true,
  languages: ['pir'],
  docs: {
    summary: 'Document each PIR sub',
    reason:
      'pdd07 asks for a comment on each non-local entity, in every language. A sub passes with POD ' +
      'or a comment between it and the code above, or with a POD `=item` or heading that names it. ' +
      'A sub that is `:anon` or has an `:outer` is local. Tests are not checked.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        path: 'src/example.pir',
        bad: ".sub 'twice'\n.end\n",
        good: "=item C<twice(n)>\n\nDoubles a number.\n\n=cut\n\n.sub 'twice'\n.end\n",
      },
    ],
  },
  create: ({ document, path, report }) => ({
    file() {
      if (path.endsWith('.t')) return;
      const { pir } = document;
      const titles = podOf(document).commands.map(({ argument }) => argument);
      const named = new Set(titles.join(' ').match(/\w+/g));
      // Just past the last line of code, so that a comment beside that code does not count.
      let afterCode = 0;
      for (const { first, end } of codeLinesOf(pir)) {
        const [word, name, ...flags] = pir.tokens.slice(first, end);
        const above = { start: afterCode, end: word?.start ?? 0 };
        afterCode = pir.tokens[end]?.end ?? 0;
        if (word?.text !== '.sub' || !name) continue;
        if (flags.some(({ text }) => /^:(?:anon|outer)$/.test(text))) continue;
        const bare = name.text.replace(/^['"]|['"]$/g, '');
        if (named.has(bare) || overlapsAny(pir.pod, above) || overlapsAny(pir.comments, above))
          continue;
        report({ at: name, message: `Say what \`${bare}\` is for, in POD or a comment above it` });
      }
    },
  }),
});
