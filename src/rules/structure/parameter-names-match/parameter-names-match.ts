import { compareText } from '../../../engine/finding.js';
import { defineRule, type RuleContext } from '../../../engine/rule.js';
import { declaredName, type Signature } from '../../../languages/c/declarations.js';
import { functionScopes } from '../../../languages/c/scope/variables.js';
import type { Token } from '../../../languages/c/token.js';
import { wordsIn } from '../../../languages/c/words.js';
import { parameterTextAt } from '../../../project/c/header-contents.js';
import { prototypeHeaders } from '../../../project/c/included-headers.js';
import { between, spanAt } from '../../../source/span.js';
import { prototypesReached } from '../../shared/signature-fixes.js';
import { signaturesNamed } from '../../shared/signatures.js';
import { differ, type Names, readParameters } from '../shared/parameter-names.js';
import { renamingOf } from './renaming.js';

interface Prototype {
  readonly names: Names;
  readonly path: string;
  /** For a message. */
  readonly place: string;
}

const AREA = 'static int\narea(int width, int height)\n{\n    return width * height;\n}\n';

export const parameterNamesMatch = defineRule({
  id: 'parameter-names-match',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Name parameters alike in a prototype and its definition',
    reason:
      'Callers read the prototype and maintainers the definition, and names that differ suggest ' +
      'that one of them is out of date. The finding is at the definition. Prototypes are looked ' +
      'for in the same file, then in the header that its `HEADERIZER HFILE` comment names or else ' +
      'in those it includes. An unnamed parameter is left to `named-parameters`.\n\n' +
      "The fix gives the definition's names to the prototype, so no code changes; check that " +
      'callers were not misled by the old ones. It is not offered where two definitions, such as ' +
      "those of two platforms, disagree with each other, or where the prototype's comment uses the " +
      'old name. The same names in another order are likely a bug, and have no fix.',
    section: 'pdd07, Code Structure',
    examples: [
      {
        bad: `static int area(int w, int h);\n\n${AREA}`,
        good: `static int area(int width, int height);\n\n${AREA}`,
      },
    ],
  },
  create: (context) => ({
    reachedFromElsewhere: () => prototypesReached(context.c),
    file() {
      for (const { signature } of functionScopes(context.c)) {
        if (signature?.role !== 'function') continue;
        if (!namesOf(signature).some(Boolean)) continue;
        const here = ownPrototypes(signature, context);
        if (compare(signature, here, context) || signature.isStatic) continue;
        compare(signature, headerPrototypes(signature, context), context);
      }
    },
  }),
});

function namesOf({ parameters }: Signature): Names {
  return parameters.children.map((parameter) => declaredName(parameter)?.first.text);
}

/** Reports unless a prototype agrees, since each `#if` branch may have its own. */
function compare(
  definition: Signature,
  prototypes: readonly Prototype[],
  context: RuleContext,
): boolean {
  const names = namesOf(definition);
  const comparable = prototypes.filter((prototype) => prototype.names.length === names.length);
  const disagrees = (prototype: Prototype): boolean =>
    names.some((name, at) => differ(name, prototype.names[at]));
  const [first] = comparable;
  if (!first || !comparable.every(disagrees)) return false;
  const isReordered = comparable.some((prototype) =>
    names.some((name, at) => differ(name, prototype.names[at]) && prototype.names.includes(name)),
  );
  const paths = new Set(comparable.map(({ path }) => path));
  const renaming = isReordered ? undefined : renamingOf(definition, paths, context);
  for (const [at, parameter] of definition.parameters.children.entries()) {
    const [name, other] = [declaredName(parameter)?.first, first.names[at]];
    if (!name || !differ(name.text, other)) continue;
    const position = first.names.indexOf(name.text);
    context.report({
      at: name,
      message:
        position >= 0
          ? `Check the order of the parameters: \`${name.text}\` is number ${at + 1} here, but number ${position + 1} in the prototype ${first.place}`
          : `Give \`${name.text}\` one name here and in the prototype ${first.place}, which calls it \`${other}\``,
      fix: renaming?.names[at] ? renaming.fix : undefined,
    });
  }
  return true;
}

function ownPrototypes(definition: Signature, context: RuleContext): Prototype[] {
  const { c, path, source } = context;
  const name = definition.name.text;
  const agreesInBlock = ({ start, next: open }: Token): boolean =>
    spanAt(c.generated, start) !== undefined &&
    open?.text === '(' &&
    open.pair !== undefined &&
    plainlyAgrees(source.slice(between(open, open.pair)), definition, context);
  if (c.tokensNamed(name).some(agreesInBlock)) return [];
  return signaturesNamed(c, name)
    .filter(({ body }) => !body)
    .map((one) => ({ names: namesOf(one), path, place: `on line ${one.name.line}` }));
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
    .flatMap(({ text, path }) =>
      readParameters(text, context).map((one) => ({
        names: namesOf(one),
        path,
        place: `in ${path}`,
      })),
    );
}

/** Spares parsing the usual prototype, whose every parameter ends in a word of the definition's. */
function plainlyAgrees(text: string, { parameters }: Signature, { source }: RuleContext): boolean {
  const parts = text.split(',');
  return (
    parts.length === parameters.children.length &&
    parameters.children.every((parameter, at) => {
      if (parts[at]?.includes('[')) return false;
      const last = wordsIn(parts[at] ?? '').at(-1) ?? '';
      if (last === declaredName(parameter)?.first.text || last.endsWith('_INTERP')) return true;
      return wordsIn(source.slice(parameter)).includes(last);
    })
  );
}
