import { LEVELS, type Level } from '../engine/level.js';
import type { OptionSpec, OptionValue, Rule } from '../engine/rule.js';
import type { DialectNames } from '../languages/c/dialect.js';
import type { JsonNode, JsonReader } from './json-reader.js';
import type { FixLists, Layer, Override, RuleSetting, RuleSettings } from './layer.js';
import { PRESETS } from './presets.js';
import { unknownName } from './spelling.js';

/** The contents of a `.parrotlintrc`. Its paths and patterns are relative to its folder. */
export interface Config extends Layer {
  readonly preset: string | undefined;
  /** The file of recorded findings, from the configuration's folder. */
  readonly baseline?: string | undefined;
  readonly ignore: readonly string[];
  readonly ownCode: readonly string[];
  readonly names: Partial<DialectNames>;
}

export const CONFIG_KEYS = [
  '$schema',
  'preset',
  'baseline',
  'rules',
  'unfixable',
  'safeFixes',
  'ignore',
  'ownCode',
  'overrides',
  'macros',
  'typedefs',
  'plugins',
];
export const MACRO_KEYS = [
  'attributes',
  'parameterWrappers',
  'parameters',
  'statements',
  'stringifiers',
] as const;

/** The names that select rules: their ids and their groups. */
export function ruleNames(rules: readonly Rule[]): string[] {
  return [...new Set(rules.flatMap(({ id, group }) => [id, group]))];
}

function topLevel(json: JsonReader): Map<string, JsonNode> {
  return json.root ? json.object(json.root, 'the configuration', CONFIG_KEYS) : new Map();
}

/** The modules of a project's own rules, which must be loaded before the rest can be read. */
export function readPlugins(json: JsonReader): JsonNode[] {
  return json.list(topLevel(json).get('plugins'), '"plugins"');
}

export function readConfig(json: JsonReader, known: readonly Rule[]): Config {
  const values = topLevel(json);
  const preset = values.get('preset');
  const baseline = values.get('baseline');
  const macros = values.get('macros');
  const macroLists = macros ? [...json.object(macros, '"macros"', MACRO_KEYS)] : [];
  return {
    preset: preset && json.choice(preset, 'preset', [...PRESETS.keys()]),
    baseline:
      baseline &&
      (json.string(baseline, '"baseline"') || json.fail(baseline, '"baseline" must name a file')),
    rules: readRules(json, values.get('rules'), known),
    ...readFixLists(json, values, known),
    ignore: json.strings(values.get('ignore'), '"ignore"'),
    ownCode: json.strings(values.get('ownCode'), '"ownCode"'),
    overrides: json
      .list(values.get('overrides'), '"overrides"')
      .map((node) => readOverride(json, node, known)),
    names: {
      ...Object.fromEntries(macroLists.map(([key, list]) => [key, json.strings(list, `"${key}"`)])),
      typedefs: json.strings(values.get('typedefs'), '"typedefs"'),
    },
  };
}

function readOverride(json: JsonReader, node: JsonNode, known: readonly Rule[]): Override {
  const values = json.object(node, 'an override', ['files', 'rules', 'unfixable', 'safeFixes']);
  const files = values.get('files') ?? json.fail(node, 'an override needs "files"');
  return {
    files: json.strings(files, '"files"'),
    rules: readRules(json, values.get('rules'), known),
    ...readFixLists(json, values, known),
  };
}

function readFixLists(
  json: JsonReader,
  values: ReadonlyMap<string, JsonNode>,
  known: readonly Rule[],
): FixLists {
  const names = (key: keyof FixLists): string[] =>
    json
      .list(values.get(key), `"${key}"`)
      .map((item) => json.choice(item, 'rule or group', ruleNames(known)));
  return { unfixable: names('unfixable'), safeFixes: names('safeFixes') };
}

function readRules(
  json: JsonReader,
  node: JsonNode | undefined,
  known: readonly Rule[],
): RuleSettings {
  const entries = node ? [...json.object(node, '"rules"', ruleNames(known), 'rule')] : [];
  return Object.fromEntries(
    entries.map(([name, value]) => [
      name,
      readSetting(
        json,
        value,
        name,
        known.find(({ id }) => id === name),
      ),
    ]),
  );
}

function readSetting(
  json: JsonReader,
  node: JsonNode,
  name: string,
  rule: Rule | undefined,
): RuleSetting {
  if (node.type === 'string') return node.value === 'off' ? 'off' : readLevel(json, node);
  const [level, options, extra] = node.type === 'array' ? (node.children ?? []) : [];
  if (!level || extra) json.fail(node, `"${name}" must be a level, "off", or [level, { options }]`);
  if (level.value === 'off') json.fail(level, `write "${name}": "off", without the brackets`);
  const specs = rule?.options ?? {};
  const given = options
    ? [...json.object(options, 'options', Object.keys(specs), `${name} option`)]
    : [];
  return [
    readLevel(json, level),
    Object.fromEntries(
      given.map(([key, value]) => [key, readOption(json, value, key, specs[key] as OptionSpec)]),
    ),
  ];
}

/** What other linters call the levels. */
const FOREIGN_LEVELS: ReadonlyMap<unknown, Level> = new Map([
  ['error', 'must'],
  ['warn', 'should'],
  ['warning', 'should'],
  ['info', 'may'],
  ['note', 'may'],
]);

function readLevel(json: JsonReader, node: JsonNode): Level {
  const meant = FOREIGN_LEVELS.get(node.value);
  if (meant) json.fail(node, `unknown level "${node.value}"; did you mean "${meant}"?`);
  return (
    LEVELS.find((level) => level === node.value) ??
    json.fail(node, unknownName('level', json.string(node, 'the level'), [...LEVELS, 'off']))
  );
}

function readOption(json: JsonReader, node: JsonNode, key: string, spec: OptionSpec): OptionValue {
  const label = `"${key}"`;
  const text = (item: JsonNode): string =>
    spec.choices
      ? json.choice(
          item,
          `${key} value`,
          spec.choices.filter((one) => typeof one === 'string'),
        )
      : json.string(item, label);
  switch (typeof spec.default) {
    case 'boolean':
      return node.type === 'boolean'
        ? node.value === true
        : json.fail(node, `${label} must be true or false`);
    case 'number':
      return Number.isInteger(node.value) && node.value > 0
        ? Number(node.value)
        : json.fail(node, `${label} must be a whole number above 0`);
    case 'string': {
      const { choices } = spec;
      if (!choices?.includes(true)) return text(node);
      const listed = choices.map((one) => JSON.stringify(one)).join(', ');
      return (
        choices.find((one) => one === node.value) ??
        json.fail(node, `${label} must be one of ${listed}`)
      );
    }
    default:
      return Array.isArray(spec.default)
        ? json.list(node, label).map(text)
        : Object.fromEntries(
            [...json.object(node, label)].map(([name, item]) => [name, text(item)]),
          );
  }
}
