import type { Checker, CheckerOptions } from './checker.js';
import type { Listings, Outcome, Target } from './target.js';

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
export type Done = readonly [index: number, outcome: Outcome];

/**
 * Files between turns of the event loop, which is when parse trees are freed and messages heard.
 */
const FILES_PER_TURN = 16;

/**
 * Checks targets until none is left to claim. Like kinds lie together in the queue and threads start
 * from opposite ends, so each warms up only part of the code.
 */
export async function drain(
  { targets, claims }: Queue,
  thread: number,
  checker: Checker,
  report: (done: Done) => void,
): Promise<void> {
  let taken = 0;
  for (let step = 0; step < targets.length; step++) {
    const index = thread % 2 === 1 ? step : targets.length - 1 - step;
    if (Atomics.compareExchange(claims, index, 0, thread) !== 0) continue;
    report([index, await checker.process(targets[index] as Target)]);
    if (++taken % FILES_PER_TURN === 0) await new Promise(setImmediate);
  }
}
