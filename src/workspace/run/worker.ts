import { parentPort, workerData } from 'node:worker_threads';
import { Checker } from './checker.js';
import { PendingTexts } from './pending-texts.js';
import { drain, type WorkerRound, type WorkerSetup } from './queue.js';

const { options, listings, thread }: WorkerSetup = workerData;
const checker = new Checker(options, listings, options.fix ? new PendingTexts() : undefined);

parentPort?.on('message', ({ queue, changes }: WorkerRound) => {
  for (const { path, bytes } of changes) checker.pending?.set(path, bytes);
  void drain(queue, thread, checker, (done) => parentPort?.postMessage(done));
});
