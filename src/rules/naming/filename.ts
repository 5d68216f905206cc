import { defineRule, type RuleContext } from '../../engine/rule.js';
import { folderOf, nameOf } from '../../project/paths.js';
import type { FileType } from '../../source/file-type.js';
import { LANGUAGES } from '../../source/file-type.js';

interface Options {
  readonly maxLength: number;
  readonly discourage: readonly string[];
  readonly strict: boolean;
}

interface Habit {
  readonly isIn: (name: string, type: FileType) => boolean;
  /** Whether something outside the file dictates the name. */
  readonly isGiven?: (context: RuleContext<Options>) => boolean;
  readonly advice: string;
}

const HABITS: Readonly<Record<string, Habit>> = {
  'upper-case': {
    // A Perl module is named after its package, and pdd07 allows capitals in templates.
    isIn: (name, { language, isTemplate }) =>
      language !== 'perl' && !isTemplate && /[A-Z]/.test(name),
    isGiven: (context) => isTest(context) || isNamedForNamespace(context),
    advice: "Write this file's name in lower case",
  },
  hyphen: {
    isIn: (name) => name.includes('-'),
    isGiven: isTest,
    advice: "Separate the words of this file's name with `_`, not `-`",
  },
  'second-dot': {
    isIn: (name) => name.indexOf('.') !== name.lastIndexOf('.'),
    advice: "Leave only the dot before the suffix in this file's name",
  },
};

const START = { start: 0, end: 0 };

export const filename = defineRule<Options>({
  id: 'filename',
  group: 'naming',
  level: 'must',
  languages: LANGUAGES,
  wholeFile: true,
  options: {
    maxLength: { default: 32, description: 'The most characters in a name, suffix included' },
    discourage: {
      default: Object.keys(HABITS),
      choices: Object.keys(HABITS),
      description: "What to report as `should` in a source file's name; `[]` for nothing",
    },
    strict: {
      default: false,
      description: 'Also ask that of tests, and of PIR named for its namespace',
    },
  },
  docs: {
    summary: 'Give files short names of `A-Z`, `a-z`, `0-9`, `.`, `-` and `_`',
    reason:
      "Other names do not survive every file system that Parrot is built on. A source file's name " +
      '*should* also be lower case, with underscores between words and a single dot. That is not ' +
      'asked of POD files, and Perl files and templates may have capitals. Tests, such as `t/01-load.t`, ' +
      'are named for their harness, and a PIR library, such as `Text/Wrap.pir`, for the namespace ' +
      'by which `load_bytecode` finds it.',
    section: 'pdd07, Naming Conventions',
    examples: [
      { path: 'src/call stack.c', goodPath: 'src/call_stack.c', bad: 'int a;\n', good: 'int a;\n' },
    ],
  },
  create: (context) => ({
    file() {
      const { path, type, options, report } = context;
      const name = nameOf(path);
      const odd = /[^\w.-]/u.exec(name)?.[0];
      if (odd) {
        report({
          at: START,
          message: `Rename this file without ${describe(odd)}, using only \`A-Za-z0-9._-\``,
        });
      }
      const { length } = [...name];
      if (length > options.maxLength) {
        report({
          at: START,
          message: `Shorten this file's name from ${length} characters to ${options.maxLength}`,
        });
      }
      if (type.language === 'pod') return;
      for (const key of options.discourage) {
        const habit = HABITS[key];
        if (!habit?.isIn(name, type) || (!options.strict && habit.isGiven?.(context))) continue;
        report({ at: START, level: 'should', message: habit.advice });
      }
    },
  }),
});

function isTest({ path }: RuleContext<Options>): boolean {
  return path.endsWith('.t') || /(?:^|\/)t\/(?:.*\/)?\d+-[^/]*$/.test(path);
}

/**
 * As `Text/Wrap.pir` is for `.namespace ['Text'; 'Wrap']`. All of a `library` folder counts.
 */
function isNamedForNamespace({ path, type, source }: RuleContext<Options>): boolean {
  if (type.language !== 'pir') return false;
  if (/(?:^|\/)library\//.test(path)) return true;
  const names = [nameOf(path).replace(/\..*/, ''), nameOf(folderOf(path))].filter((name) =>
    /[A-Z]/.test(name),
  );
  const namespaces = source.text.match(/^[ \t]*\.namespace\b.*/gm) ?? [];
  return namespaces.some((line) => line.split(/\W+/).some((word) => names.includes(word)));
}

function describe(character: string): string {
  if (character === ' ') return 'a space';
  if (/[^\p{C}\p{Z}\p{M}`]/u.test(character)) return `\`${character}\``;
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
