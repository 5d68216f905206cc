import { printable } from '../report/text.js';

const BLOCK_LENGTH = 64 * 1024;

/** Writes in blocks, waiting for each, so that a slow pipe gets everything and memory stays low. */
export async function writeAll(stream: NodeJS.WriteStream, parts: Iterable<string>): Promise<void> {
  let block = '';
  for (const part of parts) {
    block += part;
    if (block.length < BLOCK_LENGTH) continue;
    if (!(await write(stream, block))) return;
    block = '';
  }
  if (block) await write(stream, block);
}

/** False if the write failed. `main` listens for the error and reports it. */
export function write(stream: NodeJS.WriteStream, data: string | Uint8Array): Promise<boolean> {
  return new Promise((done) => stream.write(data, (error) => done(!error)));
}

export function complain(message: string): void {
  process.stderr.write(`parrot-lint: ${printable(message)}\n`);
}

export function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}
