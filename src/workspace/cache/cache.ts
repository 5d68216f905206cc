import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE_FOLDER } from '../discovery/roots.js';
import type { Dependency, Listings, Outcome, Target } from '../discovery/target.js';
import { digest } from '../io/digest.js';
import { borrowBytesIfAny } from '../io/read.js';
import { writeAtomically } from '../io/write.js';
import type { Checker } from '../run/checker.js';
import { type Known, stillHolds } from '../run/disk-project.js';

/** A digest of the sources and dependencies, put in by the build. */
declare const BUILD_ID: string | undefined;

interface Entry {
  readonly settings: string;
  readonly content: string;
  readonly dependencies: readonly Dependency[];
  readonly outcome: Outcome;
}

/** On disk each dependency is written once, and entries give its place in the list. */
interface Stored {
  readonly dependencies: readonly Dependency[];
  readonly entries: readonly (readonly [string, Omit<Entry, 'dependencies'>, readonly number[]])[];
}

/**
 * Outcomes of earlier runs, good while the file, its settings and all that it consulted are
 * unchanged.
 */
export class Cache implements Known {
  readonly #path: string;
  readonly #identity: string;
  readonly #entries: Map<string, Entry>;
  readonly #verdicts = new Map<Dependency, boolean>();
  readonly #digests = new Map<string, string>();
  #isChanged = false;

  constructor(private readonly checker: Checker) {
    const { options } = checker;
    // One file for each set of options, so that a hook and an editor do not undo each other's.
    const optionsId = digest(
      JSON.stringify(
        Object.entries(options)
          .filter(([, value]) => value !== undefined)
          .sort(),
      ),
    );
    this.#path = join(options.cwd, CACHE_FOLDER, optionsId);
    this.#identity = `${typeof BUILD_ID === 'string' ? BUILD_ID : Math.random()} ${optionsId}`;
    this.#entries = this.#load();
  }

  async find(target: Target): Promise<Outcome | undefined> {
    const entry = this.#entries.get(target.absolute);
    if (!entry || entry.settings !== (await this.#settingsId(target))) return undefined;
    const content = target.content ? digest(target.content) : this.digestOf(target.absolute);
    if (entry.content !== content) return undefined;
    return entry.dependencies.every((dependency) => this.#holds(dependency))
      ? entry.outcome
      : undefined;
  }

  get listings(): Listings | undefined {
    return this.checker.listings;
  }

  /** Empty for a file that cannot be read. */
  digestOf(path: string): string {
    let known = this.#digests.get(path);
    if (known === undefined) {
      const bytes = borrowBytesIfAny(path);
      known = bytes ? digest(bytes) : '';
      this.#digests.set(path, known);
    }
    return known;
  }

  async keep(target: Target, { trace, ...outcome }: Outcome): Promise<void> {
    const settings = await this.#settingsId(target);
    if (!trace || !settings || (outcome.kind === 'checked' && outcome.rewrite)) return;
    this.#entries.set(target.absolute, { settings, ...trace, outcome });
    this.#isChanged = true;
  }

  /** A cache that cannot be written costs only time, so that is no error. */
  save(): void {
    if (!this.#isChanged) return;
    const places = new Map<Dependency, number>();
    const placeOf = (dependency: Dependency): number => {
      if (!places.has(dependency)) places.set(dependency, places.size);
      return places.get(dependency) ?? 0;
    };
    const entries = [...this.#entries]
      .filter(([path]) => existsSync(path))
      .map(([path, { dependencies, ...rest }]) => [path, rest, dependencies.map(placeOf)] as const);
    const body = Buffer.from(
      JSON.stringify({ dependencies: [...places.keys()], entries } satisfies Stored),
    );
    try {
      const folder = dirname(this.#path);
      if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
      writeAtomically(this.#path, Buffer.concat([Buffer.from(`${this.#header(body)}\n`), body]), {
        followsLinks: false,
      });
    } catch {}
  }

  #header(body: Uint8Array): string {
    return `${this.#identity} ${digest(body)}`;
  }

  #load(): Map<string, Entry> {
    try {
      const bytes = readFileSync(this.#path);
      const headerEnd = bytes.indexOf('\n');
      const body = bytes.subarray(headerEnd + 1);
      if (bytes.toString('utf8', 0, headerEnd) !== this.#header(body)) return new Map();
      const { dependencies, entries }: Stored = JSON.parse(body.toString());
      return new Map(
        entries.map(([path, rest, places]) => [
          path,
          { ...rest, dependencies: places.map((place) => dependencies[place] ?? '') },
        ]),
      );
    } catch {
      return new Map();
    }
  }

  async #settingsId(target: Target): Promise<string | undefined> {
    const id = this.checker.settings.fingerprint(
      await this.checker.settings.load(dirname(target.absolute)),
      target.root,
    );
    const { lines, formers } = target;
    const scope = lines && [lines, formers?.map((one) => [one.absolute, digest(one.content)])];
    return id && scope ? `${id} ${JSON.stringify(scope)}` : id;
  }

  #holds(dependency: Dependency): boolean {
    const verdict = this.#verdicts.get(dependency) ?? stillHolds(dependency, this);
    this.#verdicts.set(dependency, verdict);
    return verdict;
  }
}
