import type { Preset } from '../config/layer.js';
import { DEFAULT_PRESET, PRESETS } from '../config/presets.js';
import { activeRules, isSelected } from '../config/resolve.js';
import { unknownName } from '../config/spelling.js';
import type { Level } from '../engine/level.js';
import type { Rule } from '../engine/rule.js';
import { fixesOf, ruleText } from '../report/rule-help.js';
import { printable, printableJson } from '../report/text.js';
import { InputError } from '../source/errors.js';
import { maxOf } from '../source/lists.js';
import { type Loaded, Settings } from '../workspace/settings/settings.js';
import { choice, type Flags, settingsOptions } from './flags.js';
import { write } from './output.js';

async function loadHere(flags: Flags): Promise<Loaded> {
  const settings = new Settings(settingsOptions(flags), process.cwd());
  await settings.validate([process.cwd()]);
  return settings.load(process.cwd());
}

/** Lists the rules by group, with the level that each has in the current folder. */
export async function rulesCommand(flags: Flags): Promise<void> {
  const format = choice('format', flags.format ?? 'pretty', ['pretty', 'json']);
  const loaded = await loadHere(flags);
  const selection = settingsOptions(flags);
  const rules = loaded.rules.filter((rule) => isSelected(rule, selection));
  const levels = levelsOfActive(loaded, flags.preset);
  await write(process.stdout, format === 'json' ? asJson(rules, levels) : asTable(rules, levels));
}

type Levels = ReadonlyMap<Rule, Level>;

/** The level of each rule that is on, for all files or for those of some override. */
function levelsOfActive({ rules, config }: Loaded, presetName: string | undefined): Levels {
  const preset = PRESETS.get(presetName ?? config.preset ?? DEFAULT_PRESET) as Preset;
  const layerings = [
    ...preset.overrides.map((override) => [preset, override, config]),
    ...config.overrides.map((override) => [preset, config, override]),
    [preset, config],
  ];
  const active = layerings.flatMap((layers) => {
    const steps = layers.map((layer) => ({ rules: layer.rules, isForWholeTree: true }));
    return activeRules(rules, preset, steps, {});
  });
  return new Map(active.map(({ rule, level }) => [rule, level ?? rule.level]));
}

function asTable(rules: readonly Rule[], levels: Levels): string {
  const width = maxOf(rules.map(({ id }) => id.length));
  const row = (rule: Rule): string => {
    const level = levels.get(rule) ?? 'off';
    const fix = fixesOf(rule).replace('safe, unsafe', 'both');
    return printable(
      `  ${rule.id.padEnd(width)}  ${level.padEnd(6)}  ${fix.padEnd(6)}  ${rule.docs.summary}`,
    );
  };
  const groups = [...new Set(rules.map(({ group }) => group))].map((name) =>
    [name, ...rules.filter(({ group }) => group === name).map(row)].join('\n'),
  );
  const legend = 'Columns: id, level here, kind of fix. For more: parrot-lint explain RULE\n';
  return [...groups, legend].join('\n\n');
}

function asJson(rules: readonly Rule[], levels: Levels): string {
  const described = rules.map((rule) => ({
    id: rule.id,
    group: rule.group,
    level: levels.get(rule) ?? rule.level,
    enabled: levels.has(rule),
    optIn: rule.optIn === true,
    fixes: rule.fixes ?? [],
    languages: rule.languages,
    summary: rule.docs.summary,
  }));
  return `${printableJson({ version: 1, rules: described }, 2)}\n`;
}

export async function explainCommand(flags: Flags, id: string): Promise<void> {
  const { rules } = await loadHere(flags);
  const rule = rules.find((candidate) => candidate.id === id);
  if (!rule && rules.some(({ group }) => group === id))
    throw new InputError(`${id} is a group; list its rules with: parrot-lint rules --select ${id}`);
  const ids = rules.map((candidate) => candidate.id);
  if (!rule) throw new InputError(unknownName('rule', id, ids));
  await write(process.stdout, ruleText(rule).split('\n').map(printable).join('\n'));
}
