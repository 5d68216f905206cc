const ANY_V8 = [
  // Copying functions into their callers is the optimiser's greatest cost.
  '--max-inlined-bytecode-size-cumulative=100',
  // One object born old keeps all the linked tokens of its file alive until a full collection.
  '--no-allocation-site-pretenuring',
  // With memory to spare, the heap would grow to four times what is in use.
  '--heap-growing-percent=60',
];

/**
 * By V8's major version: it complains of a flag that it does not know, so others are left alone.
 * Its defaults suit a program that runs for minutes. In a run of seconds, with every core busy,
 * they spend more on optimising than that earns.
 */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  11: [...ANY_V8, '--interrupt-budget=600000'],
  12: [...ANY_V8, '--invocation-count-for-turbofan=30000'],
  13: [...ANY_V8, '--invocation-count-for-turbofan=30000', '--no-maglev'],
};

/**
 * Call it before any real work: the optimiser's flags must not change under its feet. Only the
 * command does this; a program that uses the API keeps its own settings.
 */
export async function tuneV8(): Promise<void> {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)];
  if (!flags) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}
