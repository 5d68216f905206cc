import type { RunResult } from './result.js';

export interface FormatContext {
  readonly color: boolean;
}

/** Gives its output in parts, so that a large report need not be one string. */
export type Format = (run: RunResult, context: FormatContext) => Iterable<string>;
