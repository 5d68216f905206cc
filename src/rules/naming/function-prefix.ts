import { defineRule } from '../../engine/rule.js';
import { wordsBeforeName } from '../../languages/c/declarations.js';
import { entitiesOf } from './shared/entities.js';

interface Options {
  readonly prefixes: readonly string[];
  readonly exportMacros: readonly string[];
  readonly nonStatic: boolean;
}

/** Called by the system under these names. */
const ENTRY_POINTS = new Set(['main', 'wmain', 'WinMain', 'DllMain']);

export const functionPrefix = defineRule<Options>({
  id: 'function-prefix',
  group: 'naming',
  level: 'should',
  languages: ['c'],
  options: {
    prefixes: { default: ['Parrot_'], description: 'A name must begin with one of these' },
    exportMacros: {
      default: ['PARROT_EXPORT', 'PARROT_API'],
      description: 'The macros that export a function',
    },
    nonStatic: {
      default: false,
      description: 'Check every function that is not `static`, exported or not',
    },
  },
  docs: {
    summary: 'Begin the name of an exported function with `Parrot_`',
    reason:
      'Exported names share one space with those of every program that embeds Parrot. A function ' +
      'is reported where it is defined and where a header declares it by hand.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        bad: 'PARROT_EXPORT\nint\nstack_depth(void)\n{\n    return 0;\n}\n',
        good: 'PARROT_EXPORT\nint\nParrot_stack_depth(void)\n{\n    return 0;\n}\n',
      },
    ],
  },
  create: ({ c, source, options: { prefixes, exportMacros, nonStatic }, report }) => ({
    file() {
      if (prefixes.length === 0) return;
      if (!nonStatic && !exportMacros.some((macro) => source.text.includes(macro))) return;
      const functions = entitiesOf(c).filter(({ kind }) => kind === 'function');
      const statics = new Set(functions.filter((one) => one.isStatic).map(({ name }) => name.text));
      for (const { node, name, isOwn } of functions) {
        if (!isOwn || statics.has(name.text) || ENTRY_POINTS.has(name.text)) continue;
        if (prefixes.some((prefix) => name.text.startsWith(prefix))) continue;
        const isExported = wordsBeforeName(node.first, name).some((word) =>
          exportMacros.includes(word),
        );
        if (!isExported && !nonStatic) continue;
        const wanted = prefixes.map((prefix) => `\`${prefix}\``).join(' or ');
        const otherwise = isExported ? 'do not export it' : 'make it `static`';
        report({ at: name, message: `Begin \`${name.text}\` with ${wanted}, or ${otherwise}` });
      }
    },
  }),
});
