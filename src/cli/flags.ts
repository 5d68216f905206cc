import { parseArgs } from 'node:util';
import { unknownName } from '../config/spelling.js';
import { InputError } from '../source/errors.js';
import type { SettingsOptions } from '../workspace/settings/settings.js';

interface Flag {
  readonly type: 'boolean' | 'string';
  readonly help: string;
  /** What the help calls its value. */
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
}

export const FLAGS = {
  fix: { type: 'boolean', help: 'Apply safe fixes, layout included, then report what remains' },
  'unsafe-fixes': {
    type: 'boolean',
    help: 'With --fix or --diff: also apply fixes that can change meaning',
  },
  'exit-non-zero-on-fix': {
    type: 'boolean',
    help: 'With --fix: exit 1 if a file was changed',
  },
  diff: {
    type: 'boolean',
    help: 'Print the fixes as a patch and write nothing; exit 1 if there are any',
  },
  select: {
    type: 'string',
    multiple: true,
    value: 'A,B',
    help: 'Run only these rules or groups; an id turns an opt-in rule on',
  },
  ignore: { type: 'string', multiple: true, value: 'A,B', help: 'Leave out these rules or groups' },
  level: {
    type: 'string',
    value: 'LEVEL',
    help: 'Lowest level to report: must, should or may (default may)',
  },
  'fail-on': {
    type: 'string',
    value: 'LEVEL',
    help: 'Lowest level that fails the run (default must)',
  },
  preset: { type: 'string', value: 'NAME', help: 'Start from this preset (default pdd07)' },
  config: { type: 'string', value: 'FILE', help: 'Use this file, not the nearest .parrotlintrc' },
  'no-config': { type: 'boolean', help: 'Read no .parrotlintrc' },
  format: {
    type: 'string',
    value: 'NAME',
    help: 'pretty (default), compact, json, sarif, github, gitlab, junit, tap or html',
  },
  'max-findings': {
    type: 'string',
    value: 'N',
    help: 'Show only the N most severe findings; 0 for all (default 50 on a terminal)',
  },
  statistics: { type: 'boolean', help: 'Print counts by rule in place of the findings' },
  'stdin-filename': {
    type: 'string',
    value: 'PATH',
    help: 'Read standard input as that file; with --fix, print the fixed text',
  },
  staged: { type: 'boolean', help: 'Check what is staged in git; with --fix, fix and restage it' },
  since: {
    type: 'string',
    value: 'REV',
    help: 'Report and fix only lines changed since a revision',
  },
  baseline: {
    type: 'string',
    value: 'FILE',
    help: 'Report only findings that are not in this file',
  },
  'no-baseline': { type: 'boolean', help: 'Report the recorded findings too' },
  'write-baseline': {
    type: 'string',
    value: '[FILE]',
    help: 'Record the findings, by default in the baseline that .parrotlintrc names',
  },
  cache: {
    type: 'boolean',
    help: "Keep the cache in .parrot-lint-cache, not in the user's folder",
  },
  'no-cache': { type: 'boolean', help: 'Check every file again, and keep no results' },
  'force-exclude': {
    type: 'boolean',
    help: 'Skip vendored and generated files even when they are named',
  },
  jobs: {
    type: 'string',
    value: 'N',
    help: 'Number of threads (default: up to 4 on a large tree)',
  },
  verbose: { type: 'boolean', help: 'Name each file that was fixed, and say why each was skipped' },
  help: { type: 'boolean', short: 'h', help: 'Show this help' },
  version: {
    type: 'boolean',
    short: 'V',
    help: 'Show the version; with --verbose, the parser too',
  },
  // Editors add these to the command line of any language server.
  stdio: { type: 'boolean', help: '' },
  clientProcessId: { type: 'string', help: '' },
} as const satisfies Record<string, Flag>;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

/** The flags that say which settings apply. */
export const SETTINGS_FLAGS = ['config', 'no-config', 'preset'] as const;

export const COMMAND_NAMES = ['rules', 'explain', 'init', 'install-hook', 'lsp'] as const;

