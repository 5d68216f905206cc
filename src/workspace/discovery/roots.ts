import { isWithin, upwardFinder } from '../io/paths.js';
import type { Listings } from './target.js';

export const CONFIG_NAME = '.parrotlintrc';
export const CACHE_FOLDER = '.parrot-lint-cache';
export const PARROT_MARKER = 'lib/Parrot/Distribution.pm';

/** Finds the top of the git working tree that a folder is in, without running git. */
export const checkoutFinder = (listings?: Listings): ReturnType<typeof upwardFinder> =>
  upwardFinder(['.git'], listings);

/** Tells which project a folder is part of. */
export class Roots {
  readonly #checkout: ReturnType<typeof upwardFinder>;
  readonly #configured = upwardFinder([CONFIG_NAME]);

  constructor(
    private readonly cwd: string,
    listings?: Listings,
  ) {
    this.#checkout = upwardFinder(['.git', PARROT_MARKER], listings);
  }

  /** `named` is the folder that the user gave. It is the root if nothing else marks one. */
  of(folder: string, named = folder): string {
    return (
      this.#checkout(folder) ??
      this.#configured(named) ??
      (isWithin(this.cwd, named) ? this.cwd : named)
    );
  }
}
