import { join, posix } from 'node:path';
import { isListed } from '../discovery/walk.js';
import { isWithin, pathFrom } from '../io/paths.js';
import type { Contents } from '../io/read.js';
import { ProjectFiles } from '../run/project-files.js';
import { Repository } from './repository.js';

/** Where the working copy differs from the index. */
export interface Unstaged {
  readonly top: string;
  /** Each path from the top, with the id of its staged content or `null` if it has none. */
  readonly paths: readonly (readonly [path: string, id: string | null])[];
}

/** A project as it is staged, without the unstaged changes. Ignored files are still there. */
export class StagedFiles extends ProjectFiles {
  readonly #repository: Repository;
  /** By path from the root. */
  readonly #staged = new Map<string, string | null>();

  constructor(root: string, { top, paths }: Unstaged) {
    super(root);
    this.#repository = new Repository(top);
    for (const [path, id] of paths) {
      const absolute = join(top, path);
      if (isWithin(root, absolute)) this.#staged.set(pathFrom(root, absolute), id);
    }
  }

  override sources(): readonly string[] {
    return this.#asStaged(super.sources(), '', (path) => isListed(path) && path);
  }

  override list(folder: string): readonly string[] {
    const prefix = folder === '' ? '' : `${folder}/`;
    return this.#asStaged(super.list(folder), prefix, (path) => path.split('/', 1).join(''));
  }

  override contents(path: string): Contents | undefined {
    const id = this.#staged.get(posix.normalize(path));
    if (id === undefined) return super.contents(path);
    const bytes = id && this.#repository.blobs([id]).get(id);
    return bytes ? { bytes } : undefined;
  }

  /** Corrects a listing of the disk: drops untracked files, and adds those only in the index. */
  #asStaged(
    onDisk: readonly string[],
    prefix: string,
    entryFor: (path: string) => string | false,
  ): string[] {
    const entries = new Set(onDisk.filter((entry) => this.#staged.get(prefix + entry) !== null));
    for (const [path, id] of this.#staged) {
      const entry = id && path.startsWith(prefix) && entryFor(path.slice(prefix.length));
      if (entry) entries.add(entry);
    }
    return [...entries].sort();
  }
}
