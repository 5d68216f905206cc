import type { Level } from '../engine/level.js';
import type { Rule } from '../engine/rule.js';
import type { RunResult } from './result.js';

export interface FormatContext {
  readonly color: boolean;
  /** Formats that pass or fail agree with the exit status. */
  readonly failOn: Level;
  readonly rules: readonly Rule[];
}

/** Gives its output in parts, so that a large report need not be one string. */
export type Format = (run: RunResult, context: FormatContext) => Iterable<string>;
