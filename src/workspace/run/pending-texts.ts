import { join } from 'node:path';
import { Dependencies, type DependencyId, type Input } from '../cache/dependencies.js';
import { type FileState, type FileVersion, Staleness } from '../cache/staleness.js';
import { digest } from '../io/digest.js';
import { realPath } from '../io/paths.js';
import { type Contents, textIfAny } from '../io/read.js';
import type { ProjectFiles } from './project-files.js';

/**
 * The files as a run's fixes have left them, before any is written. Every other file is read only
 * once, so that the offsets of a fix stay right even if someone edits the file meanwhile.
 */
export class PendingTexts implements FileState {
  /** Goes up with each change. */
  revision = 0;
  /** By real path, since rules may reach a file through a link. */
  readonly #bytes = new Map<string, Buffer | undefined>();
  /** Of the files that were changed, by real path too. */
  readonly #digests = new Map<string, string>();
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
    this.#bytes.set(real, Buffer.from(bytes));
    this.#digests.set(real, digest(bytes));
    this.revision++;
    this.#staleness = new Staleness(this.dependencies, this);
  }

  contents(disk: ProjectFiles, path: string): Contents | undefined {
    const real = this.realPath(join(disk.root, path));
    if (!this.#bytes.has(real)) this.#bytes.set(real, disk.contents(path)?.bytes);
    const bytes = this.#bytes.get(real);
    return bytes && { bytes };
  }

  /** Whether a fix has changed something that a fact or an outcome was worked out from. */
  isStale(dependency: DependencyId | undefined): boolean {
    return this.#staleness.isStale(dependency);
  }

  hasChanged({ kind, root, path, digest }: Input): boolean {
    if (kind !== 'file') return false;
    return (this.#digests.get(this.realPath(join(root, path))) ?? digest) !== digest;
  }

  versionOf({ root, path }: Input): FileVersion {
    const real = this.realPath(join(root, path));
    return { digest: this.#digests.get(real) as string, text: textIfAny(this.#bytes.get(real)) };
  }
}
