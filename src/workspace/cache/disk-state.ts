import type { Listings } from '../discovery/target.js';
import { digest } from '../io/digest.js';
import { inFolder } from '../io/paths.js';
import { contentsIfAny, textIfAny } from '../io/read.js';
import { hasStamp } from '../io/stamp.js';
import { ProjectFiles } from '../run/project-files.js';
import type { Present } from './dependencies.js';
import { type Answer, type KnownFile, markOfNames } from './trace.js';

/** Answers for the disk as it is now, reading only the files whose stamps have changed. */
export class DiskState implements Present {
  /** The files that this run has read, with stamps that can be trusted. */
  readonly learned = new Map<string, KnownFile>();
  readonly #digests = new Map<string, string>();
  readonly #marks = new Map<string, string>();
  readonly #texts = new Map<string, { text: string | undefined; mark: string }>();

  constructor(
    private readonly known: ReadonlyMap<string, KnownFile>,
    private readonly listings: Listings | undefined,
  ) {}

  /** How many changed files had to be read for the sake of extracts. */
  get textsShown(): number {
    return this.#texts.size;
  }

  confirms([question, root, key, mark]: Answer): boolean {
    if (question === 'read') return this.digestOf(inFolder(root, key)) === mark;
    const asked = `${question}\0${root}\0${key}`;
    let present = this.#marks.get(asked);
    if (present === undefined) {
      const files = new ProjectFiles(root, this.listings);
      present = question === 'history' ? files.history() : markOfNames(files[question](key));
      this.#marks.set(asked, present);
    }
    return present === mark;
  }

  textOf(root: string, key: string): string | undefined {
    const path = inFolder(root, key);
    if (!this.#texts.has(path)) {
      const bytes = contentsIfAny(path)?.bytes;
      this.#texts.set(path, { text: textIfAny(bytes), mark: bytes ? digest(bytes) : '' });
    }
    return this.#texts.get(path)?.text;
  }

  /** Of the bytes behind what `textOf` gave. None if the file was edited while it was judged. */
  markOfShown(root: string, key: string): string | undefined {
    const path = inFolder(root, key);
    const mark = this.#texts.get(path)?.mark;
    return mark === this.#digests.get(path) ? mark : undefined;
  }

  /** Empty for a file that cannot be read. */
  digestOf(path: string): string {
    let present = this.#digests.get(path);
    if (present === undefined) {
      const known = this.known.get(path);
      present = known && hasStamp(path, known[2]) ? known[1] : this.#read(path);
      this.#digests.set(path, present);
    }
    return present;
  }

  #read(path: string): string {
    const contents = contentsIfAny(path);
    if (!contents) return '';
    const present = digest(contents.bytes);
    if (contents.stamp) this.learned.set(path, [path, present, contents.stamp]);
    return present;
  }
}
