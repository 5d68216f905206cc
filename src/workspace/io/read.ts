import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { refuseOversize } from '../../source/encoding.js';
import { InputError } from '../../source/errors.js';
import { LIMITS } from '../../source/limits.js';
import { SourceText } from '../../source/source-text.js';

/** Never filled in advance, so only the part that files have reached takes memory. */
let scratch: Buffer | undefined;

export function readBytes(path: string): Buffer {
  return Buffer.from(borrowBytes(path));
}

/** A file's bytes, good only until the next file is read. */
export function borrowBytes(path: string): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(LIMITS.fileBytes + 1);
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    return readInto(scratch, file);
  } catch (error) {
    throw fstatSync(file).isFile() ? error : new InputError('not a regular file');
  } finally {
    closeSync(file);
  }
}

function readInto(buffer: Buffer, file: number): Buffer {
  for (let size = 0; ; ) {
    const count = readSync(file, buffer, size, buffer.length - size, size);
    if (count === 0) return buffer.subarray(0, size);
    size += count;
    refuseOversize(size);
  }
}

/** This and the two below are for files that only inform a check, and whose absence is no fault. */
export function borrowBytesIfAny(path: string): Buffer | undefined {
  try {
    return borrowBytes(path);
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
  textIfAny(borrowBytesIfAny(path));
