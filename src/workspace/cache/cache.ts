import { existsSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Diagnostic } from '../../engine/diagnostic.js';
import type { Target } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { digest } from '../io/digest.js';
import { inFolder } from '../io/paths.js';
import type { Checker, CheckerOptions } from '../run/checker.js';
import type { Outcome, Result } from '../run/outcome.js';
import type { Dependencies, DependencyId, DependencyTable } from './dependencies.js';
import { DiskState } from './disk-state.js';
import { Staleness } from './staleness.js';
import { type CacheFolder, Store } from './store.js';
import type { KnownFile, Trace } from './tracer.js';

/** A digest of the sources and dependencies, put in by the build. */
declare const BUILD_ID: string | undefined;

/** The stored result of one file. */
interface Entry {
  /** Absolute. */
  readonly path: string;
  readonly settingsId: string;
  /** What its check asked about other files, if anything. */
  readonly dependency: DependencyId | undefined;
  /** It has the digest of the file itself. */
  readonly outcome: Outcome;
}

/** What a cache file holds. */
interface Stored {
  readonly entries: readonly Entry[];
  readonly dependencies: DependencyTable;
  readonly files: readonly KnownFile[];
}

export interface OpenCache {
  readonly store: Store<Stored>;
  readonly stored: Stored;
}

/** Reads the cache for a run on some paths. This can be done while the files are being found. */
export function openCache(
  folder: CacheFolder,
  { cwd, config, preset, select, ignore, level, details, baseline }: CheckerOptions,
  paths: readonly string[],
): OpenCache {
  // A run on one file gets its own cache file: the whole tree's takes longer to load than the check.
  const only = paths.length === 1 ? paths.filter(hasSourceName) : [];
  // So does each set of options, so that a hook and an editor do not replace each other's results.
  const key = JSON.stringify([cwd, config, preset, select, ignore, level, details, baseline, only]);
  const build = typeof BUILD_ID === 'string' ? BUILD_ID : Math.random();
  // Copyright notices are judged by the year.
  const store = new Store<Stored>(folder, key, `${build} ${new Date().getFullYear()}`);
  return { store, stored: store.load() ?? { entries: [], dependencies: [], files: [] } };
}

/** The results of earlier runs. `find` decides whether one is still right. */
export class Cache {
  readonly #store: Store<Stored>;
  readonly #entries: Map<string, Entry>;
  readonly #disk: DiskState;
  readonly #staleness: Staleness;
  readonly #settingsByFolder = new Map<string, string | undefined>();
  /** The files of this run, which are known to exist. */
  readonly #asked = new Set<string>();
  #hasNewEntries = false;

  constructor(
    { store, stored }: OpenCache,
    private readonly checker: Checker,
    private readonly dependencies: Dependencies,
  ) {
    this.#store = store;
    this.#entries = new Map(stored.entries.map((entry) => [entry.path, entry]));
    this.dependencies.addAll(stored.dependencies);
    this.#disk = new DiskState(stored.files, checker.listings);
    this.#staleness = new Staleness(this.dependencies, this.#disk);
  }

  find(target: Target): Result | undefined {
    this.#asked.add(target.absolute);
    const entry = this.#entries.get(target.absolute);
    const isUsable =
      entry &&
      entry.settingsId === this.#settingsId(target) &&
      this.#isEnough(entry.outcome) &&
      !this.#isEdited(target, entry.outcome) &&
      !this.#staleness.isStale(entry.dependency);
    return isUsable ? entry : undefined;
  }

  keep(target: Target, outcome: Outcome, { dependency, files }: Trace): void {
    for (const file of files) this.#disk.learn(file);
    const settingsId = this.#settingsId(target);
    if (!settingsId || outcome.kind === 'failed') return;
    // A link may be skipped by the settings of the folder that it points to, which have no id here.
    if (target.real && outcome.digest === undefined) return;
    // Of a run that fixes, keep only the files that had nothing to fix.
    if (outcome.kind === 'checked' && (outcome.rewrite || outcome.state !== 'done')) return;
    const path = target.absolute;
    this.#entries.set(path, { path, settingsId, dependency, outcome });
    this.#hasNewEntries = true;
  }

  /** Writes the entries of all files that still exist, with the records that they need. */
  save(): void {
    if (!this.#hasNewEntries && !this.#disk.hasLearned) return;
    const entries = [...this.#entries.values()].filter(
      ({ path }) => this.#asked.has(path) || existsSync(path),
    );
    const dependencies = this.dependencies.tableOf(
      entries.flatMap((entry) => entry.dependency ?? []),
    );
    const paths = new Set(entries.map(({ path }) => path));
    for (const [, one] of dependencies)
      if (one.kind === 'file') paths.add(inFolder(one.root, one.path));
    const files = [...this.#disk.known.values()].filter(({ path }) => paths.has(path));
    this.#store.save({ entries, dependencies, files });
  }

  /** A file that was skipped by its name alone has no digest. */
  #isEdited({ absolute, content }: Target, outcome: Outcome): boolean {
    if (outcome.digest === undefined) return false;
    return outcome.digest !== (content ? digest(content) : this.#disk.digestOf(absolute));
  }

  /** A run that fixes needs a file with nothing to fix, and only `--diff` can do without findings. */
  #isEnough(outcome: Outcome): boolean {
    const { fix, unsafeFixes, fixesOnly = false } = this.checker.options;
    if (outcome.kind !== 'checked') return true;
    if (outcome.isPartial) return fixesOnly && !unsafeFixes;
    const isWanted = ({ fix }: Diagnostic): boolean => fix === 'safe' || (!!unsafeFixes && !!fix);
    return !fix || !outcome.result.diagnostics.some(isWanted);
  }

  /** Changes with the settings, and with how the file came to be in the run. None with plugins. */
  #settingsId(target: Target): string | undefined {
    const { absolute, root, lines, formers, isSearched } = target;
    const key = `${absolute.slice(0, absolute.lastIndexOf(sep))}\0${root}`;
    if (!this.#settingsByFolder.has(key)) {
      const { settings } = this.checker;
      const loaded = settings.loaded(dirname(absolute));
      this.#settingsByFolder.set(key, settings.fingerprint(loaded, root));
    }
    const id = this.#settingsByFolder.get(key);
    const scope = lines && [lines, formers?.map((one) => [one.absolute, digest(one.content)])];
    return (
      id &&
      `${id}${isSearched ? '' : ' named'}${target.real ?? ''}${scope ? JSON.stringify(scope) : ''}`
    );
  }
}
