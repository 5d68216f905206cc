import { digest } from '../io/digest.js';

export type DependencyId = string;

/** An answer that came straight from the disk. Paths are from `root`. */
export interface Input {
  /** A file's bytes, the names in a folder, the names of all source files, or git's `HEAD`. */
  readonly kind: 'file' | 'folder' | 'sources' | 'history';
  readonly root: string;
  readonly path: string;
  /** Of the answer. Empty if there was no such file. */
  readonly digest: string;
}

/** The answer of `project.outline`. */
export interface Outline {
  readonly kind: 'outline';
  readonly root: string;
  readonly path: string;
  readonly digest: string;
  /** The file that it was made from. */
  readonly inputs: DependencyId;
}

/** The answer of `project.search`. */
export interface Search {
  readonly kind: 'search';
  readonly root: string;
  readonly word: string;
  readonly found: readonly string[];
  /** The files that were searched. */
  readonly inputs: DependencyId;
}

/** Everything that one fact, or the check of one file, asked. */
export interface Group {
  readonly kind: 'group';
  readonly parts: readonly DependencyId[];
}

/** A question that a check asked about the project, with the answer that it got. */
export type Dependency = Input | Outline | Search | Group;

/** Plain data, for the cache file and for messages between threads. */
export type DependencyTable = (readonly [id: DependencyId, dependency: Dependency])[];

export const digestOfNames = (names: readonly string[]): string => digest(names.join('\0'));
export const digestOfText = (text: string | undefined): string =>
  text === undefined ? '' : digest(text);

/**
 * Dependencies by id. An id is a digest of the question and its answer, so all threads and all runs
 * give one dependency the same id, and it is stored once.
 */
export class Dependencies {
  readonly #byId = new Map<DependencyId, Dependency>();

  /** An outline or a search that is known already keeps its id, and gets the new `inputs`. */
  add(dependency: Dependency): DependencyId {
    const id = digest(identityOf(dependency));
    this.#byId.set(id, dependency);
    return id;
  }

  addAll(table: DependencyTable): void {
    for (const [id, dependency] of table) this.#byId.set(id, dependency);
  }

  get(id: DependencyId): Dependency {
    return this.#byId.get(id) as Dependency;
  }

  /** These dependencies, and all that they refer to. */
  tableOf(ids: readonly DependencyId[]): DependencyTable {
    const table = new Map<DependencyId, Dependency>();
    const enter = (id: DependencyId): void => {
      if (table.has(id)) return;
      const dependency = this.get(id);
      table.set(id, dependency);
      if (dependency.kind === 'group') dependency.parts.forEach(enter);
      else if ('inputs' in dependency) enter(dependency.inputs);
    };
    ids.forEach(enter);
    return [...table];
  }
}

function identityOf(dependency: Dependency): string {
  if (dependency.kind === 'group') return dependency.parts.join();
  const { kind, root } = dependency;
  return kind === 'search'
    ? [kind, root, dependency.word, dependency.found.join('\0')].join('\0')
    : [kind, root, dependency.path, dependency.digest].join('\0');
}
