import { existsSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Target } from '../discovery/target.js';
import { hasSourceName } from '../discovery/walk.js';
import { digest } from '../io/digest.js';
import type { Checker, CheckerOptions } from '../run/checker.js';
import type { Outcome, Result } from '../run/outcome.js';
import {
  type Contents,
  type Entry,
  merged,
  type Part,
  partOf,
  withoutIdleFiles,
} from './contents.js';
import type { Dependencies } from './dependencies.js';
import { DiskState } from './disk-state.js';
import { type CacheFolder, Store } from './store.js';
import type { Trace } from './trace.js';

/** A digest of the sources and dependencies, put in by the build. */
declare const BUILD_ID: string | undefined;

/** Up to these, a run adds a part to the cache, which is far quicker than writing it all anew. */
const MOST_PARTS = 8;
const MOST_CHANGES = 12;

export interface OpenCache {
  readonly store: Store<Part>;
  readonly partCount: number;
  readonly contents: Contents;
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
  const store = new Store<Part>(folder, key, `${build} ${new Date().getFullYear()}`);
  const parts = store.load();
  return { store, partCount: parts.length, contents: merged(parts) };
}

/**
 * Outcomes of earlier runs, good while the file, its settings and all that it consulted are
 * unchanged.
 */
export class Cache {
  readonly dependencies: Dependencies;
  /** The entries of this run. */
  readonly #fresh = new Map<string, Entry>();
  readonly #disk: DiskState;
  readonly #holds: (dependency: number) => boolean;
  readonly #settingsIds = new Map<string, string | undefined>();
  /** What this run was asked about, which is known to exist. */
  readonly #asked = new Set<string>();

  constructor(
    private readonly opened: OpenCache,
    private readonly checker: Checker,
  ) {
    this.dependencies = opened.contents.dependencies;
    this.#disk = new DiskState(opened.contents.files, checker.listings);
    this.#holds = this.dependencies.judge(this.#disk);
  }

  /** In a run that fixes, only a file with nothing to fix is found. */
  find(target: Target): Result | undefined {
    this.#asked.add(target.absolute);
    const entry = this.opened.contents.entries.get(target.absolute);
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
    for (const file of files) this.#disk.learned.set(file[0], file);
    const settings = this.#settingsId(target);
    if (!settings || dependency === undefined || outcome.kind === 'failed') return;
    // The settings behind a link may be what left the file out, and the entry does not know those.
    if (target.real && outcome.digest === undefined) return;
    // Only what a plain check would have given too.
    if (outcome.kind === 'checked' && (outcome.rewrite || outcome.state !== 'done')) return;
    const { absolute } = target;
    this.#fresh.set(absolute, [absolute, settings, dependency, outcome]);
  }

  save(): void {
    const { store, partCount, contents } = this.opened;
    const { learned, textsShown } = this.#disk;
    const isSmall = this.#fresh.size <= MOST_CHANGES && textsShown <= MOST_CHANGES;
    if (isSmall && this.#fresh.size + learned.size === 0) return;
    if (isSmall && partCount < MOST_PARTS) {
      store.add(partOf([...this.#fresh.values()], this.dependencies, [...learned.values()]));
      return;
    }
    this.dependencies.renew((root, path) => this.#disk.markOfShown(root, path));
    const entries = [...new Map([...contents.entries, ...this.#fresh]).values()].filter(
      ([path]) => this.#asked.has(path) || existsSync(path),
    );
    const files = [...new Map([...contents.files, ...learned]).values()];
    store.save(withoutIdleFiles(partOf(entries, this.dependencies, files)));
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
