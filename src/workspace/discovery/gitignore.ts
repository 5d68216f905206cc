import { dirname, join } from 'node:path';
import { PatternList } from '../../config/patterns.js';
import { pathFrom } from '../io/paths.js';
import { readTextIfAny } from '../io/read.js';

/** The `.gitignore` files that bear on one folder, innermost first. */
export class IgnoreChain {
  private constructor(
    private readonly folder: string,
    private readonly patterns: PatternList,
    private readonly outer: IgnoreChain | undefined,
  ) {}

  /** The chain with a folder's own `.gitignore` added. */
  static enter(folder: string, outer: IgnoreChain | undefined): IgnoreChain | undefined {
    const text = readTextIfAny(join(folder, '.gitignore'));
    return text ? new IgnoreChain(folder, new PatternList(text.split('\n')), outer) : outer;
  }

  /** The chain for what lies in a folder, from the project's root down. */
  static downTo(folder: string, root: string): IgnoreChain | undefined {
    const isTop = folder === root || dirname(folder) === folder;
    return IgnoreChain.enter(folder, isTop ? undefined : IgnoreChain.downTo(dirname(folder), root));
  }

  ignores(path: string, isFolder: boolean): boolean {
    const verdict = this.patterns.verdict(pathFrom(this.folder, path) + (isFolder ? '/' : ''));
    return verdict ?? this.outer?.ignores(path, isFolder) ?? false;
  }
}
