import { resolve } from 'node:path';
import { unknownName } from './config/spelling.js';
import type { Diagnostic } from './engine/diagnostic.js';
import { LEVELS, type Level } from './engine/level.js';
import { type Problem, type Skipped, type Summary, summarize } from './report/result.js';
import { InputError } from './source/errors.js';
import type { Language } from './source/file-type.js';
import { openCache } from './workspace/cache/cache.js';
import { cacheFolderIn } from './workspace/cache/store.js';
import { discover, textTarget } from './workspace/discovery/discover.js';
import { diskSpeller } from './workspace/io/spelling.js';
import type { CheckerOptions } from './workspace/run/checker.js';
import { run } from './workspace/run/run.js';

/** Each means what the command's option of the same name does. */
export interface Options {
  /** What paths are taken from, and given from. The process's current folder if left out. */
  readonly cwd?: string | undefined;
  /** A file to use in place of the nearest `.parrotlintrc`, or `false` for none. */
  readonly config?: string | false | undefined;
  readonly preset?: string | undefined;
  /** A file to use in place of the configuration's baseline, or `false` for none. */
  readonly baseline?: string | false | undefined;
  /** Rule ids and groups. */
  readonly select?: readonly string[] | undefined;
  readonly ignore?: readonly string[] | undefined;
  /** The lowest level to report. */
  readonly level?: Level | undefined;
}

export interface TextOptions extends Options {
  /** Decides the language, the settings and the project. The file need not exist. */
  readonly path: string;
}

export interface FixTextOptions extends TextOptions {
  readonly unsafeFixes?: boolean | undefined;
}

export interface FilesOptions extends Options {
  /** Write the fixes to the files, and report what remains. */
  readonly fix?: boolean | undefined;
  readonly unsafeFixes?: boolean | undefined;
  readonly cache?: boolean | undefined;
  readonly jobs?: number | undefined;
}

export interface TextResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Why the text was not checked, or `null` if it was. */
  readonly skipped: string | null;
}

/** Its diagnostics are those that remain, at their places in the fixed text. */
export interface FixTextResult extends TextResult {
  readonly text: string;
  /** How many fixes were applied. */
  readonly fixed: number;
}

export interface CheckedFile {
  readonly path: string;
  readonly language: Language;
  readonly diagnostics: readonly Diagnostic[];
  readonly fixed: number;
}

/** Each list is sorted by path. */
export interface FilesResult {
  readonly files: readonly CheckedFile[];
  readonly skipped: readonly Skipped[];
  /** Paths that could not be found, read, checked or written. */
  readonly problems: readonly Problem[];
  readonly summary: Summary;
}

/** Rejects with an `InputError` if the settings are bad or the text cannot be checked. */
export async function checkText(text: string, options: TextOptions): Promise<TextResult> {
  const { diagnostics, skipped } = await processText(text, options, {});
  return { diagnostics, skipped };
}

/** Writes nothing. Rejects as `checkText` does. */
export async function fixText(text: string, options: FixTextOptions): Promise<FixTextResult> {
  return processText(text, options, { fix: true, unsafeFixes: options?.unsafeFixes });
}

/**
 * Checks files, folders and globs; an empty list checks nothing. Rejects with an `InputError` if
 * the settings are bad. A file that fails is among the result's `problems`.
 */
export async function checkFiles(
  paths: readonly string[],
  options: FilesOptions = {},
): Promise<FilesResult> {
  const { fix, unsafeFixes, cache, jobs } = options;
  demand(isStrings(paths), 'paths must be a list of strings');
  demand(
    jobs === undefined || (Number.isInteger(jobs) && jobs > 0),
    'jobs must be a whole number above 0',
  );
  const common = checkerOptions(options);
  const found =
    paths.length > 0
      ? await discover(paths, common.cwd, common)
      : { targets: [], skipped: [], problems: [] };
  const result = await run(found, {
    ...common,
    fix,
    unsafeFixes,
    jobs,
    cache: cache ? openCache(cacheFolderIn(common.cwd), common, paths) : undefined,
  });
  return {
    files: result.files.map(({ path, language, diagnostics, fixed }) => ({
      path,
      language,
      diagnostics,
      fixed,
    })),
    skipped: result.skipped,
    problems: result.problems,
    summary: summarize(result),
  };
}

async function processText(
  text: string,
  options: TextOptions,
  fixing: Pick<CheckerOptions, 'fix' | 'unsafeFixes'>,
): Promise<FixTextResult> {
  demand(typeof text === 'string', 'text must be a string');
  demand(typeof options?.path === 'string', 'options.path must name the file');
  const common = checkerOptions(options);
  const targets = [textTarget(options.path, Buffer.from(text), common.cwd)];
  const done = await run(
    { targets, skipped: [], problems: [] },
    { ...common, ...fixing, dryRun: true },
  );
  // Parse trees are freed only between turns of the event loop, which a caller's loop never takes.
  await new Promise(setImmediate);
  const [problem] = done.problems;
  if (problem) throw new InputError(`${options.path}: ${problem.message}`);
  const [file] = done.files;
  const [rewrite] = done.rewrites;
  return {
    text: rewrite ? Buffer.from(rewrite.after).toString() : text,
    fixed: file?.fixed ?? 0,
    diagnostics: file?.diagnostics ?? [],
    skipped: done.skipped[0]?.reason ?? null,
  };
}

function checkerOptions({
  cwd = '.',
  config,
  preset,
  baseline,
  select,
  ignore,
  level,
}: Options): CheckerOptions {
  if (level !== undefined && !LEVELS.includes(level))
    throw new InputError(unknownName('level', String(level), LEVELS));
  demand(
    isStrings(select ?? []) && isStrings(ignore ?? []),
    'select and ignore must be lists of strings',
  );
  for (const [name, file = false] of Object.entries({ config, baseline }))
    demand(file === false || typeof file === 'string', `${name} must name a file, or be false`);
  return { cwd: diskSpeller()(resolve(cwd)), config, preset, baseline, select, ignore, level };
}

const isStrings = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** For callers in plain JavaScript. */
function demand(holds: boolean, message: string): void {
  if (!holds) throw new InputError(message);
}
