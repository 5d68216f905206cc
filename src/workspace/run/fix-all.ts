import type { Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';
import { Checker } from './checker.js';
import { CrossFileFixer } from './cross-file-fixer.js';
import { type FixedFiles, FixProgress } from './fix-progress.js';
import type { Outcome, Result } from './outcome.js';
import type { PendingTexts } from './pending-texts.js';
import type { Pool } from './pool.js';
import { unwritable, writeFixes } from './write-fixes.js';

export interface FixedRun {
  readonly outcomes: Map<Target, Outcome>;
  /** The files whose fixes could not be written, each with the cause. */
  readonly unwritten: ReadonlyMap<Target, string>;
}

/** Takes the results of fixing each file alone, makes the fixes across files, and writes all. */
export async function fixAll(
  first: ReadonlyMap<Target, Result>,
  pool: Pool,
  dryRun: boolean,
): Promise<FixedRun> {
  const { checker } = pool;
  const unwritten = new Map<Target, string>();
  const frozen = new Map<Target, string>();
  let fixed: FixedFiles;
  // If a file cannot be written, start again without its fixes, since others may depend on them.
  let count: number;
  do {
    count = frozen.size;
    const progress = new FixProgress(first, checker, checker.pending as PendingTexts, frozen);
    await new CrossFileFixer(progress, pool).run(first);
    fixed = progress.fixedFiles();
    for (const target of fixed.links.flat())
      if (fixed.outcomes.get(target)?.kind !== 'checked') frozen.set(target, 'cannot be checked');
    for (const [target, cause] of dryRun ? [] : unwritable(fixed)) {
      unwritten.set(target, cause);
      frozen.set(target, /^it (.*)/.exec(cause)?.[1] ?? `cannot be written: ${cause}`);
    }
    if (frozen.size > count) progress.undoAll();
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
