import { join } from 'node:path';
import { realPath } from '../io/paths.js';
import type { Contents } from '../io/read.js';
import type { ProjectFiles } from './project-files.js';

interface Text {
  readonly bytes: Buffer | undefined;
  readonly changedAt: number;
}

/**
 * The files as a run's fixes have left them, before any is written. Each other file stays as it
 * was first read, so that the offsets of a fix hold even if someone edits it meanwhile.
 */
export class PendingTexts {
  /** Goes up with each change. */
  revision = 0;
  /** By real path, since rules may reach a file through a link. */
  readonly #texts = new Map<string, Text>();
  readonly #realPaths = new Map<string, string>();

  realPath(path: string): string {
    const real = this.#realPaths.get(path) ?? realPath(path);
    this.#realPaths.set(path, real);
    return real;
  }

  set(path: string, bytes: Uint8Array): void {
    this.#texts.set(this.realPath(path), { bytes: Buffer.from(bytes), changedAt: ++this.revision });
  }

  contents(disk: ProjectFiles, path: string): Contents | undefined {
    const real = this.realPath(join(disk.root, path));
    let text = this.#texts.get(real);
    if (!text) {
      text = { bytes: disk.contents(path)?.bytes, changedAt: 0 };
      this.#texts.set(real, text);
    }
    return text.bytes && { bytes: text.bytes };
  }

  /** The bytes of a file that has been changed. */
  changed(root: string, path: string): Uint8Array | undefined {
    const text = this.#texts.get(this.realPath(join(root, path)));
    return text?.changedAt ? text.bytes : undefined;
  }

  /** The revision of a file's last change, or 0. */
  changedAt(root: string, path: string): number {
    return this.#texts.get(this.realPath(join(root, path)))?.changedAt ?? 0;
  }
}
