import { defineRule } from '../../engine/rule.js';
import { entitiesOf } from './shared/entities.js';
import { matchesAny, toSnakeCase } from './shared/patterns.js';

interface Options {
  readonly allow: readonly string[];
  readonly strict: boolean;
}

/** A word, then a capital that begins another: not the `iP` of a signature, nor `PMCs`. */
const HUMP = /[a-z]\d*[A-Z][a-z]|[a-z]{3}[A-Z]/;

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
      description: "Also report a type's name that leads a longer one, as in `PackFile_pack`",
    },
  },
  docs: {
    summary: 'Separate the words of a name with underscores, not capitals',
    reason:
      'This holds for functions, variables outside functions, and members. Local variables are ' +
      "free, and so are a PMC's methods and ops, whose names belong to PIR. The name of a type or " +
      'class may lead a longer name, as in `Parrot_FixedArray_init`.',
    section: 'pdd07, Naming Conventions',
    examples: [{ bad: 'static int stackDepth;\n', good: 'static int stack_depth;\n' }],
  },
  create: ({ c, options, report }) => ({
    file() {
      for (const { kind, name, isOwn } of entitiesOf(c)) {
        if (kind === 'typedef' || kind === 'tag' || !isOwn || !HUMP.test(name.text)) continue;
        if (matchesAny(options.allow, name.text)) continue;
        const wanted = name.text
          .split('_')
          .map((part, index, { length }) => {
            const namesType = !options.strict && index < length - 1 && /^[A-Z]/.test(part);
            return HUMP.test(part) && !namesType ? toSnakeCase(part) : part;
          })
          .join('_');
        if (wanted === name.text) continue;
        report({ at: name, message: `Separate the words with underscores: \`${wanted}\`` });
      }
    },
  }),
});
