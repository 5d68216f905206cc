import { defineRule } from '../../engine/rule.js';
import { podOf } from '../../languages/pod/pod-of.js';
import type { PodCommand } from '../../languages/pod/scanner.js';
import type { SourceText } from '../../source/source-text.js';
import { hasText, headingLevel } from './shared/descriptions.js';

const DESCRIPTION = /^(?:description|overview)\b/i;
const NAME = /^(?:name|title)$/i;
const LATER_SECTION =
  /^(?:description|overview|synopsis|see also|functions|methods|history|notes|authors?|licen[cs]e|copyright)\b/i;

const TITLE = '/*\n\n=head1 NAME\n\nsrc/example.c - Stacks\n\n';

export const fileDocs = defineRule({
  id: 'file-docs',
  group: 'docs',
  level: 'should',
  languages: ['c'],
  wholeFile: true,
  docs: {
    summary: 'Give each `.c`, `.pmc` and `.ops` file a POD title and description',
    reason:
      'A newcomer should learn from the file itself what it is for and how it works. The title ' +
      'is a `=head1`, either `NAME` or the subject itself. The description is a `DESCRIPTION` ' +
      'or `OVERVIEW` section, or the text below a title that gives the subject.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: `${TITLE}=cut\n\n*/\n`,
        good: `${TITLE}=head1 DESCRIPTION\n\nStacks kept as lists of chunks.\n\n=cut\n\n*/\n`,
      },
    ],
  },
  create: ({ type, document, source, report }) => ({
    file() {
      if (type.isTemplate || !['c', 'pmc', 'ops'].includes(type.kind)) return;
      const { commands } = podOf(document);
      const title = commands.find(
        ({ name, argument }) => name === 'head1' && !LATER_SECTION.test(argument),
      );
      const index = commands.findIndex(
        (command) => headingLevel(command) && DESCRIPTION.test(command.argument),
      );
      const description = commands[index];
      if (description && !isFilled(description, commands[index + 1], source)) {
        report({ at: description, message: 'Say in this section what the file is for' });
      }
      if (!title) {
        const missing = description ? '' : ' and `=head1 DESCRIPTION`';
        const message = `Document this file with a POD \`=head1 NAME\`${missing}`;
        report({ at: description ?? source.lineSpan(1), message });
      } else if (!description && (NAME.test(title.argument) || !hasText(title, source))) {
        report({ at: title, message: 'Follow the title with a `=head1 DESCRIPTION` section' });
      }
    },
  }),
});

/** Whether a section has text, a list or a subsection. */
function isFilled(section: PodCommand, next: PodCommand | undefined, source: SourceText): boolean {
  if (hasText(section, source) || section.argument.includes('\n')) return true;
  if (!next || next.name === 'cut') return false;
  return (headingLevel(next) ?? Number.POSITIVE_INFINITY) > (headingLevel(section) ?? 0);
}
