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

/**
 * Call it before any real work: these flags must not change while the optimiser runs. Only the
 * command does this; a program that uses the API keeps its own settings.
 */
export async function tuneV8(): Promise<void> {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)];
  if (!flags) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}
