import { parseArgs } from 'node:util';
import { unknownName } from '../config/spelling.js';
import { InputError } from '../source/errors.js';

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
  format: { type: 'string', value: 'NAME', help: 'pretty (default), compact or json' },
  statistics: { type: 'boolean', help: 'Print counts by rule in place of the findings' },
  'stdin-filename': {
    type: 'string',
    value: 'PATH',
    help: 'Read standard input as that file; with --fix, print the fixed text',
  },
  cache: { type: 'boolean', help: 'Reuse results for unchanged files' },
  jobs: { type: 'string', value: 'N', help: 'Number of threads (default: as many as pay)' },
  verbose: { type: 'boolean', help: 'Say why each skipped file was skipped' },
  help: { type: 'boolean', short: 'h', help: 'Show this help' },
  version: { type: 'boolean', short: 'V', help: 'Show the version' },
} as const satisfies Record<string, Flag>;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export function parseFlags(args: string[]): { flags: Flags; paths: string[] } {
  const known: Readonly<Record<string, Flag>> = FLAGS;
  // A lenient pass first, because the parser's own errors run to several lines.
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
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
    if (flag.type === 'string' && (!value || (!inlineValue && value.startsWith('-')))) {
      throw new InputError(`${rawName} needs a value`);
    }
  }
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  return { flags: values, paths: positionals };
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

export function flagHelp(): string {
  return Object.entries<Flag>(FLAGS)
    .map(([name, { value, short, help }]) => {
      const usage = `${short ? `-${short}, ` : ''}--${name}${value ? ` ${value}` : ''}`;
      return `  ${usage.padEnd(24)}${help}\n`;
    })
    .join('');
}
