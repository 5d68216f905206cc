import { defineRule } from '../../engine/rule.js';
import { podOf } from '../../languages/pod/pod-of.js';
import { exists, homeOf, joinPath } from '../../project/paths.js';
import type { Project } from '../../project/project.js';
import { headingLevel } from './shared/descriptions.js';

const TOPIC = '(?:authors?|author\\(s\\)|copyrights?|licen[cs]e|disclaimers?)';
const SECTION = new RegExp(`^(?!disclaimers?$)${TOPIC}(?:(?:,| and| &|/) ?${TOPIC})*:?$`, 'i');

const BUILD_SCRIPTS = ['Configure.pl', 'setup.pir', 'setup.nqp', 'setup.winxed'];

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
      'top of the file. A language may name its authors, in a `languages` folder or in a project ' +
      'of its own. `.pod` files are not checked.',
    section: 'pdd07, Code Comments',
    examples: [
      {
        bad: `${POD}=head1 LICENSE\n\nThe same as Parrot's.\n\n=cut\n\n*/\n`,
        good: `${POD}=cut\n\n*/\n`,
      },
    ],
  },
  create: ({ document, path, project, report }) => ({
    file() {
      for (const command of podOf(document).commands) {
        if (!headingLevel(command)) continue;
        const [title = ''] = command.argument.split('\n', 1);
        const advice = SECTION.test(title.trimEnd()) ? adviceOn(title, path, project) : undefined;
        if (!advice) continue;
        const at = { start: command.start, end: command.argumentStart + title.length };
        report({ at, message: `Remove this section: ${advice}` });
      }
    },
  }),
});

function adviceOn(title: string, path: string, project: Project): string | undefined {
  if (/copyright/i.test(title)) return 'the notice belongs in the opening comment';
  if (/licen/i.test(title)) return 'the terms belong in `LICENSE`';
  return isInLanguage(path, project) ? undefined : 'authors belong in `CREDITS`';
}

/** A language outside Parrot's tree has a build script of its own, and none of Parrot's headers. */
function isInLanguage(path: string, project: Project): boolean {
  const has = (name: string): boolean => exists(project, joinPath(homeOf(project, path), name));
  return /(?:^|\/)languages\//.test(path) || (BUILD_SCRIPTS.some(has) && !has('include/parrot'));
}
