import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { CACHE_FOLDER } from '../discovery/roots.js';
import { digest } from '../io/digest.js';
import { writeAtomically } from '../io/write.js';

/** The limits of a cache folder. Above either, the least recently used files are deleted. */
export const MOST_BYTES = 128 * 1024 * 1024;
export const MOST_FILES = 200;

/** Cache files, and the temporary files of a killed run. Nothing else is ever deleted. */
const OWN_NAME = /^(?:[\w-]{22}|\.parrot-lint-\w+\.tmp)$/;
const HOUR_MS = 3_600_000;

export interface CacheFolder {
  readonly path: string;
  /** It lies in a checkout, where git must ignore it and others may share it. */
  readonly isInCheckout: boolean;
}

/** The folder that `--cache` asks for, which CI can save and restore. */
export const cacheFolderIn = (cwd: string): CacheFolder => ({
  path: join(cwd, CACHE_FOLDER),
  isInCheckout: true,
});

/** Where the system keeps a user's caches. Undefined if there is no such place. */
export function userCacheFolder(): CacheFolder | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = [
    XDG_CACHE_HOME,
    process.platform === 'win32' ? LOCALAPPDATA : undefined,
    cachesInHome(),
  ].find((path) => path && isAbsolute(path));
  return base ? { path: join(base, 'parrot-lint'), isInCheckout: false } : undefined;
}

/** Undefined for a user with no HOME and no entry in /etc/passwd, as in many containers. */
function cachesInHome(): string | undefined {
  try {
    return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  } catch {
    return undefined;
  }
}

/**
 * One file in a cache folder. Its first line has the version and a digest of the rest, which is
 * JSON. A fault in it costs only time, so none is an error.
 */
export class Store<Data> {
  readonly #path: string;

  /** Data that was saved under another `version` is not loaded. */
  constructor(
    private readonly folder: CacheFolder,
    key: string,
    private readonly version: string,
  ) {
    this.#path = join(folder.path, digest(key));
  }

  load(): Data | undefined {
    try {
      const { size, mtimeMs } = fs.statSync(this.#path);
      if (size === 0 || size > MOST_BYTES || !this.#isTrusted()) return undefined;
      const bytes = fs.readFileSync(this.#path);
      const json = bytes.subarray(bytes.indexOf('\n') + 1);
      if (!bytes.subarray(0, -json.length).equals(this.#firstLineFor(json))) return undefined;
      if (mtimeMs < Date.now() - HOUR_MS) this.#markAsUsed();
      return JSON.parse(json.toString());
    } catch {
      return undefined;
    }
  }

  save(data: Data): void {
    const { path, isInCheckout } = this.folder;
    try {
      const json = Buffer.from(JSON.stringify(data));
      const bytes = Buffer.concat([this.#firstLineFor(json), json]);
      if (bytes.length > MOST_BYTES) return;
      const isNew = fs.mkdirSync(path, { recursive: true, mode: isInCheckout ? 0o777 : 0o700 });
      if (isNew && isInCheckout) fs.writeFileSync(join(path, '.gitignore'), '*\n');
      if (!this.#isTrusted()) return;
      writeAtomically(this.#path, bytes, { scratchMode: isInCheckout ? 0o666 : 0o600 });
      prune(path);
    } catch {}
  }

  #firstLineFor(json: Buffer): Buffer {
    return Buffer.from(`${this.version} ${digest(json)}\n`);
  }

  /** Someone who can write to the folder could change what is reported. */
  #isTrusted(): boolean {
    if (this.folder.isInCheckout || !process.getuid) return true;
    const { uid, mode } = fs.statSync(this.folder.path);
    return uid === process.getuid() && (mode & 0o022) === 0;
  }

  #markAsUsed(): void {
    try {
      fs.utimesSync(this.#path, new Date(), new Date());
    } catch {}
  }
}

function prune(folder: string): void {
  const files = fs.readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = OWN_NAME.test(name) ? fs.lstatSync(path, { throwIfNoEntry: false }) : undefined;
    return stats?.isFile() ? [{ path, size: stats.size, usedAt: stats.mtimeMs }] : [];
  });
  let bytes = 0;
  for (const [newer, { path, size }] of files.sort((a, b) => b.usedAt - a.usedAt).entries()) {
    bytes += size;
    if (newer >= MOST_FILES || bytes > MOST_BYTES) fs.rmSync(path, { force: true });
  }
}
