import { lstatSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { causeOf, errorCode } from '../../source/errors.js';
import { pathFrom } from '../io/paths.js';
import { IgnoreChain } from './gitignore.js';
import { Roots } from './roots.js';
import type { Listings, Problem, Skipped, Target } from './target.js';
import { hasSourceName, IGNORED_BY_GIT, IS_LINK, walkFolder } from './walk.js';

export const NOT_SOURCE = 'not a kind of file that parrot-lint checks';

export interface Discovered {
  readonly targets: Target[];
  readonly skipped: Skipped[];
  readonly problems: Problem[];
  readonly listings?: Listings | undefined;
}

/**
 * The files that paths, folders and globs stand for. A name that exists is never read as a glob.
 */
export async function discover(paths: readonly string[], cwd: string): Promise<Discovered> {
  const finder = new Finder(cwd);
  for (const path of paths.length > 0 ? paths : ['.']) await finder.add(path);
  return finder.result();
}

class Finder {
  /** By real path, so that a file reached by two names is fixed once. */
  readonly #targets = new Map<string, Target>();
  readonly #skipped = new Map<string, string>();
  readonly #problems: Problem[] = [];
  readonly #listings = {
    sources: new Map<string, string[]>(),
    names: new Map<string, readonly string[]>(),
  };
  readonly #roots: Roots;

  constructor(private readonly cwd: string) {
    this.#roots = new Roots(cwd, this.#listings);
  }

  result(): Discovered {
    const targets = [...this.#targets.values()];
    for (const { absolute } of targets) this.#skipped.delete(absolute);
    const skipped = [...this.#skipped].map(([path, reason]) => ({
      path: pathFrom(this.cwd, path),
      reason,
    }));
    return { targets, skipped, problems: this.#problems, listings: this.#listings };
  }

  async add(given: string): Promise<void> {
    const path = resolve(this.cwd, given);
    let stats: Stats;
    try {
      stats = statSync(path);
    } catch (error) {
      if (errorCode(error) === 'ENOENT' && /[*?[{(]/.test(given)) await this.#addGlob(given);
      else this.#problems.push({ path: given, message: causeOf(error) });
      return;
    }
    if (stats.isDirectory()) this.#addFolder(path);
    else if (hasSourceName(path)) this.#addFile(path, realpathSync(path), dirname(path));
    else this.#skipped.set(path, NOT_SOURCE);
  }

  #addFile(absolute: string, real: string, named: string): void {
    if (!this.#targets.has(real))
      this.#targets.set(real, { absolute, root: this.#roots.of(dirname(absolute), named) });
  }

  #addFolder(folder: string): void {
    const real = realpathSync(folder);
    const root = this.#roots.of(folder);
    const listing: string[] | undefined = folder === root ? [] : undefined;
    if (listing) this.#listings.sources.set(root, listing);
    walkFolder(folder, root, {
      entered: (path, names) => this.#listings.names.set(path, names),
      file: (path) => {
        listing?.push(pathFrom(root, path));
        this.#addFile(path, real + path.slice(folder.length), folder);
      },
      skipped: (path, reason) => this.#skipped.set(path, reason),
      failed: (path, error) =>
        this.#problems.push({
          path: pathFrom(this.cwd, path) || '.',
          message: `cannot be read: ${causeOf(error)}`,
        }),
    });
  }

  async #addGlob(pattern: string): Promise<void> {
    const { default: glob } = await import('fast-glob');
    const options = {
      cwd: this.cwd,
      onlyFiles: false,
      followSymbolicLinks: false,
      suppressErrors: true,
    };
    const matches = glob.sync(pattern, { ...options, ignore: ['**/node_modules/**'] }).sort();
    if (matches.length === 0) this.#problems.push({ path: pattern, message: 'no file matches' });
    const chains = new Map<string, IgnoreChain | undefined>();
    for (const path of matches.map((match) => resolve(this.cwd, match))) {
      const stats = lstatSync(path);
      if (!stats.isDirectory() && !hasSourceName(path)) continue;
      const folder = dirname(path);
      if (!chains.has(folder))
        chains.set(folder, IgnoreChain.downTo(folder, this.#roots.of(folder)));
      if (chains.get(folder)?.ignores(path, stats.isDirectory()))
        this.#skipped.set(path, IGNORED_BY_GIT);
      else if (stats.isSymbolicLink()) this.#skipped.set(path, IS_LINK);
      else if (stats.isDirectory()) this.#addFolder(path);
      else this.#addFile(path, realpathSync(path), folder);
    }
  }
}

/** Content to check as if it were the file of this name, which need not exist. */
export function textTarget(name: string, content: Uint8Array, cwd: string): Target {
  const absolute = resolve(cwd, name);
  return { absolute, root: new Roots(cwd).of(dirname(absolute)), content };
}
