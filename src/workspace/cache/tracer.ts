import type { Stamp } from '../io/stamp.js';
import {
  Dependencies,
  type Dependency,
  type DependencyId,
  type DependencyTable,
} from './dependencies.js';

/** While a file has this stamp, it has this digest and need not be read. */
export interface KnownFile {
  /** Absolute. */
  readonly path: string;
  readonly digest: string;
  readonly stamp: Stamp;
}

/** What a thread sends along with an outcome. */
export interface Trace {
  /** What the check asked about other files, if anything. */
  readonly dependency: DependencyId | undefined;
  /** This and `files` hold only what is new since the thread's last trace. */
  readonly added: DependencyTable;
  readonly files: readonly KnownFile[];
}

/** Collects the dependencies of the checks on one thread. */
export class Tracer {
  #added: DependencyTable = [];
  #files: KnownFile[] = [];

  constructor(private readonly dependencies = new Dependencies()) {}

  add(dependency: Dependency): DependencyId {
    const id = this.dependencies.add(dependency);
    this.#added.push([id, dependency]);
    return id;
  }

  /** One id that stands for all of these. */
  group(ids: Iterable<DependencyId>): DependencyId {
    const parts = [...ids];
    return parts.length === 1 ? (parts[0] as DependencyId) : this.add({ kind: 'group', parts });
  }

  addFile(file: KnownFile): void {
    this.#files.push(file);
  }

  takeTrace(dependency: DependencyId | undefined): Trace {
    const trace = { dependency, added: this.#added, files: this.#files };
    this.#added = [];
    this.#files = [];
    return trace;
  }
}
