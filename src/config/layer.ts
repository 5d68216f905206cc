import type { Level } from '../engine/level.js';
import type { Options } from '../engine/rule.js';
import type { Language } from '../source/file-type.js';

export type RuleSetting = Level | 'off' | readonly [Level, Options];

/** By rule id or group. An id wins over its group. */
export type RuleSettings = Readonly<Record<string, RuleSetting>>;

export interface Override {
  /** Patterns as in `.gitignore`. */
  readonly files: readonly string[];
  /** Narrows `files`; presets need it to tell the two kinds of `.t` file apart. */
  readonly languages?: readonly Language[];
  readonly rules: RuleSettings;
}

/** What a preset or a `.parrotlintrc` says about rules. */
export interface Layer {
  readonly rules: RuleSettings;
  readonly overrides: readonly Override[];
}

export interface Preset extends Layer {
  readonly description: string;
  /** Rules that it does not list are off. */
  readonly isExhaustive?: boolean;
  /** Values for every rule that has an option of that name. */
  readonly options?: Options;
  /** A level holds for all of a rule's findings, even those that pdd07 puts lower. */
  readonly hasUniformLevels?: boolean;
}
