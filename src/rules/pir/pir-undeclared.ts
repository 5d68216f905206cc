import { defineRule } from '../../engine/rule.js';
import type { UndeclaredName } from '../../languages/pir/program.js';
import type { Sub } from '../../languages/pir/sub.js';
import { shown } from '../../languages/pir/token.js';
import { mayBeInherited, projectLibraryOf } from '../../project/pir/opcodes.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { type StandaloneOption, standaloneOption, visitPrograms } from './shared/visit.js';

const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

export const pirUndeclared = defineRule<StandaloneOption>({
  id: 'pir-undeclared',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  options: { standalone: standaloneOption('its constants') },
  docs: {
    summary: 'Declare a name before it is used',
    reason:
      'A name must come from a `.local`, `.param` or `.const` above its first use; the compiler ' +
      'otherwise takes it for a sub and asks for a parenthesis. Each name is reported once in a ' +
      'sub, and a constant once in a file. ' +
      'The rule is silent after a macro or include that it cannot see, which might declare it.',
    section: 'pdd19, Directives',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'main'\n    total = 0\n    say total\n.end\n",
        good: ".sub 'main'\n    .local int total\n    total = 0\n    say total\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(
      context,
      (program, report) => {
        const { undeclared, file } = program;
        const { project } = context;
        let current: Sub | undefined;
        const inSub = new Set<string>();
        const inFile = new Set<string>();
        for (const use of undeclared) {
          const { name, sub } = use;
          if (sub !== current) inSub.clear();
          current = sub;
          const isConstant = !use.isAssigned && CONSTANT_NAME.test(name.text);
          const reported = isConstant ? inFile : inSub;
          if (reported.has(name.text) || (!use.isAssigned && context.options.standalone === false))
            continue;
          // Finding the project's opcodes walks the whole tree, so skip that for a name like a constant's.
          if (
            use.mayBeOpcode &&
            !isConstant &&
            (projectLibraryOf(project, name.text) || mayBeInherited(project, program, name.text))
          )
            continue;
          reported.add(name.text);
          const message =
            file.form === 'pasm'
              ? `Use a register or a constant: PASM has no names such as ${shown(name)}`
              : advice(use, isConstant);
          report({ at: name, message });
        }
      },
      context.options,
    ),
});

function advice({ name, sub }: UndeclaredName, isConstant: boolean): string {
  if (sub.variables.has(name.text)) return `Move the declaration of ${shown(name)} above this use`;
  if (name.text === 'self') return 'Mark the sub `:method` to give it a `self`';
  if (isConstant) {
    return `Declare ${shown(name)} with \`.const\`, or \`.include\` the file that does`;
  }
  return `Declare ${shown(name)} with \`.local\` or \`.param\``;
}
