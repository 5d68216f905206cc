import { lstatSync, type Stats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { causeOf, errorCode } from '../../source/errors.js';
import { isWithin, locate, pathFrom, realPath } from '../io/paths.js';
import { diskSpeller } from '../io/spelling.js';
import { expandGlob, isLikeGlob } from './glob.js';
import { IS_LINK, standsForLink } from './links.js';
import { type Candidate, Provenance, type SearchOptions } from './provenance.js';
import { Roots } from './roots.js';
import type { Listings, Problem, Skipped, Target } from './target.js';
import { hasSourceName, Walker } from './walk.js';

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
export async function discover(
  paths: readonly string[],
  cwd: string,
  options: SearchOptions = {},
): Promise<Discovered> {
  const finder = new Finder(
    cwd,
    new Walker(paths.length > 1 || paths.some(isLikeGlob) ? 'many' : 'one folder'),
  );
  for (const path of paths.length > 0 ? paths : ['.']) await finder.add(path);
  return finder.result(options);
}

class Finder {
  readonly #candidates: Candidate[] = [];
  readonly #skipped = new Map<string, string>();
  readonly #problems: Problem[] = [];
  readonly #listings = {
    sources: new Map<string, string[]>(),
    names: new Map<string, readonly string[]>(),
  };
  readonly #roots: Roots;
  readonly #spell = diskSpeller();

  constructor(
    private readonly cwd: string,
    private readonly walker: Walker,
  ) {
    this.#roots = new Roots(cwd, this.#listings);
  }

  async result(options: SearchOptions): Promise<Discovered> {
    const provenance = new Provenance(this.cwd, options, this.#listings);
    const { targets, skipped } = await provenance.sort(this.#candidates);
    for (const { target } of this.#candidates) this.#skipped.delete(target.absolute);
    for (const [path, reason] of this.#skipped)
      skipped.push({ path: pathFrom(this.cwd, path), reason });
    return { targets, skipped, problems: this.#problems, listings: this.#listings };
  }

  async add(given: string): Promise<void> {
    const path = this.#spell(resolve(this.cwd, given));
    let stats: Stats;
    try {
      stats = statSync(path);
    } catch (error) {
      if (errorCode(error) === 'ENOENT' && isLikeGlob(given)) await this.#addGlob(given);
      else this.#problems.push({ path: given, message: causeOf(error) });
      return;
    }
    if (stats.isDirectory()) {
      await this.walker.prepare(path);
      this.#addFolder(path, path);
    } else if (hasSourceName(path)) this.#addNamed(path, stats);
    else this.#skipped.set(path, NOT_SOURCE);
  }

  #addNamed(path: string, { size }: Stats): void {
    const real = realPath(path);
    if (standsForLink(real, size)) this.#skipped.set(path, IS_LINK);
    else this.#addFile(path, real, dirname(path), undefined);
  }

  #addFile(absolute: string, real: string, named: string, start: string | undefined): void {
    const root = this.#roots.of(dirname(absolute), named);
    const target = { absolute, real: real === absolute ? undefined : real, root };
    this.#candidates.push({ target, start });
  }

  #addFolder(folder: string, start: string): void {
    const root = this.#roots.of(folder);
    const listing: string[] | undefined = folder === root ? [] : undefined;
    if (listing) this.#listings.sources.set(root, listing);
    this.walker.walk(folder, root, {
      entered: (path, names) => this.#listings.names.set(path, names),
      file: (path, real) => {
        listing?.push(pathFrom(root, path));
        this.#addFile(path, real, folder, start);
      },
      related: (path) => listing?.push(pathFrom(root, path)),
      skipped: (path, reason) => this.#skipped.set(path, reason),
      failed: (path, error) =>
        this.#problems.push({
          path: pathFrom(this.cwd, path) || '.',
          message: `cannot be read: ${causeOf(error)}`,
        }),
    });
  }

  async #addGlob(pattern: string): Promise<void> {
    const { matches, bases: typed } = await expandGlob(pattern, this.cwd);
    if (matches.length === 0) this.#problems.push({ path: pattern, message: 'no file matches' });
    // `vendor/*.c` counts as naming vendor/, so its files are not skipped as vendored.
    const bases = typed.map(this.#spell);
    const startOf = (path: string): string =>
      bases.find((base) => isWithin(base, path)) ?? this.cwd;
    for (const path of matches.map(this.#spell)) {
      const stats = lstatSync(path);
      if (!stats.isDirectory() && !hasSourceName(path)) continue;
      const folder = dirname(path);
      const real = locate(path);
      const reason = stats.isSymbolicLink()
        ? IS_LINK
        : this.walker.skipReason(real, stats.isDirectory(), realPath(this.#roots.of(folder)));
      if (reason) this.#skipped.set(path, reason);
      else if (stats.isDirectory()) this.#addFolder(path, startOf(path));
      else this.#addFile(path, real, folder, startOf(path));
    }
  }
}

/** Content to check as if it were the file of this name, which need not exist. */
export function textTarget(name: string, content: Uint8Array, cwd: string): Target {
  const absolute = diskSpeller()(resolve(cwd, name));
  const real = realPath(absolute);
  const root = new Roots(cwd).of(dirname(absolute));
  return { absolute, real: real === absolute ? undefined : real, root, content, isText: true };
}

/** Like `textTarget`, but the text is skipped if a named file of this path would be. */
export async function discoverText(
  name: string,
  content: Uint8Array,
  cwd: string,
  options: SearchOptions,
): Promise<Discovered> {
  const target = textTarget(name, content, cwd);
  if (standsForLink(target.real ?? target.absolute, content.length)) {
    const skipped = [{ path: pathFrom(cwd, target.absolute), reason: IS_LINK }];
    return { targets: [], skipped, problems: [] };
  }
  const sorted = await new Provenance(cwd, options).sort([{ target, start: undefined }]);
  return { ...sorted, problems: [] };
}
