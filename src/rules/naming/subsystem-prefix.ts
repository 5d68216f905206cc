import { defineRule } from '../../engine/rule.js';
import { macroOf } from '../../languages/c/directives.js';
import type { Token } from '../../languages/c/token.js';
import { entitiesOf } from './shared/entities.js';
import { toSnakeCase } from './shared/patterns.js';

type Subsystems = Readonly<Record<string, string>>;

export const subsystemPrefix = defineRule<{ subsystems: Subsystems }>({
  id: 'subsystem-prefix',
  group: 'naming',
  level: 'should',
  optIn: true,
  languages: ['c'],
  options: {
    subsystems: {
      default: {},
      description:
        "Each folder or file, from the project's root, with its prefix, or several separated by spaces",
    },
  },
  docs: {
    summary: "Begin a name that other files can see with its subsystem's prefix",
    reason:
      'The prefix tells where a name lives. This checks functions and variables that are not ' +
      '`static`, and the types and macros of headers. Case does not matter, and `Parrot_` may ' +
      'come first: `gc_run`, `Parrot_gc_run` and `PARROT_GC_LIMIT` all have the prefix `gc`. The ' +
      'longest folder that holds a file decides; other files are not checked.',
    section: 'pdd07, Naming Conventions',
    examples: [
      {
        path: 'src/gc/sweep.c',
        options: { subsystems: { 'src/gc': 'gc' } },
        bad: 'void\nsweep_pool(void)\n{\n}\n',
        good: 'void\ngc_sweep_pool(void)\n{\n}\n',
      },
    ],
  },
  create({ c, path, type, options, report }) {
    const prefixes = prefixesFor(path, options.subsystems);
    if (prefixes.length === 0) return {};
    const isHeader = type.kind === 'header';
    const check = (name: Token): void => {
      if (name.text === 'main' || hasPrefix(name.text, prefixes)) return;
      const wanted = prefixes.map((prefix) => `\`${prefix}_\``).join(' or ');
      report({ at: name, message: `Begin \`${name.text}\` with its subsystem's ${wanted}` });
    };
    return {
      directive(directive) {
        const name = isHeader ? macroOf(directive)?.name : undefined;
        if (name && !/_GUARD$|^PARROT_IN_|^GLOBAL_|^ASSERT_ARGS_/.test(name.text)) check(name);
      },
      file() {
        const entities = entitiesOf(c);
        const statics = new Set(
          entities.filter((one) => one.isStatic).map(({ name }) => name.text),
        );
        for (const { kind, name, isOwn } of entities) {
          const hasLinkage =
            (kind === 'function' || kind === 'variable') && !statics.has(name.text);
          const isSharedType = isHeader && (kind === 'typedef' || kind === 'tag');
          if (isOwn && (hasLinkage || isSharedType)) check(name);
        }
      },
    };
  },
});

function prefixesFor(path: string, subsystems: Subsystems): string[] {
  const [nearest] = Object.entries(subsystems)
    .filter(([folder]) => `${path}/`.startsWith(`${folder}/`.replace(/^\.?\/|\/(?=\/$)/g, '')))
    .sort(([one], [other]) => other.length - one.length);
  return (nearest?.[1].match(/\w+/g) ?? []).map((prefix) => prefix.replace(/_$/, ''));
}

function hasPrefix(name: string, prefixes: readonly string[]): boolean {
  const spellings = [name.toLowerCase(), toSnakeCase(name)]
    .map((spelling) => `${spelling.replace(/^_+/, '')}_`)
    .flatMap((spelling) => [spelling, spelling.replace(/^parrot_/, '')]);
  return prefixes.some((prefix) =>
    spellings.some((spelling) => spelling.startsWith(`${prefix.toLowerCase()}_`)),
  );
}
