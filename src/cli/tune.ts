import { statSync } from 'node:fs';

const ANY_V8 = [
  // Inlining takes most of the optimiser's time.
  '--max-inlined-bytecode-size-cumulative=100',
  // Tokens are linked, so one in the old generation keeps all of its file's until a full GC.
  '--no-allocation-site-pretenuring',
  // With memory to spare, the heap would grow to four times what is in use.
  '--heap-growing-percent=60',
];

/**
 * Flags by V8's major version. It prints an error for an unknown flag, so other versions get none.
 * Its defaults suit a program that runs for minutes. In a run of seconds, with every core busy,
 * they spend more time on optimising than it saves.
 */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  11: [...ANY_V8, '--interrupt-budget=600000'],
  12: [...ANY_V8, '--invocation-count-for-turbofan=30000'],
  13: [...ANY_V8, '--invocation-count-for-turbofan=30000', '--no-maglev'],
};

const V8_VERSION = Number.parseInt(process.versions.v8, 10);

/**
 * Call it before any real work: these flags must not change while the optimiser runs. Only the
 * command does this; a program that uses the API keeps its own settings.
 */
export async function tuneV8(): Promise<void> {
  await setFlags(FLAGS[V8_VERSION] ?? []);
}

const LARGE_FILE_BYTES = 1024 * 1024;

/** A fix holds two versions of a file. If one is large, collect garbage more often. */
export async function tuneForFixing(paths: readonly string[]): Promise<void> {
  if (FLAGS[V8_VERSION] && paths.some(isLarge)) await setFlags(['--heap-growing-percent=20']);
}

function isLarge(path: string): boolean {
  try {
    return statSync(path).size > LARGE_FILE_BYTES;
  } catch {
    return false;
  }
}

async function setFlags(flags: readonly string[]): Promise<void> {
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}
