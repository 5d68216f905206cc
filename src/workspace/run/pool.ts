import { availableParallelism } from 'node:os';
import { causeOf } from '../../source/errors.js';
import type { Target } from '../discovery/target.js';
import type { Checker } from './checker.js';
import type { Traced } from './outcome.js';
import { type Done, drain, MAIN_THREAD, type Queue } from './queue.js';

/** A thread takes about as long to start and warm up as this many files take to check. */
const FILES_PER_THREAD = 120;
/** Each thread holds a heap of its own, and more than this gain little. */
const MOST_THREADS = 4;

/**
 * Checks targets on this thread and on workers, reporting each once. (The pools on npm leave the
 * calling thread idle, which on two cores is half the machine.)
 */
export async function checkAll(
  unsorted: readonly Target[],
  checker: Checker,
  jobs: number | undefined,
  report: (target: Target, traced: Traced) => void,
): Promise<void> {
  const targets = inOrderOfKind(unsorted);
  const claims = new Int32Array(
    new SharedArrayBuffer(targets.length * Int32Array.BYTES_PER_ELEMENT),
  );
  const queue = { options: checker.options, listings: checker.listings, targets, claims };
  const pending = new Set(targets.keys());
  let onLast = (): void => {};
  const finish = ([index, traced]: Done): void => {
    if (pending.delete(index)) report(targets[index] as Target, traced);
    if (pending.size === 0) onLast();
  };

  const useful = Math.min(
    availableParallelism(),
    MOST_THREADS,
    Math.floor(targets.length / FILES_PER_THREAD),
  );
  const workers = Math.min(jobs ?? useful, targets.length) - 1;
  const stops = await Promise.all(
    Array.from({ length: workers }, (_, index) =>
      startWorker(queue, MAIN_THREAD + 1 + index, finish),
    ),
  );
  await drain(queue, MAIN_THREAD, checker, finish);
  if (pending.size > 0) {
    await new Promise<void>((resolve) => {
      onLast = resolve;
    });
  }
  for (const stop of stops) stop();
}

/** Kinds of file that are checked by much the same code, in the order of the queue. */
const KINDS = [/\.h$/, /\.(?:c|in|y|l)$/, /\.(?:ops|pmc)$/, /\.(?:pir|pasm|t)$/, /^/];

function inOrderOfKind(targets: readonly Target[]): Target[] {
  const lists = KINDS.map((): Target[] => []);
  for (const target of targets)
    lists[KINDS.findIndex((kind) => kind.test(target.absolute))]?.push(target);
  return lists.flat();
}

/** Gives a function that stops the worker. If it dies, the file that it was on fails. */
async function startWorker(
  queue: Queue,
  thread: number,
  finish: (done: Done) => void,
): Promise<() => void> {
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(new URL('./worker.cjs', import.meta.url), {
    workerData: { queue, thread },
    execArgv: [],
  });
  let cause: string | undefined;
  worker.on('message', finish);
  worker.on('error', (error) => {
    cause = causeOf(error);
  });
  worker.on('exit', (status) => {
    const message = `the thread checking it died: ${cause ?? `exit status ${status}`}`;
    queue.claims.forEach((owner, index) => {
      if (owner === thread) finish([index, { outcome: { kind: 'failed', message } }]);
    });
  });
  return () => void worker.terminate();
}
