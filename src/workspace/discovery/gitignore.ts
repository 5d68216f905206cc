import { dirname, join } from 'node:path';
import { PatternList } from '../../config/patterns.js';
import { pathFrom } from '../io/paths.js';
import { readTextIfAny } from '../io/read.js';

/** Tells which entries of a folder are not the project's. */
export interface Ignores {
  skipReason(path: string, isFolder: boolean): string | undefined;
  /** The `Ignores` of a subfolder, whose entries have these names. */
  enter(folder: string, names: readonly string[]): Ignores;
}

/** The `.gitignore` files that apply in a folder, innermost first, for when git cannot be asked. */
export class IgnoreChain implements Ignores {
  readonly #patterns: PatternList;

  private constructor(
    private readonly folder: string,
    private readonly lines: readonly string[],
    private readonly outer: IgnoreChain | undefined,
  ) {
    this.#patterns = new PatternList(lines);
  }

  /** Reads the files from the project's root down to a folder. */
  static downTo(folder: string, root: string): IgnoreChain {
    return folder === root || dirname(folder) === folder
      ? new IgnoreChain(folder, linesIn(folder), undefined)
      : IgnoreChain.downTo(dirname(folder), root).enter(folder, ['.gitignore']);
  }

  enter(folder: string, names: readonly string[]): IgnoreChain {
    const isReincluded = this.outer && this.verdict(folder, true) === false;
    const outer = isReincluded ? this.without(folder) : this;
    const lines = names.includes('.gitignore') ? linesIn(folder) : [];
    return lines.length > 0 ? new IgnoreChain(folder, lines, outer) : outer;
  }

  skipReason(path: string, isFolder: boolean): string | undefined {
    return this.verdict(path, isFolder) ? 'ignored by .gitignore' : undefined;
  }

  private verdict(path: string, isFolder: boolean): boolean | undefined {
    const verdict = this.#patterns.verdict(pathFrom(this.folder, path) + (isFolder ? '/' : ''));
    return verdict ?? this.outer?.verdict(path, isFolder);
  }

  /** After an inner `!build/`, an outer `build/` must stop matching the files in that folder. */
  private without(folder: string): IgnoreChain {
    const pattern = `!/${pathFrom(this.folder, folder).replace(/[\\*?[]/g, '\\$&')}/`;
    const outer = this.outer?.without(folder);
    return new IgnoreChain(this.folder, [...this.lines, pattern], outer);
  }
}

const linesIn = (folder: string): string[] =>
  readTextIfAny(join(folder, '.gitignore'))?.split('\n') ?? [];
