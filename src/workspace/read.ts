import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { refuseOversize } from '../source/encoding.js';
import { InputError } from '../source/errors.js';
import { SourceText } from '../source/source-text.js';

export function readBytes(path: string): Buffer {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new InputError('not a regular file');
    refuseOversize(stats.size);
    // One byte more than the size shows the end of the file in the same read.
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const count = readSync(file, bytes, 0, bytes.length, 0);
    return count === stats.size ? bytes.subarray(0, count) : readFileSync(file);
  } finally {
    closeSync(file);
  }
}

/** For files that only inform a check, and whose absence is no fault. */
export function readTextIfAny(path: string): string | undefined {
  try {
    return SourceText.fromBytes(readBytes(path)).text;
  } catch {
    return undefined;
  }
}
