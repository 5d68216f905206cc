import { type Dirent, readdirSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { mayBeSource, mayNameC } from '../../source/file-type.js';
import { inFolder, isWithin, realPath } from '../io/paths.js';
import { GitFiles } from './git-files.js';
import { IgnoreChain, type Ignores } from './gitignore.js';
import { IS_LINK } from './links.js';
import { CACHE_FOLDER, checkoutFinder } from './roots.js';

export interface WalkListener {
  entered?(folder: string, names: readonly string[]): void;
  /** `real` is the path with its links resolved. */
  file(path: string, real: string): void;
  /** A file that is only searched, as `mayNameC` tells. */
  related?(path: string): void;
  skipped?(path: string, reason: string): void;
  failed?(folder: string, error: unknown): void;
}

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules', CACHE_FOLDER]);

export const hasSourceName = (path: string): boolean =>
  mayBeSource(sep === '/' ? path : path.replaceAll(sep, '/'));

/** Whether a project lists a file: to check it, or only to search it. */
export const isListed = (path: string): boolean => hasSourceName(path) || mayNameC(path);

/** Finds the source files below a folder. Links are never followed, so it cannot loop or leave. */
export function walkFolder(start: string, root: string, listener: WalkListener): void {
  new Walker('one folder').walk(start, root, listener);
}

/** Searches folders, asking git once about each repository. */
export class Walker {
  readonly #topOf = checkoutFinder();
  readonly #listed = new Map<string, GitFiles | undefined>();
  readonly #chains = new Map<string, IgnoreChain>();

  /** With `one folder`, git lists only that folder and not the whole repository. */
  constructor(private readonly reach: 'one folder' | 'many') {}

  walk(start: string, root: string, listener: WalkListener): void {
    const visit = (folder: string, real: string, outer: Ignores): void => {
      const entries = entriesOf(folder, listener);
      if (!entries) return;
      const names = entries.map(({ name }) => name);
      listener.entered?.(folder, names);
      const ignores =
        folder === start
          ? outer
          : names.includes('.git')
            ? (this.#gitFiles(real) ?? this.#chain(real, real))
            : outer.enter(real, names);
      for (const entry of entries) {
        const path = inFolder(folder, entry.name);
        const isFolder = entry.isDirectory();
        const realEntry = real === folder ? path : inFolder(real, entry.name);
        if (entry.isFile() && mayNameC(entry.name) && !ignores.skipReason(realEntry, false))
          listener.related?.(path);
        if (isFolder ? NEVER_ENTERED.has(entry.name) : !hasSourceName(path)) continue;
        const reason = entry.isSymbolicLink() ? IS_LINK : ignores.skipReason(realEntry, isFolder);
        if (reason) listener.skipped?.(path, reason);
        else if (isFolder) visit(path, realEntry, ignores);
        else if (entry.isFile()) listener.file(path, realEntry);
      }
    };
    const real = realPath(start);
    visit(start, real, this.#ignoresInNamed(real, realPath(root)));
  }

  /** Asks git ahead of a walk, so that the caller can do other work until it answers. */
  async prepare(start: string): Promise<void> {
    const folder = realPath(start);
    const top = this.#topOf(folder);
    if (top && !this.#listed.has(top))
      this.#listed.set(top, await GitFiles.listAsync(top, this.reach === 'many' ? top : folder));
  }

  /** Why a search would skip a path. The links in its folders must be resolved. */
  skipReason(path: string, isFolder: boolean, root: string): string | undefined {
    const folder = dirname(path);
    return (this.#gitFiles(folder) ?? this.#chain(folder, root)).skipReason(path, isFolder);
  }

  /** A folder that was asked for by name is checked even if it is ignored. */
  #ignoresInNamed(folder: string, root: string): Ignores {
    const git = this.#gitFiles(folder);
    if (git && (git.hasFilesIn(folder) || !git.ignoresWhole(folder))) return git;
    const isBelowRoot = folder !== root && isWithin(root, folder);
    const inherits = isBelowRoot && !this.#chain(dirname(folder), root).skipReason(folder, true);
    return this.#chain(folder, inherits ? root : folder);
  }

  #gitFiles(folder: string): GitFiles | undefined {
    const top = this.#topOf(folder);
    if (top && !this.#listed.has(top))
      this.#listed.set(top, GitFiles.list(top, this.reach === 'many' ? top : folder));
    return top ? this.#listed.get(top) : undefined;
  }

  #chain(folder: string, root: string): IgnoreChain {
    const key = `${folder}\0${root}`;
    const chain = this.#chains.get(key) ?? IgnoreChain.downTo(folder, root);
    this.#chains.set(key, chain);
    return chain;
  }
}

function entriesOf(folder: string, listener: WalkListener): Dirent[] | undefined {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    listener.failed?.(folder, error);
    return undefined;
  }
}
