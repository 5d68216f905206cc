import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { addTo } from '../../source/lists.js';
import { VENDORED, VENDORED_AT_ROOT } from '../../source/vendored.js';
import { isWithin, pathFrom } from '../io/paths.js';
import { Settings, type SettingsOptions } from '../settings/settings.js';
import {
  AttributeFiles,
  type Attributes,
  attributesFromGit,
  MARKS,
  type Mark,
} from './gitattributes.js';
import { checkoutFinder, Roots } from './roots.js';
import type { Listings, Skipped, Target } from './target.js';

/** Why a file is not the project's own. `ownCode` in the settings of `decidedIn` overrules it. */
interface Foreign {
  readonly reason: string;
  readonly decidedIn: string;
}

/** The outermost submodule and vendored folder between the start of a search and a folder. */
interface Way {
  readonly submodule?: Foreign | undefined;
  readonly vendored?: Foreign | undefined;
}

/** A file, and the folder where the search for it started. A named file has no `start`. */
export interface Candidate {
  readonly target: Target;
  readonly start: string | undefined;
}

export interface SearchOptions extends Pick<SettingsOptions, 'config'> {
  /** Treat what is named as if a search of the whole project had found it. */
  readonly forceExclude?: boolean | undefined;
}

/** Tells the project's own files from its copies of other people's, by their paths. */
export class Provenance {
  readonly #roots: Roots;
  readonly #topOf = checkoutFinder();
  readonly #settings: Settings;
  readonly #ways = new Map<string, Map<string, Way>>();

  constructor(
    private readonly cwd: string,
    private readonly options: SearchOptions,
    private readonly listings?: Listings,
  ) {
    this.#roots = new Roots(cwd, listings);
    this.#settings = new Settings({ config: options.config }, cwd, listings);
  }

  /**
   * Sorts files into those to check and those to skip. One that several paths lead to is listed
   * once, and checked if any of them would be. Throws an `InputError` for bad settings.
   */
  async sort(candidates: readonly Candidate[]): Promise<{ targets: Target[]; skipped: Skipped[] }> {
    const targets = new Map<string, Target>();
    const skipped = new Map<string, Skipped>();
    const all = this.options.forceExclude
      ? candidates.map(({ target }) => ({ target, start: this.#outermostRoot(target) }))
      : candidates;
    const attributesIn = this.#attributeReader(all);
    for (const { target, start } of all) {
      const { absolute, real = absolute } = target;
      const foreign = start === undefined ? 'own' : this.#judge(target, start, attributesIn);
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

  /** `own` if an attribute says so. Undefined leaves it to the file's text. */
  #judge(
    { absolute, root }: Target,
    start: string,
    attributesIn: (root: string) => Attributes,
  ): Foreign | 'own' | undefined {
    const folder = dirname(absolute);
    const way = this.#wayTo(folder, start);
    if (way.submodule) return way.submodule;
    const attributes = attributesIn(root);
    const marks = attributes.of(absolute);
    // `parrot-lint lib` checks lib/ even under `lib/** linguist-vendored`.
    const isMarked = (mark: Mark): boolean =>
      marks[mark] === true &&
      !(start.length > root.length && attributes.of(anyFileIn(start))[mark]);
    const mark = MARKS.find(isMarked);
    if (mark) return { reason: `marked ${mark} in .gitattributes`, decidedIn: folder };
    if (way.vendored && marks['linguist-vendored'] !== false) return way.vendored;
    return marks['linguist-generated'] === false ? 'own' : undefined;
  }

  /** The reason to skip a file, unless `ownCode` lists it. */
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

  /** For a file in a submodule, this is the root of the project that the run started in. */
  #outermostRoot({ root }: Target): string {
    const here = this.#roots.of(this.cwd);
    return isWithin(here, root) ? here : root;
  }

  /** Runs git once for each project, when the first of its files is judged. */
  #attributeReader(candidates: readonly Candidate[]): (root: string) => Attributes {
    const byRoot = new Map<string, Candidate[]>();
    for (const one of candidates) if (one.start !== undefined) addTo(byRoot, one.target.root, one);
    const read = (root: string): Attributes => {
      const top = this.#topOf(root);
      const searched = byRoot.get(root) ?? [];
      const starts = [...new Set(searched.map(({ start = root }) => start))];
      const paths = [
        ...searched.map(({ target }) => target.absolute),
        ...starts.filter((start) => start.length > root.length).map(anyFileIn),
      ];
      return (
        (top && attributesFromGit(top, paths)) || new AttributeFiles(top ?? root, this.listings)
      );
    };
    const known = new Map<string, Attributes>();
    return (root) => {
      const attributes = known.get(root) ?? read(root);
      known.set(root, attributes);
      return attributes;
    };
  }
}

/** A made-up file, which only a pattern for the whole folder matches. */
const anyFileIn = (folder: string): string => join(folder, '_');
