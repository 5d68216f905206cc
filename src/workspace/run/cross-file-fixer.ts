import type { Target } from '../discovery/target.js';
import type { FileProgress, FixProgress } from './fix-progress.js';
import { syncHeaders } from './header-sync.js';
import type { Checked, Result } from './outcome.js';
import type { Pool } from './pool.js';
import type { Job } from './queue.js';

/** After this many rounds, files that still change one another are only checked. */
const MOST_ROUNDS = 24;

/**
 * Finishes a fix, after each file has been fixed alone. It works in rounds. If some files have fixes
 * that edit others, a round visits those one by one, in order of path. Otherwise it visits, in
 * parallel, the files whose results are stale or lack their findings.
 */
export class CrossFileFixer {
  constructor(
    private readonly progress: FixProgress,
    private readonly pool: Pool,
  ) {}

  async run(first: ReadonlyMap<Target, Result>): Promise<void> {
    const { progress } = this;
    await this.#takeAll(new Map([...first].filter(([target]) => !progress.frozen.has(target))));
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      // These come first, since their fixes would make other results stale again.
      const waiting = progress.targetsWhere(({ due }) => due === 'serial');
      for (const target of waiting) await this.#visitWithOthers(target);
      if (waiting.length > 0) continue;

      const outdated = progress.targetsWhere((file) => this.#isOutdated(file));
      if (outdated.length === 0) return;
      await this.#visitInParallel(outdated, { mayFix: true });
    }
    const left = progress.targetsWhere((file) => this.#isOutdated(file));
    await this.#visitInParallel(left, { mayFix: false });
  }

  #isOutdated({ outcome, dependency, due }: FileProgress): boolean {
    const isPartial = outcome.kind === 'checked' && outcome.isPartial === true;
    const lacksFindings = isPartial && !this.pool.checker.options.fixesOnly;
    return due !== undefined || lacksFindings || this.progress.pending.isStale(dependency);
  }

  #visitTo(target: Target, mayFix: boolean): Job['visit'] {
    const { progress } = this;
    return {
      others: 'later',
      content: progress.bytesOf(target),
      within: progress.of(target).within,
      isLeftAlone: !mayFix || progress.frozen.has(target),
    };
  }

  #visitWithOthers(target: Target): Promise<void> {
    return this.progress.withOthers(target, async (others) => {
      const visit = { ...this.#visitTo(target, true), others };
      const { outcome, trace } = await this.pool.checker.process(target, visit);
      if (outcome.kind !== 'checked') others.undo();
      this.progress.take(target, { outcome, dependency: trace?.dependency });
    });
  }

  /** Results are taken at the end, so all visits see the same texts, with any number of threads. */
  async #visitInParallel(
    targets: readonly Target[],
    { mayFix }: { mayFix: boolean },
  ): Promise<void> {
    const jobs = targets.map((target) => ({ target, visit: this.#visitTo(target, mayFix) }));
    const results = new Map<Target, Result>();
    await this.pool.checkAll(jobs, ({ target }, { outcome, trace }) => {
      if (trace) this.progress.pending.dependencies.addAll(trace.added);
      results.set(target, { outcome, dependency: trace?.dependency });
    });
    await this.#takeAll(results);
  }

  async #takeAll(results: ReadonlyMap<Target, Result>): Promise<void> {
    const { progress } = this;
    const unsynced = new Map<Target, Checked>();
    for (const target of progress.targetsWhere((_, one) => results.has(one))) {
      const result = results.get(target) as Result;
      const { outcome } = result;
      if (outcome.kind === 'checked' && outcome.unsynced) unsynced.set(target, outcome);
      else progress.take(target, result);
    }
    // These come last, when each header has had its own fixes.
    const refused = await syncHeaders(unsynced, progress, this.pool.checker);
    for (const target of unsynced.keys()) {
      // The result is dropped, and a visit finds out which of the fixes the header allows.
      if (refused.has(target)) progress.markDue(target, 'serial');
      else progress.take(target, results.get(target) as Result);
    }
  }
}
