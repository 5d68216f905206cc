import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '../../source/errors.js';

export interface WriteOptions {
  /** Write only if the file still holds these bytes. */
  readonly expected?: Uint8Array;
  /**
   * For a file that can be made again, such as a cache: its permissions. It replaces whatever is at
   * the path, even a link, and is not flushed to the disk.
   */
  readonly scratchMode?: number;
}

/** New content, written to a temporary file in the same folder. */
export interface Staged {
  /** The descriptor of the temporary file, which is open until one of the methods is called. */
  readonly file: number;
  /** Waits until it is on the disk. Call this first, or a crash could leave an empty file. */
  flush(): Promise<void>;
  /** Puts it in place, if the file still holds the expected bytes. */
  commit(expected?: Uint8Array): void;
  discard(): void;
}

/**
 * Replaces a file in one step, keeping its permissions and any symbolic link to it.
 * write-file-atomic misses a short write to a full disk, and has no hook just before the rename.
 */
export function writeAtomically(
  path: string,
  bytes: Uint8Array,
  { expected, scratchMode }: WriteOptions = {},
): void {
  const staged = stage(path, bytes, scratchMode);
  try {
    if (!scratchMode) fs.fsyncSync(staged.file);
    staged.commit(expected);
  } catch (error) {
    staged.discard();
    throw error;
  }
}

export function stage(path: string, bytes: Uint8Array, scratchMode?: number): Staged {
  const stats = scratchMode ? undefined : fs.statSync(path, { throwIfNoEntry: false });
  const target = stats ? fs.realpathSync(path) : path;
  if (stats) refuseReadOnly(target, stats);
  const temporary = join(dirname(target), `.parrot-lint-${randomBytes(6).toString('hex')}.tmp`);
  const file = fs.openSync(temporary, 'wx', stats ? 0o600 : (scratchMode ?? 0o666));
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    fs.closeSync(file);
  };
  const discard = (): void => {
    close();
    fs.rmSync(temporary, { force: true });
  };
  try {
    fs.writeFileSync(file, bytes);
    if (stats) copyOwnerAndMode(file, stats);
  } catch (error) {
    discard();
    throw error;
  }
  const commit = (expected?: Uint8Array): void => {
    close();
    if (expected) refuseEdited(target, expected);
    fs.renameSync(temporary, target);
  };
  return { file, flush: () => promisify(fs.fsync)(file).then(close), commit, discard };
}

/** Throws if the file is read-only or has been edited, or its folder is read-only. */
export function refuseToReplace(path: string, expected: Uint8Array): void {
  const target = fs.realpathSync(path);
  refuseReadOnly(target, fs.statSync(target));
  fs.accessSync(dirname(target), fs.constants.W_OK);
  refuseEdited(target, expected);
}

function refuseEdited(path: string, expected: Uint8Array): void {
  if (!fs.readFileSync(path).equals(expected)) throw new InputError('it was edited during the run');
}

/** A rename would replace even a read-only file, so this is checked first. */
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

/** Runs steps in turn. A signal such as Ctrl-C takes effect only between two steps. */
export async function eachUninterrupted<T>(
  items: readonly T[],
  step: (item: T) => Promise<unknown>,
): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    for (const item of items) {
      await step(item);
      await new Promise(setImmediate);
      // A program that uses the API and listens for the signal itself decides what follows.
      if (received && process.listenerCount(received) > 1) received = undefined;
      if (received) break;
    }
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
  }
  if (received) process.kill(process.pid, received);
}
