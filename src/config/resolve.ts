import type { ActiveRule } from '../engine/finding.js';
import type { Level } from '../engine/level.js';
import { defaultOptions, type Options, type Rule } from '../engine/rule.js';
import type { RuleSettings } from './layer.js';
import type { Preset } from './presets.js';

/** Rule ids and groups from `--select` and `--ignore`. */
export interface Selection {
  readonly select?: readonly string[] | undefined;
  readonly ignore?: readonly string[] | undefined;
}

/** Settings that apply to a file. One for a whole tree yields to selecting a rule by its id. */
export interface Step {
  readonly rules: RuleSettings;
  readonly isForWholeTree: boolean;
}

/** The rules that are on after the steps, taken in order. */
export function activeRules(
  known: readonly Rule[],
  preset: Preset,
  steps: readonly Step[],
  { select, ignore }: Selection,
): ActiveRule[] {
  return known.flatMap((rule) => {
    const isIn = (names: readonly string[]): boolean =>
      names.includes(rule.id) || names.includes(rule.group);
    if ((select && !isIn(select)) || (ignore && isIn(ignore))) return [];
    const isAskedFor = select?.includes(rule.id) === true;
    let isOn = isAskedFor || (!rule.optIn && !preset.isExhaustive);
    let level: Level | undefined;
    let options: Options = defaultOptions(rule);
    for (const { rules, isForWholeTree } of steps) {
      // A level for a group does not turn on what is off.
      const ofGroup = isOn ? rules[rule.group] : undefined;
      const setting = rules[rule.id] ?? ofGroup;
      if (setting === undefined) continue;
      isOn = setting !== 'off' || (isAskedFor && isForWholeTree);
      if (setting === 'off') continue;
      level = typeof setting === 'string' ? setting : setting[0];
      if (typeof setting !== 'string') options = { ...options, ...setting[1] };
    }
    // Naming a rule's own level, as one must to give options, does not raise its lesser findings.
    if (level === rule.level && !preset.hasUniformLevels) level = undefined;
    return isOn ? [{ rule, level, options }] : [];
  });
}
