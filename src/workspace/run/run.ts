import { dirname } from 'node:path';
import { compareText, isRepeat } from '../../engine/finding.js';
import type { Rule } from '../../engine/rule.js';
import { type FileResult, type RunResult, withFindings } from '../../report/result.js';
import { InstallError } from '../../source/errors.js';
import type { BaselineUse } from '../baseline/baselines.js';
import { Cache, type OpenCache } from '../cache/cache.js';
import { Dependencies } from '../cache/dependencies.js';
import type { Discovered } from '../discovery/discover.js';
import type { Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';
import { Checker, type CheckerOptions } from './checker.js';
import { type FixedRun, fixAll } from './fix-all.js';
import type { Checked, Outcome, Result, Rewrite } from './outcome.js';
import { PendingTexts } from './pending-texts.js';
import { Pool } from './pool.js';
import type { Job } from './queue.js';

export interface RunOptions extends Omit<CheckerOptions, 'isTraced'> {
  /** Work out the fixes, but write nothing. */
  readonly dryRun?: boolean | undefined;
  /** Reuse the results of earlier runs. Not with `unstaged`. */
  readonly cache?: OpenCache | undefined;
  /** How many threads to use; if left out, a number that suits the size of the run. */
  readonly jobs?: number | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface Run extends RunResult {
  /** The files that fixes changed, or would change, sorted. */
  readonly rewrites: readonly (Rewrite & { readonly path: string })[];
  /** The rules that could have run, a project's own among them. */
  readonly rules: readonly Rule[];
  /** Those that were used. `files` holds only the findings that they do not record. */
  readonly baselines: readonly BaselineUse[];
}

/** Checks the files found. Throws an `InputError` for bad settings, before touching any file. */
export async function run(found: Discovered, given: RunOptions): Promise<Run> {
  const { dryRun = false, cache, jobs, onProgress, ...options } = given;
  const { targets } = found;
  const isTraced = cache !== undefined || options.fix === true;
  const dependencies = new Dependencies();
  const pending = options.fix ? new PendingTexts(dependencies) : undefined;
  const checker = new Checker({ ...options, isTraced }, found.listings, pending);
  const folders = new Set(targets.map(({ absolute }) => dirname(absolute)));
  if (folders.size === 0) folders.add(options.cwd);
  await checker.settings.validate(folders);
  const loaded = new Set(Array.from(folders, (folder) => checker.settings.loaded(folder)));
  const rules = new Set([...loaded].flatMap((one) => one.rules));
  const baselines = [...loaded].some((one) => checker.settings.baselineOf(one))
    ? new (await import('../baseline/baselines.js')).Baselines(
        folders,
        checker.settings,
        options,
        'read',
      )
    : undefined;

  const pool = new Pool(checker, jobs);
  const { outcomes, unwritten } = await checkEach(targets, pool, dependencies, given)
    .then((results) =>
      options.fix && !targets[0]?.isText ? fixAll(results, pool, dryRun) : unfixed(results),
    )
    .finally(() => pool.close());

  const files: FileResult[] = [];
  const skipped = [...found.skipped];
  const problems = [...found.problems];
  const rewrites: Run['rewrites'][number][] = [];
  const fixedWhole = new Map<string, Target>();
  const isInRun = reportedIn(outcomes);
  const isReported: ReportTest = (absolute, rule) =>
    isInRun(absolute, rule) || baselines?.records(absolute, rule) === true;
  for (const [target, outcome] of outcomes) {
    const path = pathFrom(options.cwd, target.absolute);
    const cause = unwritten.get(target);
    if (cause) problems.push({ path, message: `not fixed: ${cause}` });
    if (outcome.kind === 'skipped') skipped.push({ path, reason: outcome.reason });
    else if (outcome.kind === 'failed') problems.push({ path, message: outcome.message });
    else {
      files.push(withoutRepeats(outcome, isReported));
      if (outcome.rewrite) rewrites.push({ path, ...outcome.rewrite });
      if (outcome.rewrite && !dryRun && !target.lines && !target.content)
        fixedWhole.set(path, target);
    }
  }
  // Without findings, every recorded one would seem to be gone.
  const sifted = options.fixesOnly
    ? undefined
    : baselines?.sift({ files, skipped, rules: [...rules] }, fixedWhole);
  return {
    files: byPath(sifted?.files ?? files),
    skipped: byPath(skipped),
    problems: byPath([...problems, ...(sifted?.problems ?? [])]),
    rewrites: byPath(rewrites),
    rules: [...rules],
    baselines: sifted?.baselines ?? [],
  };
}

/** Checks, or fixes, each file alone. A result that is still right is taken from the cache. */
async function checkEach(
  targets: readonly Target[],
  pool: Pool,
  dependencies: Dependencies,
  { cache: opened, onProgress }: RunOptions,
): Promise<Map<Target, Result>> {
  const { checker } = pool;
  const cache = opened && new Cache(opened, checker, dependencies);
  const results = new Map<Target, Result>();
  const fresh: Job[] = [];
  for (const target of targets) {
    // The cache does not know the settings that lie behind a link.
    const isExcluded = cache && target.real && (await checker.exclusion(target));
    const known = isExcluded ? undefined : cache?.find(target);
    if (known) results.set(target, known);
    // A fix that edits other files waits until every file has been fixed alone.
    else fresh.push({ target, visit: target.isText ? {} : { others: 'later', isFirst: true } });
  }
  await pool.checkAll(fresh, ({ target }, { outcome, trace }) => {
    results.set(target, { outcome, dependency: trace?.dependency });
    if (trace) {
      dependencies.addAll(trace.added);
      cache?.keep(target, outcome, trace);
    }
    onProgress?.(results.size, targets.length);
  });
  for (const { outcome } of results.values())
    if (outcome.kind === 'failed' && outcome.isFatal) throw new InstallError(outcome.message);
  cache?.save();
  return results;
}

function unfixed(results: ReadonlyMap<Target, Result>): FixedRun {
  const outcomes = new Map(Array.from(results, ([target, { outcome }]) => [target, outcome]));
  return { outcomes, unwritten: new Map() };
}

type ReportTest = (absolute: string, rule: string) => boolean;

/** Tells whether the run reports a rule's findings in a file. */
function reportedIn(outcomes: ReadonlyMap<Target, Outcome>): ReportTest {
  let byName: Map<string, Outcome> | undefined;
  return (absolute, rule) => {
    byName ??= new Map(Array.from(outcomes, ([target, outcome]) => [target.absolute, outcome]));
    const outcome = byName.get(absolute);
    if (outcome?.kind !== 'checked') return false;
    return !outcome.within || outcome.result.diagnostics.some((other) => other.rule === rule);
  };
}

function withoutRepeats({ result, repeats }: Checked, isReported: ReportTest): FileResult {
  if (!repeats) return result;
  const stays = result.diagnostics.map(
    ({ rule }, at) => !isRepeat(repeats[at], (path) => isReported(path, rule)),
  );
  return withFindings(result, (at) => stays[at] === true);
}

function byPath<T extends { readonly path: string }>(items: T[]): T[] {
  return items.sort((a, b) => compareText(a.path, b.path));
}
