import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { refuseOversize } from '../../source/encoding.js';
import { InputError } from '../../source/errors.js';
import { SourceText } from '../../source/source-text.js';
import { type Stamp, trustedStamp } from './stamp.js';

export interface Contents {
  readonly bytes: Buffer;
  /** While the file has this stamp, it holds these bytes. */
  readonly stamp?: Stamp | undefined;
}

export const readBytes = (path: string): Buffer => readContents(path).bytes;

export function readContents(path: string): Contents {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(file);
    if (!stats.isFile()) throw new InputError('not a regular file');
    refuseOversize(stats.size);
    return { stamp: trustedStamp(stats), bytes: readFileSync(file) };
  } finally {
    closeSync(file);
  }
}

/** This and the two below are for a file that a check only consults, and which may be missing. */
export function contentsIfAny(path: string): Contents | undefined {
  try {
    return readContents(path);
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
  textIfAny(contentsIfAny(path)?.bytes);
