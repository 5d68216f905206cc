import { now } from '../../source/clock.js';
import type { Listings, Target } from '../discovery/target.js';
import type { Checker, CheckerOptions, Visit } from './checker.js';
import type { Traced } from './outcome.js';
import type { Change } from './pending-texts.js';

/** Plain data, so that any thread can take it. */
export interface Job {
  readonly target: Target;
  readonly visit: Visit & { readonly others?: 'later' | undefined };
}

/** What the threads share in one round. */
export interface Queue {
  readonly jobs: readonly Job[];
  /** For each job, the number of the thread that took it, or 0. In shared memory. */
  readonly claims: Int32Array;
}

export interface WorkerSetup {
  readonly options: CheckerOptions;
  readonly listings: Listings | undefined;
  readonly thread: number;
}

export interface WorkerRound {
  readonly queue: Queue;
  /** The files that fixes have changed since the last round. */
  readonly changes: readonly Change[];
}

export const MAIN_THREAD = 1;

/** What a worker sends for each job it has done. */
export type Done = readonly [index: number, traced: Traced];

/**
 * How often a thread lets the event loop run, which receives messages and frees parse trees. V8
 * also collects garbage then, which is far cheaper than in the middle of a file.
 */
const TURN_MS = 2;

/**
 * Takes jobs until none is left to claim. The queue is sorted by kind of file and threads start
 * from opposite ends, so each has to compile only part of the code.
 */
export async function drain(
  { jobs, claims }: Queue,
  thread: number,
  checker: Checker,
  report: (done: Done) => void,
): Promise<void> {
  let turnEnd = now() + TURN_MS;
  for (let step = 0; step < jobs.length; step++) {
    const index = thread % 2 === 1 ? step : jobs.length - 1 - step;
    if (Atomics.compareExchange(claims, index, 0, thread) !== 0) continue;
    const { target, visit } = jobs[index] as Job;
    report([index, await checker.process(target, visit)]);
    if (now() < turnEnd) continue;
    await new Promise(setImmediate);
    turnEnd = now() + TURN_MS;
  }
}
