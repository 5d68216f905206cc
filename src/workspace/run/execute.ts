import type { Outcome, Target } from '../discovery/target.js';
import type { Checker } from './checker.js';
import { checkAll } from './pool.js';

export interface ExecuteOptions {
  /** How many threads to use; if left out, a number that suits the size of the run. */
  readonly jobs?: number | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** The outcome of each target, from the cache where that is on and still right. */
export async function execute(
  targets: readonly Target[],
  checker: Checker,
  { jobs, onProgress }: ExecuteOptions,
): Promise<Map<Target, Outcome>> {
  const outcomes = new Map<Target, Outcome>();
  const cache = checker.options.cache
    ? new (await import('../cache/cache.js')).Cache(checker)
    : undefined;
  const fresh: Target[] = [];
  for (const target of targets) {
    const known = cache && (await cache.find(target));
    if (known) outcomes.set(target, known);
    else fresh.push(target);
  }
  await checkAll(fresh, checker, jobs, (target, outcome) => {
    outcomes.set(target, outcome);
    onProgress?.(outcomes.size, targets.length);
  });
  if (cache) {
    for (const target of fresh) await cache.keep(target, outcomes.get(target) as Outcome);
    cache.save();
  }
  return outcomes;
}
