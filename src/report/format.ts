import type { Level } from '../engine/level.js';
import type { Rule } from '../engine/rule.js';
import type { RunResult } from './result.js';

export interface FormatContext {
  readonly color: boolean;
  /** `junit` and `tap` fail a test at this level, as the exit status does. */
  readonly failOn: Level;
  readonly rules: readonly Rule[];
  /** For `pretty`, which counts the findings that it leaves out. */
  readonly maxFindings: number | undefined;
  readonly isTerminal: boolean;
  readonly invocation: Invocation;
  /** With `--fix`, the files that it changed. */
  readonly changed?: readonly string[] | undefined;
}

/** How the run was asked for, so that a report can suggest the next command. */
export interface Invocation {
  /** The command for the same files and rules, with more options. */
  commandWith(...options: string[]): string;
  /** Another command, with the same configuration. */
  configured(...words: string[]): string;
  /** Whether `--write-baseline` can be combined with the run's options. */
  readonly canRecord: boolean;
  /** The baseline that the run used. */
  readonly baseline?: string | undefined;
}

/** Gives its output in parts, so that a large report need not be one string. */
export type Format = (run: RunResult, context: FormatContext) => Iterable<string>;
