import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isAtLeast, LEVELS } from '../engine/level.js';
import type { Format } from '../report/format.js';
import { FORMATS } from '../report/formats.js';
import { jsonStatistics, statistics } from '../report/statistics.js';
import { InputError } from '../source/errors.js';
import { type Discovered, discover } from '../workspace/discover.js';
import { Roots } from '../workspace/roots.js';
import { type Run, type RunOptions, run } from '../workspace/run.js';
import { choice, type Flags, wholeNumber } from './flags.js';
import { complain, usesColor, write, writeAll } from './output.js';

const MOST_JOBS = 256;

const EXCLUSIVE: readonly (readonly [keyof Flags, keyof Flags])[] = [
  ['config', 'no-config'],
  ['diff', 'statistics'],
];

/** Checks, fixes or diffs files, and gives the exit status. */
export async function checkCommand(flags: Flags, paths: readonly string[]): Promise<number> {
  refuseConflicts(flags, paths);
  const failOn = choice('fail-on', flags['fail-on'] ?? 'must', LEVELS);
  const format = chooseFormat(flags);
  const options = runOptions(flags);
  const stdinName = flags['stdin-filename'];
  const input = stdinName === undefined ? undefined : await buffer(process.stdin);
  const found =
    stdinName && input
      ? standardInput(stdinName, input, options.cwd)
      : await discover(paths, options.cwd);
  const result = await run(found, options);

  if (flags.diff) await printPatches(result);
  else {
    const printsText = input && flags.fix;
    if (printsText) await write(process.stdout, result.rewrites[0]?.after ?? input);
    const stream = printsText ? process.stderr : process.stdout;
    await writeAll(stream, format(result, { color: usesColor(stream) }));
  }
  if (flags.verbose)
    for (const { path, reason } of result.skipped) complain(`skipped ${path}: ${reason}`);
  for (const { path, message } of result.problems) complain(`${path}: ${message}`);

  if (result.problems.length > 0) return 2;
  if (flags.diff) return Number(result.rewrites.length > 0);
  return Number(
    result.files.some((file) => file.diagnostics.some(({ level }) => isAtLeast(level, failOn))),
  );
}

function refuseConflicts(flags: Flags, paths: readonly string[]): void {
  for (const [one, other] of EXCLUSIVE) {
    if (flags[one] && flags[other])
      throw new InputError(`--${one} and --${other} cannot be used together`);
  }
  if (flags['unsafe-fixes'] && !flags.fix && !flags.diff)
    throw new InputError('--unsafe-fixes needs --fix or --diff');
  if (flags['stdin-filename'] && paths.some((path) => path !== '-')) {
    throw new InputError('--stdin-filename takes no other paths');
  }
}

function chooseFormat(flags: Flags): Format {
  const name = choice('format', flags.format ?? 'pretty', [...FORMATS.keys()]);
  if (!flags.statistics) return FORMATS.get(name) as Format;
  if (name === 'json') return jsonStatistics;
  if (name === 'pretty' || name === 'compact') return statistics;
  throw new InputError(`--statistics has no ${name} form`);
}

function runOptions(flags: Flags): RunOptions {
  const names = (lists: readonly string[] | undefined): string[] | undefined =>
    lists?.flatMap((list) => list.split(',')).map((name) => name.trim());
  return {
    cwd: process.cwd(),
    config: flags['no-config'] ? false : flags.config,
    preset: flags.preset,
    select: names(flags.select),
    ignore: names(flags.ignore),
    level: choice('level', flags.level ?? 'may', LEVELS),
    cache: flags.cache,
    jobs: flags.jobs === undefined ? undefined : wholeNumber('jobs', flags.jobs, MOST_JOBS),
    fix: flags.fix || flags.diff,
    unsafeFixes: flags['unsafe-fixes'],
    dryRun: flags.diff || flags['stdin-filename'] !== undefined,
  };
}

function standardInput(name: string, content: Uint8Array, cwd: string): Discovered {
  const absolute = resolve(cwd, name);
  return {
    targets: [{ absolute, root: new Roots(cwd).of(dirname(absolute)), content }],
    skipped: [],
    problems: [],
  };
}

async function printPatches({ rewrites }: Run): Promise<void> {
  const { patch } = await import('../report/patch.js');
  for (const { path, before, after } of rewrites) {
    if (!(await write(process.stdout, patch(path, before, after)))) return;
  }
}