export type CommandName = (typeof COMMAND_NAMES)[number];

export interface CommandLine {
  readonly flags: Flags;
  readonly paths: string[];
  /** The first of `paths`, unless `--` came before it. */
  readonly firstWord: string | undefined;
}

export function parseFlags(given: readonly string[]): CommandLine {
  const args = withOptionalValue(given);
  const known: Readonly<Record<string, Flag>> = FLAGS;
  // A lenient pass first, because the parser's own errors run to several lines.
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!flag)
      throw new InputError(
        unknownName(
          'option',
          rawName,
          Object.keys(known).map((key) => `--${key}`),
        ),
      );
    if (flag.type === 'boolean' && value !== undefined)
      throw new InputError(`${rawName} takes no value`);
    const mayBeEmpty = name === 'write-baseline';
    if (
      flag.type === 'string' &&
      !mayBeEmpty &&
      (!value || (!inlineValue && value.startsWith('-')))
    ) {
      throw new InputError(`${rawName} needs a value`);
    }
  }
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const first = tokens.find(({ kind }) => kind !== 'option');
  const firstWord = first?.kind === 'positional' ? first.value : undefined;
  return { flags: values, paths: positionals, firstWord };
}

/** `parseArgs` has no optional values, so a `--write-baseline` without one gets an empty one. */
function withOptionalValue(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((word, at) =>
    word === '--write-baseline' && at < end && (args[at + 1] ?? '-').startsWith('-')
      ? `${word}=`
      : word,
  );
}

const EXCLUSIVE: readonly (readonly [keyof Flags, ...(keyof Flags)[]])[] = [
  ['config', 'no-config'],
  ['cache', 'no-cache'],
  ['no-baseline', 'baseline', 'write-baseline'],
  ['diff', 'statistics', 'baseline'],
  ['stdin-filename', 'staged', 'since'],
  ['write-baseline', 'baseline', 'diff', 'staged', 'since', 'stdin-filename', 'statistics'],
];

export function refuseConflicts(flags: Flags): void {
  for (const [one, ...others] of EXCLUSIVE) {
    const other = one in flags && others.find((name) => name in flags);
    if (other) throw new InputError(`--${one} and --${other} cannot be used together`);
  }
  if (flags['unsafe-fixes'] && !flags.fix && !flags.diff)
    throw new InputError('--unsafe-fixes needs --fix or --diff');
  if (flags['exit-non-zero-on-fix'] && !flags.fix)
    throw new InputError('--exit-non-zero-on-fix needs --fix');
}

export function settingsOptions(flags: Flags): SettingsOptions {
  const names = (lists: readonly string[] | undefined): string[] | undefined =>
    lists?.flatMap((list) => list.split(',')).map((name) => name.trim());
  return {
    config: flags['no-config'] ? false : flags.config,
    preset: flags.preset,
    // A patch holds every fix, recorded or not.
    baseline:
      flags['no-baseline'] || flags.diff ? false : flags['write-baseline'] || flags.baseline,
    select: names(flags.select),
    ignore: names(flags.ignore),
  };
}

export function choice<Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  const chosen = choices.find((candidate) => candidate === value);
  if (chosen) return chosen;
  throw new InputError(
    `--${flag} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}`,
  );
}

export function wholeNumber(flag: string, value: string, most: number): number {
  if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
  throw new InputError(
    `--${flag} must be a number from 1 to ${most}, not ${JSON.stringify(value)}`,
  );
}

/** The value of `--max-findings`, where 0 means all. */
export function maxFindings({ 'max-findings': value }: Flags): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value)) return Number(value);
  throw new InputError(
    `--max-findings must be a number, or 0 for all, not ${JSON.stringify(value)}`,
  );
}

export function flagHelp(): string {
  return Object.entries<Flag>(FLAGS)
    .filter(([, { help }]) => help)
    .map(([name, { value, short, help }]) => {
      const usage = `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
      return `  ${usage.padEnd(25)}${help}\n`;
    })
    .join('');
}
