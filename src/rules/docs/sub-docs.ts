import { defineRule } from '../../engine/rule.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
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
      for (const [index, { text }] of pir.tokens.entries()) {
        if (text !== '.sub') continue;
        const [name, ...flags] = restOfLine(pir, index);
        if (!name || flags.some((flag) => /^:(?:anon|outer)$/.test(flag.text))) continue;
        const bare = name.text.replace(/^['"]|['"]$/g, '');
        if (!named.has(bare) && !hasCommentAbove(pir, index))
          report({
            at: name,
            message: `Say what \`${bare}\` is for, in POD or a comment above it`,
          });
      }
    },
  }),
});

function restOfLine({ tokens }: PirFile, index: number): Token[] {
  let end = index;
  while (tokens[end] && tokens[end]?.kind !== 'newline') end++;
  return tokens.slice(index + 1, end);
}

function hasCommentAbove({ tokens, comments, pod }: PirFile, index: number): boolean {
  let before = index - 1;
  while (tokens[before]?.kind === 'newline') before--;
  // From the end of the last line of code, so that a comment beside that code does not count.
  const start = before < 0 ? 0 : (tokens[before + 1]?.end ?? 0);
  const above = { start, end: tokens[index]?.start ?? 0 };
  return overlapsAny(pod, above) || overlapsAny(comments, above);
}
