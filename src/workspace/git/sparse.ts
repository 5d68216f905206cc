import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { addTo } from '../../source/lists.js';
import { checkoutFinder } from '../discovery/roots.js';
import type { Listings } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { isWithin } from '../io/paths.js';
import { type Contents, contentsIfAny, readTextIfAny } from '../io/read.js';
import { Repository } from './repository.js';

/** In the output of `git ls-files -t --stage`: a regular file that is not checked out. */
const LEFT_OUT = /(?<=^|\0)S 100\d+ (\w+) \d\t([^\0]+)/g;

/**
 * The files on disk, together with those that a sparse checkout leaves out, which are read from
 * git. With these, settings and headers are the same as in a full checkout. Paths are absolute.
 */
export class FullCheckout {
  readonly #topOf: (folder: string) => string | undefined;
  readonly #byTop = new Map<string, LeftOutFiles | undefined>();

  constructor(listings?: Listings) {
    this.#topOf = checkoutFinder(listings);
  }

  /** Undefined too for a file that a partial clone has not fetched. */
  contents(path: string): Contents | undefined {
    return contentsIfAny(path) ?? this.#around(dirname(path))?.contents(path);
  }

  /** Whether a file belongs to the checkout but is not on disk. */
  isLeftOut(path: string): boolean {
    return this.#around(dirname(path))?.ids.has(path) === true;
  }

  /** The files that are left out of a folder, at any depth. */
  leftOutBelow(folder: string): string[] {
    const paths = [...(this.#around(folder)?.ids.keys() ?? [])];
    return paths.filter((path) => isWithin(folder, path));
  }

  #around(folder: string): LeftOutFiles | undefined {
    const top = this.#topOf(folder);
    if (top && !this.#byTop.has(top))
      this.#byTop.set(top, mayBeSparse(top) ? new LeftOutFiles(top) : undefined);
    return top ? this.#byTop.get(top) : undefined;
  }
}

/** Tells without running git. In a linked worktree or a submodule, `.git` names the real folder. */
function mayBeSparse(top: string): boolean {
  const gitFolder = /^gitdir: (.*)/.exec(readTextIfAny(join(top, '.git')) ?? '')?.[1] ?? '.git';
  return existsSync(resolve(top, gitFolder, 'info/sparse-checkout'));
}

class LeftOutFiles {
  /** The id of each file's content, by path. */
  readonly ids = new Map<string, string>();
  readonly #sourceIdsByFolder = new Map<string, string[]>();
  readonly #repository: Repository;
  /** By id: the source files of the folder that was read last. */
  #blobs = new Map<string, Buffer>();

  constructor(top: string) {
    this.#repository = Repository.found(top);
    const listing = this.#repository.ask(['ls-files', '-z', '-t', '--stage']) ?? '';
    for (const [, id = '', name = ''] of listing.matchAll(LEFT_OUT)) {
      const path = join(top, name);
      this.ids.set(path, id);
      if (hasSourceName(path)) addTo(this.#sourceIdsByFolder, dirname(path), id);
    }
  }

  /** Starting git for each file would be slow, so one call reads the sources of a whole folder. */
  contents(path: string): Contents | undefined {
    const id = this.ids.get(path);
    if (!id) return undefined;
    if (!this.#blobs.has(id)) {
      const neighbours = this.#sourceIdsByFolder.get(dirname(path)) ?? [];
      this.#blobs = this.#read([id, ...neighbours]) ?? this.#read([id]) ?? this.#blobs;
    }
    const bytes = this.#blobs.get(id);
    return bytes && { bytes };
  }

  /** Some versions of git fail the whole call for one file that a partial clone lacks. */
  #read(ids: readonly string[]): Map<string, Buffer> | undefined {
    try {
      return this.#repository.blobs(ids);
    } catch {
      return undefined;
    }
  }
}
