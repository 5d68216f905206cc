import { closeSync, constants, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { refuseOversize } from '../../source/encoding.js';
import { InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { SourceText } from '../../source/source-text.js';
import { type Stamp, trustedStamp } from './stamp.js';

export interface Contents {
  readonly bytes: Buffer;
  /** While the file has this stamp, it holds these bytes. */
  readonly stamp?: Stamp | undefined;
}

/** Never filled in advance, so only the part that files have reached takes memory. */
let scratch: Buffer | undefined;

export function readBytes(path: string): Buffer {
  return Buffer.from(borrow(path).bytes);
}

/** A file's contents, good only until the next file is read. */
export function borrow(path: string): Contents {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new InputError('not a regular file');
    return { stamp: trustedStamp(stats), bytes: readAll(file, stats) };
  } finally {
    closeSync(file);
  }
}

function readAll(file: number, stats: Stats): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(LIMITS.fileBytes + 1);
  for (let size = 0; ; ) {
    const count = readSync(file, scratch, size, scratch.length - size, size);
    size += count;
    refuseOversize(size);
    if (count === 0 || size === stats.size) return scratch.subarray(0, size);
  }
}

/** This and the two below are for files that only inform a check, and whose absence is no fault. */
export function borrowIfAny(path: string): Contents | undefined {
  try {
    return borrow(path);
  } catch {
    return undefined;
  }
}

export function textIfAny(bytes: Uint8Array | undefined): string | undefined {
  try {
    return bytes && SourceText.fromBytes(bytes).text;
  } catch {
    return undefined;
  }
}

export const readTextIfAny = (path: string): string | undefined =>
  textIfAny(borrowIfAny(path)?.bytes);
