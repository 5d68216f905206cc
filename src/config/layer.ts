import type { Level } from '../engine/level.js';
import type { Options } from '../engine/rule.js';
import type { Language } from '../source/file-type.js';

export type RuleSetting = Level | 'off' | readonly [Level, Options];

/** By rule id or group. An id wins over its group. */
export type RuleSettings = Readonly<Record<string, RuleSetting>>;

/** Rule ids and groups. An override adds to the lists of the whole configuration. */
export interface FixLists {
  /** Reported, but never fixed. This wins over `safeFixes`. */
  readonly unfixable?: readonly string[];
  /** Their unsafe fixes count as safe. */
  readonly safeFixes?: readonly string[];
}

export interface Override extends FixLists {
  /** Patterns as in `.gitignore`. */
  readonly files: readonly string[];
  /** Narrows `files`; presets need it to tell the two kinds of `.t` file apart. */
  readonly languages?: readonly Language[];
  readonly rules: RuleSettings;
}

/** What a preset or a `.parrotlintrc` says about rules. */
export interface Layer extends FixLists {
  readonly rules: RuleSettings;
  readonly overrides: readonly Override[];
}

export interface Preset extends Layer {
  readonly description: string;
  /** Rules that it does not list are off. */
  readonly isExhaustive?: boolean;
  /** Values for every rule that has an option of that name. */
  readonly options?: Options;
  /** A rule's level holds for all its findings, even those that pdd07 gives a lower level. */
  readonly hasUniformLevels?: boolean;
}
