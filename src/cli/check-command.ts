import { isAtLeast, LEVELS, type Level } from '../engine/level.js';
import type { FormatEntry } from '../report/formats.js';
import { counted } from '../report/text.js';
import { InputError } from '../source/errors.js';
import { openCache } from '../workspace/cache/cache.js';
import { type CacheFolder, cacheFolderIn, userCacheFolder } from '../workspace/cache/store.js';
import { type Discovered, discover, discoverText } from '../workspace/discovery/discover.js';
import type { SearchOptions } from '../workspace/discovery/provenance.js';
import { type Run, type RunOptions, run } from '../workspace/run/run.js';
import { choice, type Flags, refuseConflicts, settingsOptions, wholeNumber } from './flags.js';
import { printNotes } from './notes.js';
import { complain, write } from './output.js';
import { Progress } from './progress.js';
import { Report } from './report.js';
import { tuneForFixing, tuneV8 } from './tune.js';

const MOST_JOBS = 256;

/** Checks, fixes or diffs files, and gives the exit status. */
export async function checkCommand(flags: Flags, paths: readonly string[]): Promise<number> {
  refuseConflicts(flags);
  const ofServer = (['stdio', 'clientProcessId'] as const).find((name) => flags[name]);
  if (ofServer) throw new InputError(`--${ofServer} is for \`parrot-lint lsp\``);
  if (flags['stdin-filename'] && paths.some((path) => path !== '-'))
    throw new InputError('--stdin-filename takes no other paths');
  await tuneV8();
  const failOn = choice('fail-on', flags['fail-on'] ?? 'must', LEVELS);
  const report = new Report(flags, paths, failOn);
  const options = runOptions(flags, report.format);
  const result =
    'write-baseline' in flags
      ? await record(flags, paths, options)
      : await checkAndPrint(flags, paths, options, report);
  printNotes(result, flags, paths);
  return exitStatus(result, flags, failOn);
}

async function record(flags: Flags, paths: readonly string[], options: RunOptions): Promise<Run> {
  const { recordBaseline } = await import('../workspace/baseline/record.js');
  const found = await discover(paths, options.cwd, searchOptions(flags));
  const progress = new Progress(process.stderr);
  const { run, written } = await recordBaseline(found, {
    ...options,
    onProgress: (done, total) => progress.update(done, total),
  }).finally(() => progress.clear());
  for (const { name, count } of written)
    complain(`recorded ${counted(count, 'finding')} in ${name}`);
  return run;
}

async function checkAndPrint(
  flags: Flags,
  paths: readonly string[],
  options: RunOptions,
  report: Report,
): Promise<Run> {
  const input = flags['stdin-filename'] ? Buffer.concat(await process.stdin.toArray()) : undefined;
  const result = await checkAsAsked(flags, paths, input, options);
  if (flags.diff)
    await (await import('./patches.js')).printPatches(result, options.cwd, flags.staged === true);
  else {
    const printsText = input && flags.fix;
    if (printsText) await write(process.stdout, result.rewrites[0]?.after ?? input);
    await report.print(result, printsText ? process.stderr : process.stdout);
  }
  return result;
}

function exitStatus({ problems, rewrites, files }: Run, flags: Flags, failOn: Level): number {
  if (problems.length > 0) return 2;
  if (rewrites.length > 0 && (flags.diff || flags['exit-non-zero-on-fix'])) return 1;
  if (flags.diff || 'write-baseline' in flags) return 0;
  return Number(
    files.some((file) => file.diagnostics.some(({ level }) => isAtLeast(level, failOn))),
  );
}

function runOptions(flags: Flags, format: FormatEntry): RunOptions {
  return {
    cwd: process.cwd(),
    ...settingsOptions(flags),
    level: choice('level', flags.level ?? 'may', LEVELS),
    jobs: flags.jobs === undefined ? undefined : wholeNumber('jobs', flags.jobs, MOST_JOBS),
    fix: flags.fix || flags.diff,
    fixesOnly: flags.diff,
    unsafeFixes: flags['unsafe-fixes'],
    dryRun: flags.diff || flags['stdin-filename'] !== undefined,
    details: format.details,
  };
}

const searchOptions = (flags: Flags): SearchOptions => ({
  config: settingsOptions(flags).config,
  forceExclude: flags['force-exclude'],
});

function cacheFolder(flags: Flags): CacheFolder | undefined {
  if (flags.cache) return cacheFolderIn(process.cwd());
  // Standard input differs from run to run, so its results are not worth keeping.
  return flags['no-cache'] || flags['stdin-filename'] ? undefined : userCacheFolder();
}

async function checkAsAsked(
  flags: Flags,
  paths: readonly string[],
  input: Uint8Array | undefined,
  options: RunOptions,
): Promise<Run> {
  const { cwd } = options;
  const { since, staged = false, 'stdin-filename': name } = flags;
  const progress = new Progress(process.stderr);
  const check = async (found: Discovered, more?: Partial<RunOptions>): Promise<Run> => {
    const chosen = since
      ? (await import('../workspace/git/since.js')).changedSince(since, found, cwd, staged)
      : found;
    if (options.fix) await tuneForFixing(chosen.targets.map(({ absolute }) => absolute));
    const onProgress = (done: number, total: number): void => progress.update(done, total);
    return run(chosen, { ...options, ...more, onProgress }).finally(() => progress.clear());
  };
  const search = searchOptions(flags);
  if (!staged) {
    const finding =
      name && input ? discoverText(name, input, cwd, search) : discover(paths, cwd, search);
    // The cache is read while git lists the files.
    const folder = cacheFolder(flags);
    const cache = folder && openCache(folder, options, name ? [name] : paths);
    return check(await finding, { cache });
  }

  const stage = new (await import('../workspace/git/staged.js')).Stage(cwd);
  const willFix = options.fix === true && !options.dryRun;
  const found = await stage.find(paths, willFix, search);
  // No cache here: it holds results for the working copy, not for the index.
  const result = await check(found, { unstaged: stage.unstaged() });
  if (!willFix) return result;
  for (const { path, diagnostics } of result.files) {
    const hasFixes = diagnostics.some(({ fix }) => fix === 'safe' || (fix && options.unsafeFixes));
    if (hasFixes && !stage.isRestageable(path))
      complain(`${path}: not fixed, because it is only partly staged`);
  }
  return { ...result, problems: [...result.problems, ...stage.restage(result.rewrites)] };
}
