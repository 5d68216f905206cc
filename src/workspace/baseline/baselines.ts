import { dirname, resolve } from 'node:path';
import type { FileResult, Problem } from '../../report/result.js';
import { causeOf } from '../../source/errors.js';
import { addTo } from '../../source/lists.js';
import type { Target } from '../discovery/target.js';
import type { CheckerOptions } from '../run/checker.js';
import type { Settings } from '../settings/settings.js';
import { Baseline, type Found } from './baseline.js';

/** How a run stands to one baseline. */
export interface BaselineUse {
  readonly name: string;
  /** How many recorded findings the run looked for and did not find. */
  readonly gone: number;
  /** How many it fixed, and dropped from the file. */
  readonly dropped: number;
}

/** The baselines of one run: the file on the command line, or that of each `.parrotlintrc`. */
export class Baselines {
  readonly #byFolder = new Map<string, Baseline>();
  readonly #byPath = new Map<string, Baseline>();

  /** The folders' settings must be loaded. Throws an `InputError` for a bad baseline. */
  constructor(
    folders: Iterable<string>,
    private readonly settings: Settings,
    private readonly options: CheckerOptions,
    purpose: 'read' | 'write',
  ) {
    for (const folder of folders) {
      const path = settings.baselineOf(settings.loaded(folder));
      if (!path) continue;
      const baseline = this.#byPath.get(path) ?? new Baseline(path, options, purpose);
      this.#byPath.set(path, baseline);
      this.#byFolder.set(folder, baseline);
    }
  }

  /** Each baseline with the files that it is for. */
  shareOut(files: readonly FileResult[]): Map<Baseline, FileResult[]> {
    const shares = new Map([...this.#byPath.values()].map((one) => [one, [] as FileResult[]]));
    for (const file of files) {
      const baseline = this.#byFolder.get(dirname(resolve(this.options.cwd, file.path)));
      if (baseline) addTo(shares, baseline, file);
    }
    return shares;
  }

  records(path: string, rule: string): boolean {
    return [...this.#byPath.values()].some((baseline) => baseline.records(path, rule));
  }

  /** Leaves the new findings. `fixedWhole` are the files that `--fix` has just rewritten whole. */
  sift(
    found: Found,
    fixedWhole: ReadonlyMap<string, Target>,
  ): { files: FileResult[]; baselines: BaselineUse[]; problems: Problem[] } {
    const sifted = new Map<string, FileResult>();
    const baselines: BaselineUse[] = [];
    const problems: Problem[] = [];
    for (const [baseline, files] of this.shareOut(found.files)) {
      const { name } = baseline;
      let dropped = 0;
      for (const file of files) {
        const target = fixedWhole.get(file.path);
        if (!target) continue;
        const loaded = this.settings.loaded(dirname(target.absolute));
        dropped += baseline.prune(file, this.settings.forFile(loaded, target, file.language).rules);
      }
      try {
        if (dropped > 0) baseline.save();
      } catch (error) {
        problems.push({ path: name, message: `cannot be written: ${causeOf(error)}` });
        dropped = 0;
      }
      const { gone, files: rest } = baseline.sift({ ...found, files });
      for (const file of rest) sifted.set(file.path, file);
      baselines.push({ name, gone, dropped });
    }
    return { files: found.files.map((file) => sifted.get(file.path) ?? file), baselines, problems };
  }
}
