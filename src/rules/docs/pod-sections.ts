import { defineRule } from '../../engine/rule.js';
import { podOf } from '../../languages/pod/pod-of.js';
import { headingLevel } from './shared/descriptions.js';

const TOPIC = '(?:authors?|author\\(s\\)|copyrights?|licen[cs]e|disclaimers?)';
const SECTION = new RegExp(`^(?!disclaimers?$)${TOPIC}(?:(?:,| and| &|/) ?${TOPIC})*:?$`, 'i');

const POD = '/*\n\n=head1 NAME\n\nsrc/example.c - Stacks\n\n';

export const podSections = defineRule({
  id: 'pod-sections',
  group: 'docs',
  level: 'should',
  languages: ['c', 'pir', 'perl'],
  docs: {
    summary: 'Keep AUTHOR, LICENSE and COPYRIGHT sections out of source files',
    reason:
      'Authors go in `CREDITS`, the licence in `LICENSE`, and the copyright in a comment at the ' +
      'top of the file. Files in a `languages` folder may name their authors. `.pod` files are ' +
      'not checked.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: `${POD}=head1 LICENSE\n\nThe same as Parrot's.\n\n=cut\n\n*/\n`,
        good: `${POD}=cut\n\n*/\n`,
      },
    ],
  },
  create: ({ document, path, report }) => ({
    file() {
      for (const command of podOf(document).commands) {
        if (!headingLevel(command)) continue;
        const [title = ''] = command.argument.split('\n', 1);
        const advice = SECTION.test(title.trimEnd()) ? adviceOn(title, path) : undefined;
        if (!advice) continue;
        const at = { start: command.start, end: command.argumentStart + title.length };
        report({ at, message: `Remove this section: ${advice}` });
      }
    },
  }),
});

function adviceOn(title: string, path: string): string | undefined {
  if (/copyright/i.test(title)) return 'the notice belongs in the opening comment';
  if (/licen/i.test(title)) return 'the terms belong in `LICENSE`';
  return /(?:^|\/)languages\//.test(path) ? undefined : 'authors belong in `CREDITS`';
}
