import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../source/errors.js';

export interface WriteOptions {
  /** Write only if the file still holds these bytes. */
  readonly expected?: Uint8Array;
  /** With `false`, whatever is at the path is replaced, even a link. */
  readonly followsLinks?: boolean;
}

/**
 * Replaces a file in one step, keeping its permissions and any symbolic link to it.
 * write-file-atomic misses a short write to a full disk, and has no hook just before the rename.
 */
export function writeAtomically(
  path: string,
  bytes: Uint8Array,
  { expected, followsLinks = true }: WriteOptions = {},
): void {
  const stats = followsLinks
    ? fs.statSync(path, { throwIfNoEntry: expected !== undefined })
    : undefined;
  const target = stats ? fs.realpathSync(path) : path;
  if (stats) refuseReadOnly(target, stats);
  const temporary = join(dirname(target), `.parrot-lint-${randomBytes(6).toString('hex')}.tmp`);
  const file = fs.openSync(temporary, 'wx', stats ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(file, bytes);
      if (stats) copyOwnerAndMode(file, stats);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    if (expected && !fs.readFileSync(target).equals(expected)) {
      throw new InputError('it was edited during the run');
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** A rename would get past a file's own permissions. */
function refuseReadOnly(path: string, stats: fs.Stats): void {
  if (!stats.isFile()) throw new InputError('not a regular file');
  if ((stats.mode & 0o222) === 0) throw new InputError('it is read-only');
  fs.accessSync(path, fs.constants.W_OK);
}

function copyOwnerAndMode(file: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(file, uid, gid);
  } catch {
    // Only the superuser may give a file away; anyone else becomes its owner, as with an editor.
  }
  fs.fchmodSync(file, mode);
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Runs synchronous steps in turn, holding a signal to stop back until the one under way is done.
 */
export async function eachUninterrupted<T>(
  items: readonly T[],
  step: (item: T) => void,
): Promise<void> {
  const release = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    release();
    // A program that uses the API and listens for the signal itself decides what follows.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  if (items.length === 0) return;
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    for (const item of items) {
      step(item);
      await new Promise(setImmediate);
    }
  } finally {
    release();
  }
}
