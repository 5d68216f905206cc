import { existsSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Target } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { digest } from '../io/digest.js';
import { inFolder } from '../io/paths.js';
import type { Checker, CheckerOptions } from '../run/checker.js';
import type { Outcome, Result } from '../run/outcome.js';
import { Dependencies } from './dependencies.js';
import { DiskState } from './disk-state.js';
import { type Packed, Packer, unpack, type Wording } from './packing.js';
import { type CacheFolder, Store } from './store.js';
import type { Dependency, KnownFile, Trace } from './trace.js';

/** A digest of the sources and dependencies, put in by the build. */
declare const BUILD_ID: string | undefined;

type Entry<Kept = Outcome> = readonly [
  path: string,
  settings: string,
  dependency: number,
  outcome: Kept,
];

interface Stored {
  readonly files: readonly KnownFile[];
  readonly dependencies: Dependency[];
  readonly wordings: readonly Wording[];
  readonly entries: readonly Entry<Packed>[];
}

export interface OpenCache {
  readonly store: Store<Stored>;
  readonly files: readonly KnownFile[];
  readonly dependencies: Dependency[];
  readonly entries: Map<string, Entry>;
}

/** Reads the cache of a run that was given some paths. It need not wait until the files are found. */
export function openCache(
  folder: CacheFolder,
  { cwd, config, preset, select, ignore, level, details }: CheckerOptions,
  paths: readonly string[],
): OpenCache {
  // A check of one file would spend longer on the whole tree's results than on its own work.
  const only = paths.length === 1 ? paths.filter(hasSourceName) : [];
  // A file for each set of options, so that a hook and an editor do not undo each other's.
  const key = JSON.stringify([cwd, config, preset, select, ignore, level, details, only]);
  const build = typeof BUILD_ID === 'string' ? BUILD_ID : Math.random();
  // Copyright notices are judged by the year.
  const store = new Store<Stored>(folder, key, `${build} ${new Date().getFullYear()}`);
  const { files = [], dependencies = [], wordings = [], entries: packed = [] } = store.load() ?? {};
  const entries = new Map<string, Entry>();
  for (const [path, settings, dependency, outcome] of packed)
    entries.set(path, [path, settings, dependency, unpack(outcome, wordings)]);
  return { store, files, dependencies, entries };
}

/**
 * Outcomes of earlier runs, good while the file, its settings and all that it consulted are
 * unchanged.
 */
export class Cache {
  readonly dependencies: Dependencies;
  readonly #store: Store<Stored>;
  readonly #entries: Map<string, Entry>;
  readonly #disk: DiskState;
  readonly #holds: (dependency: number) => boolean;
  readonly #settingsIds = new Map<string, string | undefined>();
  /** What this run was asked about, which is known to exist. */
  readonly #asked = new Set<string>();
  #isChanged = false;

  constructor(
    { store, files, dependencies, entries }: OpenCache,
    private readonly checker: Checker,
  ) {
    this.#store = store;
    this.dependencies = new Dependencies(dependencies);
    this.#entries = entries;
    this.#disk = new DiskState(files, checker.listings);
    this.#holds = this.dependencies.judge(this.#disk);
  }

  /** In a run that fixes, only a file with nothing to fix is found. */
  find(target: Target): Result | undefined {
    this.#asked.add(target.absolute);
    const entry = this.#entries.get(target.absolute);
    if (!entry) return undefined;
    const [, settings, dependency, outcome] = entry;
    const isGood =
      settings === this.#settingsId(target) &&
      !this.#hasFixes(outcome) &&
      (outcome.digest === undefined || outcome.digest === this.#digestOf(target)) &&
      this.#holds(dependency);
    return isGood ? { outcome, dependency } : undefined;
  }

  keep(target: Target, { outcome, dependency }: Result, { files }: Trace): void {
    for (const file of files) this.#disk.known.set(file[0], file);
    const settings = this.#settingsId(target);
    if (!settings || dependency === undefined || outcome.kind === 'failed') return;
    // Only what a plain check would have given too.
    if (outcome.kind === 'checked' && (outcome.rewrite || outcome.state !== 'done')) return;
    const { absolute } = target;
    this.#entries.set(absolute, [absolute, settings, dependency, outcome]);
    this.#isChanged = true;
  }

  save(): void {
    const isRenewed = this.dependencies.renew((root, path) => this.#disk.markOfShown(root, path));
    if (!this.#isChanged && !isRenewed && !this.#disk.hasLearned) return;
    const { kept, keep } = this.dependencies.pruner();
    const packer = new Packer();
    const entries = [...this.#entries.values()]
      .filter(([path]) => this.#asked.has(path) || existsSync(path))
      .map(
        ([path, settings, dependency, outcome]): Entry<Packed> => [
          path,
          settings,
          keep(dependency),
          packer.pack(outcome),
        ],
      );
    const needed = new Set(entries.map(([path]) => path));
    for (const one of kept) if (one[0] === 'read') needed.add(inFolder(one[1], one[2]));
    const files = [...this.#disk.known.values()].filter(([path]) => needed.has(path));
    this.#store.save({ files, dependencies: [...kept], wordings: packer.wordings, entries });
  }

  #digestOf({ absolute, content }: Target): string {
    return content ? digest(content) : this.#disk.digestOf(absolute);
  }

  #hasFixes(outcome: Outcome): boolean {
    const { fix, unsafeFixes } = this.checker.options;
    if (!fix || outcome.kind !== 'checked') return false;
    return outcome.result.diagnostics.some((one) => one.fix === 'safe' || (unsafeFixes && one.fix));
  }

  /** Stands for the settings, and for all that the target says beside its name and content. */
  #settingsId(target: Target): string | undefined {
    const { absolute, root, lines, formers, isSearched } = target;
    const key = `${absolute.slice(0, absolute.lastIndexOf(sep))}\0${root}`;
    if (!this.#settingsIds.has(key)) {
      const { settings } = this.checker;
      this.#settingsIds.set(key, settings.fingerprint(settings.loaded(dirname(absolute)), root));
    }
    const id = this.#settingsIds.get(key);
    const scope = lines && [lines, formers?.map((one) => [one.absolute, digest(one.content)])];
    return (
      id &&
      `${id}${isSearched ? '' : ' named'}${target.real ?? ''}${scope ? JSON.stringify(scope) : ''}`
    );
  }
}
