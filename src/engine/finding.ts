import type { Project } from '../project/project.js';
import type { Span } from '../source/span.js';
import type { FixPolicy } from './fix-policy.js';
import type { Level } from './level.js';
import type { Fix, Options, Rule } from './rule.js';

/** A rule as the settings have it for one file. */
export interface ActiveRule {
  readonly rule: Rule;
  /** A level for all of its findings, in place of the rule's own. */
  readonly level: Level | undefined;
  readonly options: Options;
  readonly fixPolicy?: FixPolicy | undefined;
  /** Report a fault even if another file of the run reports it too. */
  readonly keepsRepeats?: boolean | undefined;
}

/** All that the engine needs besides the file. */
export interface Checks {
  readonly rules: readonly ActiveRule[];
  /** Every rule and group, on or off, that a suppression may name. */
  readonly known: readonly Rule[];
  /** Findings below this are neither reported nor fixed. */
  readonly lowestLevel: Level;
  readonly project: Project;
}

export interface Finding extends Span {
  readonly rule: Rule;
  readonly level: Level;
  readonly message: string;
  readonly fix: Fix | undefined;
  readonly repeats?: Repeats | undefined;
}

/** For each fault that a finding stands for, the other files that report it. */
export type Repeats = readonly (readonly string[])[];

export const isRepeat = (
  repeats: Repeats | undefined,
  isReportedIn: (path: string) => boolean,
): boolean => repeats?.every((files) => files.some(isReportedIn)) === true;

export function byPlace(a: Finding, b: Finding): number {
  return (
    a.start - b.start ||
    a.end - b.end ||
    compareText(a.rule.id, b.rule.id) ||
    compareText(a.message, b.message)
  );
}

/** The same order on every machine, unlike `localeCompare`. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
