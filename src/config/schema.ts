import { LEVELS } from '../engine/level.js';
import type { OptionSpec, Rule } from '../engine/rule.js';
import { type MACRO_KEYS, ruleNames } from './config-file.js';
import { DEFAULT_PRESET, PRESETS } from './presets.js';

type Schema = Readonly<Record<string, unknown>>;

const MACRO_LISTS: Readonly<Record<(typeof MACRO_KEYS)[number], string>> = {
  attributes: 'Macros that annotate a declaration, like PARROT_EXPORT',
  parameterWrappers: 'Macros that wrap one parameter, like ARGIN(PMC *p)',
  parameters: 'Macros that stand for a whole parameter, like PARROT_INTERP',
  statements: 'Macros that are a statement with no semicolon, like ASSERT_ARGS(f)',
  stringifiers: 'Macros from outside the project that make a string of their arguments',
};

const defined = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const strings = (description: string): Schema => ({
  description,
  type: 'array',
  items: { type: 'string' },
});
const FIX_LISTS = {
  unfixable: strings('Rules or groups that are reported but never fixed'),
  safeFixes: strings('Rules or groups whose unsafe fixes --fix applies too'),
};
const closed = (properties: Readonly<Record<string, Schema>>): Schema => ({
  type: 'object',
  properties,
  additionalProperties: false,
});

function mapValues<T>(
  record: Readonly<Record<string, T>>,
  convert: (value: T) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}

/** A JSON Schema (draft 7) that accepts what `readConfig` does. */
export function configSchema(rules: readonly Rule[]): Schema {
  const knownOnly = {
    properties: {
      rules: { propertyNames: defined('name') },
      ...mapValues(FIX_LISTS, () => ({ items: defined('name') })),
    },
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Written by `npm run generate` from the rules.',
    title: '.parrotlintrc',
    allowComments: true,
    allowTrailingCommas: true,
    ...closed({
      $schema: { type: 'string' },
      preset: {
        description: 'What the other settings start from',
        enum: [...PRESETS.keys()],
        default: DEFAULT_PRESET,
      },
      baseline: {
        description: 'The file of recorded findings, which are not reported',
        type: 'string',
        minLength: 1,
      },
      rules: defined('rules'),
      ...FIX_LISTS,
      ignore: strings('Files to skip, written as in .gitignore'),
      ownCode: strings(
        'Files to check though a search would skip them as vendored or generated, written as in .gitignore',
      ),
      overrides: {
        description: 'Other settings for some files. A later override wins',
        type: 'array',
        items: {
          ...closed({
            files: strings('Patterns as in .gitignore'),
            rules: defined('rules'),
            ...FIX_LISTS,
          }),
          required: ['files'],
        },
      },
      macros: closed(mapValues(MACRO_LISTS, strings)),
      typedefs: strings("The project's own type names"),
      plugins: strings("Modules that export rules of the project's own"),
    }),
    // Without plugins, only the built-in rules and groups may be named.
    anyOf: [
      { required: ['plugins'], properties: { plugins: { minItems: 1 } } },
      { properties: { ...knownOnly.properties, overrides: { items: knownOnly } } },
    ],
    definitions: {
      name: { enum: ruleNames(rules) },
      level: { enum: LEVELS },
      levelOrOff: { enum: [...LEVELS, 'off'] },
      withoutOptions: setting(closed({})),
      rules: {
        description: 'By rule or group: a level, "off", or [level, { options }]',
        type: 'object',
        properties: Object.fromEntries([
          ...rules.map(({ group }) => [group, ruleSetting(`Every ${group} rule that is on`)]),
          ...rules.map(({ id, docs, options }) => [id, ruleSetting(docs.summary, options)]),
        ]),
        additionalProperties: setting({ type: 'object' }),
      },
    },
  };
}

function setting(options: Schema): Schema {
  const pair = { type: 'array', items: [defined('level'), options], minItems: 1, maxItems: 2 };
  return { anyOf: [defined('levelOrOff'), pair] };
}

function ruleSetting(description: string, options?: Readonly<Record<string, OptionSpec>>): Schema {
  return options
    ? { description, ...setting(closed(mapValues(options, option))) }
    : { description, allOf: [defined('withoutOptions')] };
}

function option(spec: OptionSpec): Schema {
  return { description: spec.description, default: spec.default, ...valuesLike(spec) };
}

function valuesLike({ default: value, choices }: OptionSpec): Schema {
  const text = choices ? { enum: choices } : { type: 'string' };
  if (typeof value === 'boolean') return { type: 'boolean' };
  if (typeof value === 'number') return { type: 'integer', minimum: 1 };
  if (typeof value === 'string') return text;
  return Array.isArray(value)
    ? { type: 'array', items: text }
    : { type: 'object', additionalProperties: text };
}
