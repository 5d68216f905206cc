import { defineRule } from '../../../engine/rule.js';
import { type Opcode, opcodeNames, opcodesNamed } from '../../../languages/pir/ops/opcode.js';
import {
  changesInPlace,
  successorOf,
  successorOfForm,
} from '../../../languages/pir/ops/removed.js';
import { LIBRARY_SIGNATURES } from '../../../languages/pir/ops/signatures.js';
import type { Program, UnknownInstruction } from '../../../languages/pir/program.js';
import { nearest } from '../../../languages/pir/spelling.js';
import type { Sub } from '../../../languages/pir/sub.js';
import { shown } from '../../../languages/pir/token.js';
import {
  isLoadedByProject,
  mayBeInherited,
  projectLibraryOf,
} from '../../../project/pir/opcodes.js';
import { PIR_HOSTS } from '../../../project/pir/programs.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../source/span.js';
import { addToPreamble } from '../shared/preamble.js';
import {
  type PirReport,
  type StandaloneOption,
  standaloneOption,
  visitPrograms,
} from '../shared/visit.js';
import { isLocalBranch, withLocalBranches } from './local-branches.js';
import { rewriteOf } from './successors.js';

export const pirUnknownOpcode = defineRule<StandaloneOption>({
  id: 'pir-unknown-opcode',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  fixes: ['unsafe'],
  options: { standalone: standaloneOption('its opcode libraries') },
  docs: {
    summary: 'Use opcodes that exist, with operands that they take',
    reason:
      'Many opcodes have moved from the core to libraries that need a `.loadlib`, and others are ' +
      'gone or have lost some forms. The rule knows the opcodes of Parrot 8.2 with their operand ' +
      'types, also where an operator such as `**` stands for one, and names the library or the ' +
      "successor. It accepts any opcode that one of the project's `.ops` files adds, unless " +
      'other files show that it needs a `.loadlib`, and is ' +
      "silent after a `.loadlib` of a library that is not one of Parrot's. A missing library is " +
      "reported once, and the unsafe fix adds the `.loadlib` for one of Parrot's. Another " +
      'unsafe fix rewrites an old opcode where one ' +
      'successor does the same.',
    section: 'pdd19, Syntactic Sugar',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'angle'\n    $N0 = atan 1.0\n    .return ($N0)\n.end\n",
        good: ".loadlib 'trans_ops'\n\n.sub 'angle'\n    $N0 = atan 1.0\n    .return ($N0)\n.end\n",
      },
      {
        path: 'example.pir',
        bad: ".sub 'shout'\n    .param string text\n    upcase text\n    concat text, '!'\n.end\n",
        good: ".sub 'shout'\n    .param string text\n    text = upcase text\n    text .= '!'\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(
      context,
      (program, report) => {
        const advised = new Map<string, Advice | undefined>();
        const libraries = new Set<string>();
        const branchFixes = new Map<Sub, Edit[] | undefined>();
        for (const instruction of program.unknownInstructions) {
          const { at, name, types, sub } = instruction;
          if (mayBeInherited(context.project, program, name)) continue;
          const mayBeLoaded = instruction.mayBeLoaded || context.options.standalone === false;
          const key = `${at.text} ${name} ${types} ${mayBeLoaded}`;
          if (!advised.has(key))
            advised.set(key, advice({ ...instruction, mayBeLoaded }, context.project));
          const found = advised.get(key);
          if (!found) continue;
          const { message, library } = found;
          // A missing library is one fault of each file that needs it.
          const need = `${at.origin?.path} ${library}`;
          if (isLocalBranch(instruction)) {
            if (!branchFixes.has(sub)) branchFixes.set(sub, withLocalBranches(program, sub));
            report({ at, message, edits: branchFixes.get(sub) });
          } else if (!library) report(withRewrite(program, instruction, message));
          else if (!libraries.has(need)) {
            libraries.add(need);
            const edits =
              !at.origin && canLoad(program, library)
                ? addToPreamble(program, '.loadlib', library)
                : undefined;
            report({ at, message, edits });
          }
        }
      },
      context.options,
    ),
});

interface Advice {
  readonly message: string;
  /** The library to load. */
  readonly library?: string;
}

const LONGEST_QUOTED = 60;

