import type { Checker } from './checker.js';
import type { Outcome, Target } from './results.js';

/** The outcome of each target, in their order. */
export async function execute(
  targets: readonly Target[],
  checker: Checker,
  onProgress: ((done: number, total: number) => void) | undefined,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const target of targets) {
    outcomes.push(await checker.process(target));
    onProgress?.(outcomes.length, targets.length);
  }
  return outcomes;
}
