import { existsSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { VENDORED, VENDORED_AT_ROOT } from '../../source/vendored.js';
import { isWithin, pathFrom } from '../io/paths.js';
import { Settings, type SettingsOptions } from '../settings/settings.js';
import { Attributes, type Mark } from './gitattributes.js';
import { checkoutFinder, Roots } from './roots.js';
import type { Listings, Skipped, Target } from './target.js';

/** Why a place is not the project's own, and the folder whose settings can say that it is. */
interface Foreign {
  readonly reason: string;
  readonly decidedIn: string;
}

/** What lies between the start of a search and a folder; of each, the outermost. */
interface Way {
  readonly submodule?: Foreign | undefined;
  readonly vendored?: Foreign | undefined;
}

/** What holds for all the files of a folder. */
interface Place {
  readonly folder: string;
  readonly way: Way;
  readonly attributes: Attributes | undefined;
}

/** A file, and the folder that a search found it from. One that was named has none. */
export interface Candidate {
  readonly target: Target;
  readonly start: string | undefined;
}

export interface SearchOptions extends Pick<SettingsOptions, 'config'> {
  /** Treat what is named as if a search of the whole project had found it. */
  readonly forceExclude?: boolean | undefined;
}

/** Tells the project's own files from those that it keeps of other people's, by where they lie. */
export class Provenance {
  readonly #roots: Roots;
  readonly #topOf = checkoutFinder();
  readonly #settings: Settings;
  readonly #attributes = new Map<string, Attributes>();
  readonly #ways = new Map<string, Map<string, Way>>();
  #latest: (Place & { readonly prefix: string; readonly start: string }) | undefined;

  constructor(
    private readonly cwd: string,
    private readonly options: SearchOptions,
    private readonly listings?: Listings,
  ) {
    this.#roots = new Roots(cwd, listings);
    this.#settings = new Settings({ config: options.config }, cwd, listings);
  }

  /**
   * Each file once, by its real path: as a target if any way of reaching it makes it one. Throws
   * an `InputError` if the settings that must decide are bad.
   */
  async sort(candidates: readonly Candidate[]): Promise<{ targets: Target[]; skipped: Skipped[] }> {
    const targets = new Map<string, Target>();
    const skipped = new Map<string, Skipped>();
    for (const { target, start: given } of candidates) {
      const { absolute, real = absolute } = target;
      const start = this.options.forceExclude ? this.#outermostRoot(target) : given;
      const foreign = start === undefined ? 'own' : this.#judge(target, start);
      const reason =
        typeof foreign === 'object' ? await this.#confirmed(target, foreign) : undefined;
      const earlier = targets.get(real);
      if (reason) skipped.set(real, { path: pathFrom(this.cwd, absolute), reason });
      else if (foreign === undefined) targets.set(real, earlier ?? { ...target, isSearched: true });
      else if (!earlier || earlier.isSearched) targets.set(real, target);
    }
    for (const real of skipped.keys()) if (targets.has(real)) skipped.delete(real);
    return { targets: [...targets.values()], skipped: [...skipped.values()] };
  }

  /** Undefined if nothing speaks for the file or against it. */
  #judge(target: Target, start: string): Foreign | 'own' | undefined {
    const { absolute, root } = target;
    const { folder, way, attributes } = this.#placeOf(target, start);
    if (way.submodule || !attributes) return way.submodule ?? way.vendored;
    const marks = attributes.of(absolute);
    // A mark on all that is in a folder yields to naming that folder.
    const isMarked = (mark: Mark): boolean =>
      marks[mark] === true &&
      !(start.length > root.length && attributes.of(join(start, '_'))[mark]);
    const mark = (['linguist-vendored', 'linguist-generated'] as const).find(isMarked);
    if (mark) return { reason: `marked ${mark} in .gitattributes`, decidedIn: folder };
    if (way.vendored && marks['linguist-vendored'] !== false) return way.vendored;
    return marks['linguist-generated'] === false ? 'own' : undefined;
  }

  /** A search gives the files of a folder one after another, so the latest answer is kept. */
  #placeOf({ absolute, root }: Target, start: string): Place {
    const prefix = absolute.slice(0, absolute.lastIndexOf(sep) + 1);
    if (this.#latest?.prefix === prefix && this.#latest.start === start) return this.#latest;
    const folder = dirname(absolute);
    const attributes = this.#attributesOf(this.#topOf(root) ?? root);
    const way = this.#wayTo(folder, start);
    this.#latest = {
      prefix,
      start,
      folder,
      way,
      attributes: attributes.bearOn(folder) ? attributes : undefined,
    };
    return this.#latest;
  }

  /** The reason to skip a file, unless the configuration takes it back. */
  async #confirmed(target: Target, { reason, decidedIn }: Foreign): Promise<string | undefined> {
    const loaded = await this.#settings.load(decidedIn);
    if (this.#settings.isOwnCode(loaded, target)) return undefined;
    return this.#settings.exclusion(loaded, target, undefined) ?? reason;
  }

  #wayTo(folder: string, start: string): Way {
    if (folder.length <= start.length) return {};
    const ways = this.#ways.get(start) ?? new Map<string, Way>();
    this.#ways.set(start, ways);
    const way = ways.get(folder) ?? this.#extended(this.#wayTo(dirname(folder), start), folder);
    ways.set(folder, way);
    return way;
  }

  #extended(outer: Way, folder: string): Way {
    const decidedIn = dirname(folder);
    const name = basename(folder);
    const shown = (): string => `${pathFrom(this.cwd, folder)}/`;
    const hasGit =
      this.listings?.names.get(folder)?.includes('.git') ?? existsSync(join(folder, '.git'));
    if (hasGit && !outer.submodule && this.#topOf(decidedIn))
      return { submodule: { reason: `in the submodule ${shown()}`, decidedIn } };
    const isVendored =
      VENDORED.test(name) ||
      (VENDORED_AT_ROOT.test(name) && this.#roots.of(decidedIn) === decidedIn);
    return isVendored && !outer.vendored
      ? { ...outer, vendored: { reason: `vendored in ${shown()}`, decidedIn } }
      : outer;
  }

  /** A file in a submodule is judged from the project that the run began in. */
  #outermostRoot({ root }: Target): string {
    const here = this.#roots.of(this.cwd);
    return isWithin(here, root) ? here : root;
  }

  #attributesOf(top: string): Attributes {
    const attributes = this.#attributes.get(top) ?? new Attributes(top, this.listings);
    this.#attributes.set(top, attributes);
    return attributes;
  }
}