function withRewrite(program: Program, instruction: UnknownInstruction, advice: string): PirReport {
  const { at, name } = instruction;
  const rewrite = rewriteOf(program, instruction);
  const quoted = rewrite?.statements?.every(({ length }) => length <= LONGEST_QUOTED)
    ? rewrite.statements.map((statement) => `\`${statement}\``).join(' and ')
    : undefined;
  const message = quoted ? `Write ${quoted}: ${inPlaceReason(name)}` : advice;
  return { at, message, edits: rewrite && [rewrite.edit] };
}

const inPlaceReason = (name: string): string => `\`${name}\` no longer changes a string in place`;

function canLoad({ file, subs, isPasm }: Program, library: string): boolean {
  const startsInSub = !isPasm && !subs[0]?.opener;
  if (startsInSub || !Object.hasOwn(LIBRARY_SIGNATURES, library)) return false;
  // After `.loadlib 'io_ops'`, `open(name)` is no longer a call of the sub `open`.
  return !file.tokens.some(
    ({ kind, text }, index) =>
      kind === 'word' &&
      file.tokens[index + 1]?.text === '(' &&
      opcodesNamed(text)?.[0]?.library === library,
  );
}

function advice(
  { at, name, types, mayBeLoaded }: UnknownInstruction,
  project: Project,
): Advice | undefined {
  const opcodes = opcodesNamed(name);
  if (!opcodes) {
    const successor = successorOf(name);
    if (successor) return { message: `The opcode ${shown(at)} is gone: ${successor}` };
    if (mayBeLoaded) return undefined;
    const own = projectLibraryOf(project, name);
    if (own) {
      // In Parrot's own tree, a core `.ops` file may have the name of a library, and needs no loading.
      const needsLoading =
        !Object.hasOwn(LIBRARY_SIGNATURES, own) && isLoadedByProject(project, own);
      return needsLoading
        ? { message: `Add \`.loadlib '${own}'\`, which ${shown(at)} needs`, library: own }
        : undefined;
    }
    const meant = nearest(name, opcodeNames());
    const message = meant
      ? `Write \`${meant}\`, or load a library that has the opcode ${shown(at)}`
      : `Load a library that has the opcode ${shown(at)}, or call a sub with parentheses`;
    return { message };
  }
  const library = opcodes.find((opcode) => opcode.takes(types))?.library;
  if (library) {
    const withOperands = opcodes.length > 1 ? ' with these operands' : '';
    return mayBeLoaded
      ? undefined
      : {
          message: `Add \`.loadlib '${library}'\`, which ${shown(at)} needs${withOperands}`,
          library,
        };
  }
  if (changesInPlace(name, types)) {
    const successor = name === 'substr' ? 'replace' : name;
    return { message: `Assign the result of \`${successor}\`: ${inPlaceReason(name)}` };
  }
  const subject = at.text === name ? shown(at) : `${shown(at)}, which is \`${name}\`,`;
  return { message: successorOfForm(name, types) ?? `Give ${subject} ${wanted(opcodes, types)}` };
}

const MOST_LISTED = 4;

function wanted(opcodes: readonly Opcode[], types: string): string {
  const all = opcodes.flatMap(({ signatures }) => signatures);
  const alike = all.filter(({ length }) => length === types.length);
  if (alike.length === 0) {
    const counts = [...new Set(all.map(({ length }) => length))].sort().join(' or ');
    return `${counts} operand${counts === '1' ? '' : 's'}, any result included, not ${types.length}`;
  }
  const closest = alike.filter(
    (signature) => signature[0]?.toUpperCase() === types[0]?.toUpperCase(),
  );
  const listed = (closest.length > 0 ? closest : alike)
    .slice(0, MOST_LISTED)
    .map((one) => spelt(one, WANTED));
  return `operands that it takes, such as ${listed.join(' or ')}, not ${spelt(types, GIVEN)}`;
}

const TYPE_NAMES = { I: 'int', N: 'num', S: 'string', P: 'pmc', k: '[key]', l: 'label', '?': '?' };
const WANTED = { ...TYPE_NAMES, i: 'int', n: 'num', s: 'string', p: 'pmc' };
const GIVEN = {
  ...TYPE_NAMES,
  i: 'int constant',
  n: 'num constant',
  s: 'string constant',
  p: 'key',
};

function spelt(types: string, names: Readonly<Record<string, string>>): string {
  return `(${[...types]
    .map((letter) => names[letter])
    .join(', ')
    .replaceAll(', [', '[')})`;
}
