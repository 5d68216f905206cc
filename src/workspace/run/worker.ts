import { parentPort, workerData } from 'node:worker_threads';
import { Checker } from './checker.js';
import { drain, type Queue } from './queue.js';

const { queue, thread }: { queue: Queue; thread: number } = workerData;

void drain(queue, thread, new Checker(queue.options, queue.listings), (done) =>
  parentPort?.postMessage(done),
);
