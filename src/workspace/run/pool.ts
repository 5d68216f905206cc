import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { causeOf } from '../../source/errors.js';
import type { Checker } from './checker.js';
import type { Traced } from './outcome.js';
import {
  type Done,
  drain,
  type Job,
  MAIN_THREAD,
  type Queue,
  type WorkerRound,
  type WorkerSetup,
} from './queue.js';

/** A thread takes about as long to start and warm up as this many files take to check. */
const FILES_PER_THREAD = 120;
/** Each thread holds a heap of its own, and more than this gain little. */
const MOST_THREADS = 4;

interface Thread {
  readonly worker: Worker;
  /** The revision of the pending texts that it has been sent. */
  revision: number;
}

/**
 * Checks files on this thread and on workers, which stay for the next round with all that they have
 * learned. (The pools on npm leave the calling thread idle, which on two cores is half the machine.)
 */
export class Pool {
  readonly #threads: Thread[] = [];
  #round: { readonly queue: Queue; readonly finish: (done: Done) => void } | undefined;

  constructor(
    readonly checker: Checker,
    private readonly threadCount: number | undefined,
  ) {}

  /** Reports each job once. */
  async checkAll(
    unsorted: readonly Job[],
    report: (job: Job, traced: Traced) => void,
  ): Promise<void> {
    if (unsorted.length === 0) return;
    const jobs = inOrderOfKind(unsorted);
    const claims = new Int32Array(
      new SharedArrayBuffer(jobs.length * Int32Array.BYTES_PER_ELEMENT),
    );
    const queue = { jobs, claims };
    const open = new Set(jobs.keys());
    let onLast = (): void => {};
    const last = new Promise<void>((resolve) => {
      onLast = resolve;
    });
    const finish = ([index, traced]: Done): void => {
      if (open.delete(index)) report(jobs[index] as Job, traced);
      if (open.size === 0) onLast();
    };
    this.#round = { queue, finish };

    while (this.#threads.length < this.#threadsFor(jobs.length) - 1) await this.#startWorker();
    const { pending } = this.checker;
    for (const thread of this.#threads) {
      const changes = pending?.changesSince(thread.revision) ?? [];
      thread.revision = pending?.revision ?? 0;
      thread.worker.postMessage({ queue, changes } satisfies WorkerRound);
    }
    await drain(queue, MAIN_THREAD, this.checker, finish);
    await last;
  }

  close(): void {
    this.#round = undefined;
    for (const { worker } of this.#threads) void worker.terminate();
  }

  #threadsFor(files: number): number {
    const useful = Math.min(
      availableParallelism(),
      MOST_THREADS,
      Math.floor(files / FILES_PER_THREAD),
    );
    return Math.min(this.threadCount ?? useful, files);
  }

  /** If the worker dies, the file that it was checking fails. */
  async #startWorker(): Promise<void> {
    const { Worker } = await import('node:worker_threads');
    const { options, listings } = this.checker;
    const thread = MAIN_THREAD + 1 + this.#threads.length;
    const worker = new Worker(new URL('./worker.cjs', import.meta.url), {
      workerData: { options, listings, thread } satisfies WorkerSetup,
      execArgv: [],
    });
    let cause: string | undefined;
    worker.on('message', (done: Done) => this.#round?.finish(done));
    worker.on('error', (error) => {
      cause = causeOf(error);
    });
    worker.on('exit', (status) => {
      const message = `the thread checking it died: ${cause ?? `exit status ${status}`}`;
      const round = this.#round;
      round?.queue.claims.forEach((owner, index) => {
        if (owner === thread) round.finish([index, { outcome: { kind: 'failed', message } }]);
      });
    });
    this.#threads.push({ worker, revision: 0 });
  }
}

/** Kinds of file that are checked by much the same code, in the order of the queue. */
const KINDS = [/\.h$/, /\.(?:c|in|y|l)$/, /\.(?:ops|pmc)$/, /\.(?:pir|pasm|t)$/, /^/];

function inOrderOfKind(jobs: readonly Job[]): Job[] {
  const lists = KINDS.map((): Job[] => []);
  for (const job of jobs)
    lists[KINDS.findIndex((kind) => kind.test(job.target.absolute))]?.push(job);
  return lists.flat();
}
