import { join } from 'node:path';
import { Dependencies, type DependencyId, type Input } from '../cache/dependencies.js';
import { type FileState, type FileVersion, Staleness } from '../cache/staleness.js';
import { digest } from '../io/digest.js';
import { realPath } from '../io/paths.js';
import { type Contents, textIfAny } from '../io/read.js';
import type { ProjectFiles } from './project-files.js';

export interface Change {
  /** A real path. */
  readonly path: string;
  readonly bytes: Buffer;
  readonly digest: string;
  readonly revision: number;
}

/**
 * The files as a run's fixes have left them, before any is written. Every other file is read only
 * once, so that the offsets of a fix stay right even if someone edits the file meanwhile.
 */
export class PendingTexts implements FileState {
  /** Goes up with each change. */
  revision = 0;
  /** Both are by real path, since rules may reach a file through a link. */
  readonly #changes = new Map<string, Change>();
  readonly #read = new Map<string, Contents | undefined>();
  readonly #realPaths = new Map<string, string>();
  #staleness: Staleness;

  constructor(readonly dependencies = new Dependencies()) {
    this.#staleness = new Staleness(dependencies, this);
  }

  realPath(path: string): string {
    const real = this.#realPaths.get(path) ?? realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  set(path: string, bytes: Uint8Array): void {
    const real = this.realPath(path);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const change = { path: real, bytes: buffer, digest: digest(bytes) };
    this.#changes.set(real, { ...change, revision: ++this.revision });
    this.#staleness = new Staleness(this.dependencies, this);
  }

  changesSince(revision: number): Change[] {
    return [...this.#changes.values()].filter((change) => change.revision > revision);
  }

  contents(disk: ProjectFiles, path: string): Contents | undefined {
    const real = this.realPath(join(disk.root, path));
    const change = this.#changes.get(real);
    if (change) return { bytes: change.bytes };
    if (!this.#read.has(real)) this.#read.set(real, disk.contents(path));
    return this.#read.get(real);
  }

  /** Whether a fix has changed something that a fact or an outcome was worked out from. */
  isStale(dependency: DependencyId | undefined): boolean {
    return this.revision > 0 && this.#staleness.isStale(dependency);
  }

  hasChanged({ kind, root, path, digest }: Input): boolean {
    if (kind !== 'file') return false;
    return (this.#changes.get(this.realPath(join(root, path)))?.digest ?? digest) !== digest;
  }

  versionOf({ root, path }: Input): FileVersion {
    const { digest, bytes } = this.#changes.get(this.realPath(join(root, path))) as Change;
    return { digest, text: textIfAny(bytes) };
  }
}
