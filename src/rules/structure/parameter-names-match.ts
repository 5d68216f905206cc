import { compareText } from '../../engine/finding.js';
import { defineRule, type RuleContext } from '../../engine/rule.js';
import { declaredName, type Signature, signaturesOf } from '../../languages/c/declarations.js';
import { readSnippet } from '../../languages/c/scope/snippet.js';
import { functionScopes } from '../../languages/c/scope/variables.js';
import type { Token } from '../../languages/c/token.js';
import { parameterTextAt } from '../../project/c/header-contents.js';
import { prototypeHeaders } from '../../project/c/included-headers.js';
import { addTo } from '../../source/lists.js';

/** For each parameter its name, if it has one. */
type Names = readonly (Token | undefined)[];

interface Prototype {
  readonly names: Names;
  /** For a message. */
  readonly place: string;
}

export const parameterNamesMatch = defineRule({
  id: 'parameter-names-match',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  docs: {
    summary: 'Name parameters alike in a prototype and its definition',
    reason:
      'Callers read the prototype and maintainers the definition, and names that differ suggest ' +
      'that one of them is out of date. The finding is at the definition. Prototypes are looked ' +
      'for in the same file, then in the header that its `HEADERIZER HFILE` comment names or else ' +
      'in those it includes. An unnamed parameter is left to `named-parameters`.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        files: { 'include/area.h': 'int area(int width, int height);\n' },
        bad: '#include "area.h"\n\nint\narea(int height, int width)\n{\n    return width * height;\n}\n',
        good: '#include "area.h"\n\nint\narea(int width, int height)\n{\n    return width * height;\n}\n',
      },
    ],
  },
  create: (context) => ({
    file() {
      const own = ownPrototypes(context);
      for (const { signature } of functionScopes(context.c)) {
        if (signature?.role !== 'function') continue;
        const names = namesOf(signature);
        if (!names.some(Boolean)) continue;
        const here = own.get(signature.name.text) ?? [];
        if (compare(names, here, context) || signature.isStatic) continue;
        compare(names, headerPrototypes(signature, context), context);
      }
    },
  }),
});

function namesOf({ parameters }: Signature): Names {
  return parameters.children.map((parameter) => declaredName(parameter)?.first);
}

/** `SHIM(int n)` declares `n_unused`, and a prototype may say either. */
function differ(one: Token | undefined, other: Token | undefined): boolean {
  if (!one || !other || one.text === other.text) return false;
  return `${one.text}_unused` !== other.text && `${other.text}_unused` !== one.text;
}

/** Reports unless a prototype agrees, since each `#if` branch may have its own. */
function compare(names: Names, prototypes: readonly Prototype[], { report }: RuleContext): boolean {
  const comparable = prototypes.filter((prototype) => prototype.names.length === names.length);
  const disagrees = (prototype: Prototype): boolean =>
    names.some((name, at) => differ(name, prototype.names[at]));
  const [first] = comparable;
  if (!first || !comparable.every(disagrees)) return false;
  names.forEach((name, at) => {
    const other = first.names[at];
    if (!name || !differ(name, other)) return;
    report({
      at: name,
      message: `Give \`${name.text}\` one name here and in the prototype ${first.place}, which calls it \`${other?.text}\``,
    });
  });
  return true;
}

function ownPrototypes({ c }: RuleContext): Map<string, Prototype[]> {
  const prototypes = new Map<string, Prototype[]>();
  for (const signature of c.tree.items.flatMap(signaturesOf)) {
    if (signature.body) continue;
    const { text, line } = signature.name;
    addTo(prototypes, text, { names: namesOf(signature), place: `on line ${line}` });
  }
  return prototypes;
}

function headerPrototypes(definition: Signature, context: RuleContext): Prototype[] {
  const found = prototypeHeaders(context)
    .find('function', definition.name.text)
    .flatMap((sighting) => {
      const text = parameterTextAt(sighting);
      return text === undefined ? [] : { text, path: sighting.header.path };
    });
  if (found.some(({ text }) => plainlyAgrees(text, definition, context))) return [];
  return found
    .sort((one, other) => compareText(one.path, other.path))
    .flatMap(({ text, path }) => {
      const names = readSnippet(`int f(${text});`, (c) =>
        c.tree.items.flatMap(signaturesOf).map(namesOf),
      );
      return names?.[0] ? { names: names[0], place: `in ${path}` } : [];
    });
}

/** Spares parsing the usual prototype, whose every parameter ends in a word of the definition's. */
function plainlyAgrees(text: string, { parameters }: Signature, { source }: RuleContext): boolean {
  const parts = text.split(',');
  return (
    parts.length === parameters.children.length &&
    parameters.children.every((parameter, at) => {
      if (parts[at]?.includes('[')) return false;
      const last = parts[at]?.match(/\w+/g)?.at(-1) ?? '';
      if (last === declaredName(parameter)?.first.text || last.endsWith('_INTERP')) return true;
      return source.slice(parameter).match(/\w+/g)?.includes(last);
    })
  );
}
