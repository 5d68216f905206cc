import { now } from '../../source/clock.js';
import type { Listings, Target } from '../discovery/target.js';
import type { Checker, CheckerOptions } from './checker.js';
import type { Traced } from './outcome.js';

/** What the threads of a run share. */
export interface Queue {
  readonly options: CheckerOptions;
  readonly listings: Listings | undefined;
  readonly targets: readonly Target[];
  /** For each target, the number of the thread that took it, or 0. In shared memory. */
  readonly claims: Int32Array;
}

export const MAIN_THREAD = 1;

/** What a worker sends for each target it has done. */
export type Done = readonly [index: number, traced: Traced];

/**
 * How often a thread lets the event loop run, which receives messages and frees parse trees. V8
 * also collects garbage then, which is far cheaper than in the middle of a file.
 */
const TURN_MS = 2;

/**
 * Checks targets until none is left to claim. The queue is sorted by kind of file and threads start
 * from opposite ends, so each has to compile only part of the code.
 */
export async function drain(
  { targets, claims }: Queue,
  thread: number,
  checker: Checker,
  report: (done: Done) => void,
): Promise<void> {
  // A fix that edits other files waits until every file has been fixed alone.
  const visit = { others: targets[0]?.isText ? undefined : 'later' } as const;
  let turnEnd = now() + TURN_MS;
  for (let step = 0; step < targets.length; step++) {
    const index = thread % 2 === 1 ? step : targets.length - 1 - step;
    if (Atomics.compareExchange(claims, index, 0, thread) !== 0) continue;
    report([index, await checker.process(targets[index] as Target, visit)]);
    if (now() < turnEnd) continue;
    await new Promise(setImmediate);
    turnEnd = now() + TURN_MS;
  }
}
