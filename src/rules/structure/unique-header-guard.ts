import { defineRule, type RuleContext } from '../../engine/rule.js';
import type { CFile } from '../../languages/c/c-file.js';
import { hasSameTokens } from '../../languages/c/meaning.js';
import { includeGuards } from '../../languages/c/recognize/include-guard.js';
import { readSnippet } from '../../languages/c/scope/snippet.js';
import { headersGuardedBy } from '../../project/c/guards.js';
import { homeOf, isWithin, nameOf } from '../../project/paths.js';
import { generatedBanner } from '../../source/generated.js';

export const uniqueHeaderGuard = defineRule({
  id: 'unique-header-guard',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  wholeFile: true,
  docs: {
    summary: 'Give each header a guard macro of its own',
    reason:
      'When two headers share a guard, whichever is included second is silently skipped. Copies ' +
      'of one header, which differ at most in comments and spacing, may share it. So may headers ' +
      'of separate projects below one root; a folder with a `Configure.pl`, a `setup.pir` or an ' +
      '`include/parrot` is the top of a project.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        path: 'include/queue.h',
        files: {
          'include/stack.h':
            '#ifndef PARROT_STACK_H_GUARD\n#define PARROT_STACK_H_GUARD\nvoid pop(void);\n#endif /* PARROT_STACK_H_GUARD */\n',
        },
        bad: '#ifndef PARROT_STACK_H_GUARD\n#define PARROT_STACK_H_GUARD\nvoid shift(void);\n#endif /* PARROT_STACK_H_GUARD */\n',
        good: '#ifndef PARROT_QUEUE_H_GUARD\n#define PARROT_QUEUE_H_GUARD\nvoid shift(void);\n#endif /* PARROT_QUEUE_H_GUARD */\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      const { type, project } = context;
      if (type.kind !== 'header' || type.isTemplate) return;
      const guard = includeGuards(context.c).find(({ define }) => define)?.name;
      if (!guard) return;
      const other = headersGuardedBy(project, guard.text).find((path) =>
        clashesWith(path, guard.text, context),
      );
      if (other) context.report({ at: guard, message: `Rename this guard: ${other} uses it too` });
    },
  }),
});

function clashesWith(other: string, guard: string, context: RuleContext): boolean {
  const { c, path, project, source, type } = context;
  if (other === path) return false;
  const [home, otherHome] = [homeOf(project, path), homeOf(project, other)];
  if (!isWithin(home, otherHome) && !isWithin(otherHome, home)) return false;
  const text = project.read(other);
  if (text === undefined || text === source.text) return false;
  // A generated copy of this header is not another header.
  if (nameOf(other) === nameOf(path) && generatedBanner(text, type)) return false;
  const differs = (header: CFile): boolean =>
    includeGuards(header).some(({ name, define }) => define && name.text === guard) &&
    !hasSameTokens(header, c);
  return readSnippet(text, differs) === true;
}
