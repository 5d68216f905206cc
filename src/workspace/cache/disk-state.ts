import type { Listings } from '../discovery/target.js';
import { FullCheckout } from '../git/sparse.js';
import { digest } from '../io/digest.js';
import { inFolder } from '../io/paths.js';
import { textIfAny } from '../io/read.js';
import { hasStamp } from '../io/stamp.js';
import { ProjectFiles } from '../run/project-files.js';
import { digestOfNames, type Input } from './dependencies.js';
import type { FileState, FileVersion } from './staleness.js';
import type { KnownFile } from './tracer.js';

/** The files on disk. One whose stamp is known is not read. */
export class DiskState implements FileState {
  /** By absolute path: those from the cache, and those that this run has read. */
  readonly known: Map<string, KnownFile>;
  hasLearned = false;
  readonly #checkout = new FullCheckout();
  readonly #digests = new Map<string, string>();

  constructor(
    stored: readonly KnownFile[],
    private readonly listings: Listings | undefined,
  ) {
    this.known = new Map(stored.map((file) => [file.path, file]));
  }

  learn(file: KnownFile): void {
    this.known.set(file.path, file);
    this.hasLearned = true;
  }

  hasChanged(input: Input): boolean {
    return input.digest !== this.#answerTo(input);
  }

  versionOf({ root, path }: Input): FileVersion {
    const { bytes, digest } = this.#read(inFolder(root, path));
    return { digest, text: textIfAny(bytes) };
  }

  /** Empty for a file that cannot be read. */
  digestOf(path: string): string {
    let present = this.#digests.get(path);
    if (present === undefined) {
      const known = this.known.get(path);
      present = known && hasStamp(path, known.stamp) ? known.digest : this.#read(path).digest;
      this.#digests.set(path, present);
    }
    return present;
  }

  #answerTo({ kind, root, path }: Input): string {
    if (kind === 'file') return this.digestOf(inFolder(root, path));
    const files = new ProjectFiles(root, this.listings, this.#checkout);
    if (kind === 'history') return digest(files.history());
    return digestOfNames(kind === 'folder' ? files.list(path) : files.sources());
  }

  #read(path: string): { readonly bytes?: Uint8Array; readonly digest: string } {
    const contents = this.#checkout.contents(path);
    if (!contents) return { digest: '' };
    const { bytes, stamp } = contents;
    const present = digest(bytes);
    if (stamp) this.learn({ path, digest: present, stamp });
    return { bytes, digest: present };
  }
}
