import type { Invocation } from '../report/format.js';
import { typedWord } from '../source/shell.js';
import type { Flags } from './flags.js';
import { SETTINGS_FLAGS } from './flags.js';

/** Longer lists of paths, as when a shell has expanded `*.c`, are shown as `FILE...`. */
const MOST_PATH_TEXT = 60;

/** With the paths, these say what is checked. */
const SCOPE = [
  ...SETTINGS_FLAGS,
  'select',
  'ignore',
  'level',
  'staged',
  'since',
  'baseline',
  'no-baseline',
  'stdin-filename',
  'force-exclude',
] as const;

const NOT_WITH_RECORDING = [
  'baseline',
  'no-baseline',
  'staged',
  'since',
  'stdin-filename',
] as const;

/** The flags as they would be typed. */
export function argumentsOf(flags: Flags): string[] {
  return Object.entries(flags).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return [`--${name}`];
    return `${value}`.startsWith('-') ? [`--${name}=${value}`] : [`--${name}`, `${value}`];
  });
}

/** Writes commands that act on the same files, with the same settings, as this run. */
export function invocationOf(
  flags: Flags,
  paths: readonly string[],
  baselines: readonly string[],
): Invocation {
  const kept = (names: readonly string[]): string[] =>
    argumentsOf(Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name))));
  const line = (words: readonly string[]): string =>
    ['parrot-lint', ...words].map((word) => typedWord(word)).join(' ');
  const named = paths
    .map((path) => ` ${typedWord(/^-./.test(path) ? `./${path}` : path)}`)
    .join('');
  const files = named.length > MOST_PATH_TEXT ? ' FILE...' : named;
  return {
    commandWith: (...more) =>
      line([...more, ...kept(SCOPE.filter((name) => !more.includes(`--${name}`)))]) + files,
    configured: (...words) => line([...words, ...kept(SETTINGS_FLAGS)]),
    canRecord: baselines.length <= 1 && !NOT_WITH_RECORDING.some((name) => flags[name]),
    baseline: baselines[0],
  };
}
