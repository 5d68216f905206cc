import type { Dependencies } from '../cache/dependencies.js';
import type { Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';
import { Checker } from './checker.js';
import { CrossFileFixer, type FixedFiles } from './cross-file-fixer.js';
import type { Outcome, Result } from './outcome.js';
import { unwritable, writeFixes } from './write-fixes.js';

export interface FixedRun {
  readonly outcomes: Map<Target, Outcome>;
  /** The files whose fixes could not be written, each with the cause. */
  readonly unwritten: ReadonlyMap<Target, string>;
}

/** Takes the results of fixing each file alone, makes the fixes across files, and writes all. */
export async function fixAll(
  first: ReadonlyMap<Target, Result>,
  dependencies: Dependencies,
  checker: Checker,
  dryRun: boolean,
): Promise<FixedRun> {
  const unwritten = new Map<Target, string>();
  const frozen = new Map<Target, string>();
  let fixed: FixedFiles;
  // If a file cannot be written, start again without its fixes, since others may depend on them.
  let count: number;
  do {
    count = frozen.size;
    fixed = await new CrossFileFixer(first, dependencies, checker, frozen).run();
    for (const target of fixed.links.flat())
      if (fixed.outcomes.get(target)?.kind !== 'checked') frozen.set(target, 'cannot be checked');
    for (const [target, cause] of dryRun ? [] : unwritable(fixed)) {
      unwritten.set(target, cause);
      frozen.set(target, /^it (.*)/.exec(cause)?.[1] ?? `cannot be written: ${cause}`);
    }
  } while (frozen.size > count);
  const { outcomes } = fixed;
  if (dryRun) return { outcomes, unwritten };

  const { options, listings, settings } = checker;
  const late = await writeFixes(fixed, ({ absolute }) => pathFrom(options.cwd, absolute));
  const plain = new Checker({ ...options, fix: false }, listings, undefined, settings);
  for (const [target, cause] of late) {
    unwritten.set(target, cause);
    outcomes.set(target, (await plain.process(target)).outcome);
  }
  return { outcomes, unwritten };
}
