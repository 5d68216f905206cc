import { dirname } from 'node:path';
import { compareText } from '../../engine/finding.js';
import type { Rule } from '../../engine/rule.js';
import type { FileResult, RunResult } from '../../report/result.js';
import { causeOf } from '../../source/errors.js';
import type { Discovered } from '../discovery/discover.js';
import type { Outcome, Rewrite, Target } from '../discovery/target.js';
import { pathFrom } from '../io/paths.js';
import { eachUninterrupted, writeAtomically } from '../io/write.js';
import { Checker, type CheckerOptions } from './checker.js';
import { type ExecuteOptions, execute } from './execute.js';

export interface RunOptions extends CheckerOptions, ExecuteOptions {
  /** Work out the fixes, but write nothing. */
  readonly dryRun?: boolean | undefined;
}

export interface Run extends RunResult {
  /** The files that fixes changed, or would change, sorted. */
  readonly rewrites: readonly (Rewrite & { readonly path: string })[];
  /** The rules that could have run, a project's own among them. */
  readonly rules: readonly Rule[];
}

/** Checks the files found. Throws an `InputError` for bad settings, before touching any file. */
export async function run(
  found: Discovered,
  { dryRun, jobs, onProgress, ...options }: RunOptions,
): Promise<Run> {
  const { targets } = found;
  const checker = new Checker(options, found.listings);
  const folders = new Set(targets.map(({ absolute }) => dirname(absolute)));
  await checker.settings.validate(folders.size > 0 ? folders : [options.cwd]);

  const rules = new Set<Rule>();
  for (const folder of folders) {
    for (const rule of (await checker.settings.load(folder)).rules) rules.add(rule);
  }

  const outcomes = await execute(targets, checker, { jobs, onProgress });
  const done = targets.map((target) => ({ target, outcome: outcomes.get(target) as Outcome }));
  const problems = [...found.problems];

  // Writing waits until all are checked, so that no rule sees another file half way through a run.
  const toWrite = dryRun
    ? []
    : done.filter(({ outcome }) => outcome.kind === 'checked' && outcome.rewrite);
  const unwritten: typeof done = [];
  await eachUninterrupted(toWrite, (entry) => {
    const message = writeFix(entry.target, entry.outcome);
    if (!message) return;
    problems.push({ path: pathFrom(options.cwd, entry.target.absolute), message });
    unwritten.push(entry);
  });
  const plainChecker = new Checker({ ...options, fix: false });
  for (const entry of unwritten) entry.outcome = await plainChecker.process(entry.target);

  const files: FileResult[] = [];
  const skipped = [...found.skipped];
  const rewrites: Run['rewrites'][number][] = [];
  for (const { target, outcome } of done) {
    const path = pathFrom(options.cwd, target.absolute);
    if (outcome.kind === 'skipped') skipped.push({ path, reason: outcome.reason });
    else if (outcome.kind === 'failed') problems.push({ path, message: outcome.message });
    else {
      files.push(outcome.result);
      if (outcome.rewrite) rewrites.push({ path, ...outcome.rewrite });
    }
  }
  return {
    files: byPath(files),
    skipped: byPath(skipped),
    problems: byPath(problems),
    rewrites: byPath(rewrites),
    rules: [...rules],
  };
}

/** What went wrong, if anything. */
function writeFix({ absolute }: Target, outcome: Outcome): string | undefined {
  if (outcome.kind !== 'checked' || !outcome.rewrite) return undefined;
  try {
    writeAtomically(absolute, outcome.rewrite.after, { expected: outcome.rewrite.before });
    return undefined;
  } catch (error) {
    return `not fixed: ${causeOf(error)}`;
  }
}

function byPath<T extends { readonly path: string }>(items: T[]): T[] {
  return items.sort((a, b) => compareText(a.path, b.path));
}
