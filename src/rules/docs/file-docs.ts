import { defineRule, type Report } from '../../engine/rule.js';
import { podOf } from '../../languages/pod/pod-of.js';
import type { PodCommand } from '../../languages/pod/scanner.js';
import type { SourceText } from '../../source/source-text.js';
import { hasText, headingLevel } from './shared/descriptions.js';

const DESCRIPTION = /^(?:description|overview)\b/i;
const NAME = /^(?:name|title)$/i;
const LATER_SECTION =
  /^(?:description|overview|synopsis|see also|functions|methods|history|notes|authors?|licen[cs]e|copyright)\b/i;

const TITLE = '/*\n\n=head1 NAME\n\nsrc/example.c - Stacks\n\n';

export const fileDocs = defineRule<{ pir: boolean }>({
  id: 'file-docs',
  group: 'docs',
  level: 'should',
  languages: ['c', 'pir'],
  wholeFile: true,
  options: { pir: { default: false, description: 'Check PIR and PASM files too, but not tests' } },
  docs: {
    summary: 'Give each `.c`, `.pmc` and `.ops` file a POD title and description',
    reason:
      'A newcomer should learn from the file itself what it is for and how it works. The title ' +
      'is a `=head1`, either `NAME` or the subject itself. The description is a `DESCRIPTION` ' +
      'or `OVERVIEW` section, or the text below a title that gives the subject. As a `may`, ' +
      'the order is the title, `SYNOPSIS`, `DESCRIPTION`, `SEE ALSO`.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: `${TITLE}=cut\n\n*/\n`,
        good: `${TITLE}=head1 DESCRIPTION\n\nStacks kept as lists of chunks.\n\n=cut\n\n*/\n`,
      },
    ],
  },
  create: ({ type, path, document, source, options, report }) => ({
    file() {
      const isChecked =
        type.language === 'pir'
          ? options.pir && !path.endsWith('.t')
          : ['c', 'pmc', 'ops'].includes(type.kind);
      if (type.isTemplate || !isChecked) return;
      const { commands } = podOf(document);
      for (const misplaced of misplacedSections(commands)) report(misplaced);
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

const ORDER = ['NAME', 'SYNOPSIS', 'DESCRIPTION', 'SEE ALSO'];

/** Each of those sections that stands below one which it belongs above. */
function misplacedSections(commands: readonly PodCommand[]): Report[] {
  const rankOf = ({ argument }: PodCommand): number => ORDER.indexOf(argument.toUpperCase());
  const sections = commands.filter((command) => command.name === 'head1' && rankOf(command) >= 0);
  return sections.flatMap((section): Report | [] => {
    const later = sections.find((other) => rankOf(other) > rankOf(section));
    if (!later || later.start > section.start) return [];
    const message = `Move this section above \`${later.argument}\``;
    return { at: section, message, level: 'may', isNeverMust: true };
  });
}

/** Whether a section has text, a list or a subsection. */
function isFilled(section: PodCommand, next: PodCommand | undefined, source: SourceText): boolean {
  if (hasText(section, source) || section.argument.includes('\n')) return true;
  if (!next || next.name === 'cut') return false;
  return (headingLevel(next) ?? Number.POSITIVE_INFINITY) > (headingLevel(section) ?? 0);
}
