import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { pathFrom } from './paths.js';
import { readTextIfAny } from './read.js';

/** The `.gitignore` files that bear on one folder, innermost first. */
export class IgnoreChain {
  private constructor(
    private readonly folder: string,
    private readonly patterns: Ignore,
    private readonly outer: IgnoreChain | undefined,
  ) {}

  /** The chain with a folder's own `.gitignore` added. */
  static enter(folder: string, outer: IgnoreChain | undefined): IgnoreChain | undefined {
    const text = readTextIfAny(join(folder, '.gitignore'));
    return text ? new IgnoreChain(folder, ignore({ ignorecase: false }).add(text), outer) : outer;
  }

  /** The chain for what lies in a folder, from the project's root down. */
  static downTo(folder: string, root: string): IgnoreChain | undefined {
    const isTop = folder === root || dirname(folder) === folder;
    return IgnoreChain.enter(folder, isTop ? undefined : IgnoreChain.downTo(dirname(folder), root));
  }

  ignores(path: string, isFolder: boolean): boolean {
    const { ignored, unignored } = this.patterns.test(
      pathFrom(this.folder, path) + (isFolder ? '/' : ''),
    );
    return ignored || (!unignored && this.outer?.ignores(path, isFolder) === true);
  }
}
