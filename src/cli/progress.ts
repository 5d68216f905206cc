import { now } from '../source/clock.js';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A count of files on one line of a terminal, shown only once a run has taken a second. */
export class Progress {
  #next = now() + QUIET_MS;
  #isShown = false;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {}

  update(done: number, total: number): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb' || now() < this.#next) return;
    this.#next = now() + REDRAW_MS;
    this.#isShown = true;
    this.stream.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
  }

  clear(): void {
    if (this.#isShown) this.stream.write(CLEAR_LINE);
  }
}
