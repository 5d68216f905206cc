import type { ActiveRule } from '../engine/finding.js';
import type { FixPolicy } from '../engine/fix-policy.js';
import type { Level } from '../engine/level.js';
import { defaultOptions, type Options, type Rule } from '../engine/rule.js';
import { lineLength } from '../rules/layout/line-length.js';
import { pirIndent } from '../rules/pir/pir-indent.js';
import { pirSyntax } from '../rules/pir/pir-syntax.js';
import type { Style } from '../source/style.js';
import type { FixLists, Preset, RuleSettings } from './layer.js';

/** Rule ids and groups from `--select` and `--ignore`. */
export interface Selection {
  readonly select?: readonly string[] | undefined;
  readonly ignore?: readonly string[] | undefined;
}

/** Settings that apply to a file: those of a preset, a configuration or an override. */
export interface Step extends FixLists {
  readonly rules: RuleSettings;
  /** `--select ID` wins over such a step's `off`, but not over an override's. */
  readonly isForWholeTree: boolean;
}

/** Whether a rule passes `--select` and `--ignore`. */
export function isSelected(
  { id, group }: { readonly id: string; readonly group: string | undefined },
  { select, ignore = [] }: Selection,
): boolean {
  const isNamed = (name: string): boolean => name === id || name === group;
  return select?.some(isNamed) !== false && !ignore.some(isNamed);
}

/** The rules that are on after the steps, taken in order. */
export function activeRules(
  known: readonly Rule[],
  preset: Preset,
  steps: readonly Step[],
  selection: Selection,
): ActiveRule[] {
  // If each PIR file must compile on its own, any fault in its includes is its own fault too.
  const isStandalone = configured(pirSyntax, preset, steps, false).options.standalone === true;
  return known.flatMap((rule) => {
    if (!isSelected(rule, selection)) return [];
    const isAskedFor = selection.select?.includes(rule.id) === true;
    const { isOn, ...active } = configured(rule, preset, steps, isAskedFor);
    return isOn ? [{ ...active, keepsRepeats: isStandalone && rule.group === 'pir' }] : [];
  });
}

/** The style after the steps. The width of `line-length` holds even where that rule does not run. */
export function styleUnder(preset: Preset, steps: readonly Step[], { select }: Selection): Style {
  const isAskedFor = select?.includes(pirIndent.id) === true;
  return {
    width: Number(configured(lineLength, preset, steps, false).options.max),
    hasFixedPirIndent: configured(pirIndent, preset, steps, isAskedFor).isOn,
  };
}

function configured(
  rule: Rule,
  preset: Preset,
  steps: readonly Step[],
  isAskedFor: boolean,
): ActiveRule & { readonly isOn: boolean } {
  let isOn = isAskedFor || (!rule.optIn && !preset.isExhaustive);
  let level: Level | undefined;
  let options = optionsUnder(preset, rule);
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
  // `["must", { "max": 120 }]` only sets an option: findings of a lower level stay at that level.
  if (level === rule.level && !preset.hasUniformLevels) level = undefined;
  return { rule, level, options, fixPolicy: fixPolicyOf(rule, steps), isOn };
}

function fixPolicyOf({ id, group }: Rule, steps: readonly Step[]): FixPolicy | undefined {
  const isIn = (list: keyof FixLists): boolean =>
    steps.some((step) => step[list]?.some((name) => name === id || name === group));
  return isIn('unfixable') ? 'none' : isIn('safeFixes') ? 'safe' : undefined;
}

function optionsUnder({ options = {} }: Preset, rule: Rule): Options {
  const defaults = defaultOptions(rule);
  const own = Object.entries(options).filter(([name]) => Object.hasOwn(defaults, name));
  return { ...defaults, ...Object.fromEntries(own) };
}
