import { defineRule, type RuleContext } from '../../engine/rule.js';
import { nameOf } from '../../project/paths.js';
import type { Project } from '../../project/project.js';
import { entitiesOf } from './shared/entities.js';
import { isGoodName, matchesAny, toSnakeCase } from './shared/patterns.js';

interface Options {
  readonly allow: readonly string[];
  readonly strict: boolean;
}

/** A word, then a capital that begins another: not the `iP` of a signature, nor `PMCs`. */
const HUMP = /[a-z]\d*[A-Z][a-z]|[a-z]{3}[A-Z]/;

/** A loader, a fuzzer or a host program looks these up by name. */
const ENTRY_POINT = /^(?:LLVMFuzzer|Dll[A-Z]|Java_|PyInit_|wWinMain$)|_On(?:Load|Unload)$/;

export const snakeCase = defineRule<Options>({
  id: 'snake-case',
  group: 'naming',
  level: 'should',
  languages: ['c'],
  options: {
    allow: {
      default: ['WinMain', 'DllMain'],
      description: 'Names that pass; `*` stands for any text',
    },
    strict: {
      default: false,
      description: "Also report a type's name or a prefix in a longer one, as in `PackFile_pack`",
    },
  },
  docs: {
    summary: 'Separate the words of a name with underscores, not capitals',
    reason:
      'This holds for functions, variables outside functions, and members; the last two are ' +
      'lower case throughout, but for constants and abbreviations in capitals. Local variables are ' +
      "free, and so are a PMC's methods and ops, whose names belong to PIR. The name of a type or " +
      'class may be part of a longer name, as in `Parrot_FixedArray_init` and `to_FixedArray`, and ' +
      'a prefix may end in a capital, as in `netS_open`. ' +
      'An entry point that a host looks up by name, such as `JNI_OnLoad`, passes.',
    section: 'pdd07, Naming Conventions',
    examples: [{ bad: 'static int stackDepth;\n', good: 'static int stack_depth;\n' }],
  },
  create: (context) => ({
    file() {
      const { c, options, report } = context;
      for (const { kind, name, isOwn } of entitiesOf(c)) {
        if (kind === 'typedef' || kind === 'tag' || !isOwn) continue;
        const hasHump = HUMP.test(name.text);
        const isLowerCaseKind = kind !== 'function';
        if (!hasHump && !(isLowerCaseKind && /[A-Z][a-z]/.test(name.text))) continue;
        if (ENTRY_POINT.test(name.text) || matchesAny(options.allow, name.text)) continue;
        const parts = name.text.split('_');
        const split = parts.map((part, index) => {
          const isWrong = HUMP.test(part)
            ? !mayStay(parts, index, context)
            : isLowerCaseKind && isCapitalised(part, name.text, context);
          return isWrong ? toSnakeCase(part) : part;
        });
        const wanted = split.join('_');
        if (wanted === name.text) continue;
        const changed = parts.filter((part, index) => part !== split[index]).join('_');
        const advice = isGoodName(wanted, changed, c) ? `: \`${wanted}\`` : '';
        const fault = hasHump ? 'Separate the words with underscores' : 'Write this in lower case';
        report({ at: name, message: fault + advice });
      }
    },
  }),
});

type Context = RuleContext<Options>;

function mayStay(parts: readonly string[], index: number, context: Context): boolean {
  const part = parts[index] as string;
  if (context.options.strict || parts.length === 1) return false;
  if (index < parts.length - 1) return /^[A-Z]|^[a-z]+[A-Z]$/.test(part);
  return /^[A-Z]\w*$/.test(part) && namesType(part, context);
}

/** The `Upper` of `Upper_var`, unless it is Parrot's prefix or the name of a type. */
function isCapitalised(part: string, name: string, context: Context): boolean {
  if (!/^[A-Z][a-z]+\d*$/.test(part) || part === 'Parrot') return false;
  return context.options.strict || part === name || !namesType(part, context);
}

/** The file has it as a word of its own, or the project has a class of that name. */
function namesType(part: string, { source, project }: Context): boolean {
  return (
    new RegExp(`\\b${part}\\b`).test(source.text) ||
    project.fact(classNames).has(part.toLowerCase())
  );
}

/** The names of the project's classes, in lower case: `integer` for `integer.pmc`. */
function classNames(project: Project): Set<string> {
  const files = project.files().filter((path) => /\.(?:pmc|pir)$/.test(path));
  return new Set(files.map((path) => nameOf(path).slice(0, -4).toLowerCase()));
}
