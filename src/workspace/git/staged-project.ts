import { join, posix } from 'node:path';
import { hasSourceName } from '../discovery/walk.js';
import { isWithin, pathFrom } from '../io/paths.js';
import { textIfAny } from '../io/read.js';
import { DiskProject } from '../run/disk-project.js';
import { Repository } from './repository.js';

/** Where the working copy differs from the index. */
export interface Unstaged {
  readonly top: string;
  /** Each path from the top, with the id of its staged content or `null` if it has none. */
  readonly paths: readonly (readonly [path: string, id: string | null])[];
}

/** A project as it would be with all unstaged work put away. Ignored files are still there. */
export class StagedProject extends DiskProject {
  readonly #repository: Repository;
  /** By path from the root. */
  readonly #staged = new Map<string, string | null>();
  #files: readonly string[] | undefined;
  readonly #lists = new Map<string, readonly string[]>();

  constructor(root: string, { top, paths }: Unstaged) {
    super(root);
    this.#repository = new Repository(top);
    for (const [path, id] of paths) {
      const absolute = join(top, path);
      if (isWithin(root, absolute)) this.#staged.set(pathFrom(root, absolute), id);
    }
  }

  override files(): readonly string[] {
    this.#files ??= this.#asStaged(super.files(), '', (path) => hasSourceName(path) && path);
    return this.#files;
  }

  override list(folder: string): readonly string[] {
    const prefix = folder === '' ? '' : `${folder}/`;
    const names =
      this.#lists.get(folder) ??
      this.#asStaged(super.list(folder), prefix, (path) => path.split('/', 1).join(''));
    this.#lists.set(folder, names);
    return names;
  }

  override read(path: string): string | undefined {
    const id = this.#staged.get(posix.normalize(path));
    if (id === undefined) return super.read(path);
    return id ? textIfAny(this.#repository.blobs([id]).get(id)) : undefined;
  }

  /** Entries below a prefix, less those that are not staged, with those that are only staged. */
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
