/**
 * V8's defaults suit a program that runs for minutes. In a run of seconds, with every core busy,
 * they spend more on optimising and on collecting garbage in the background than that earns.
 * On a machine with memory to spare they also let the heap grow to four times what is in use.
 */
const ANY_V8 = [
  '--max-inlined-bytecode-size=80',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-parallel-scavenge',
  '--heap-growing-percent=60',
  // One object born old keeps all the linked tokens of its file alive until a full collection.
  '--no-allocation-site-pretenuring',
];

/** By V8's major version. It complains of a flag it does not know, so others are left alone. */
const FLAGS: Readonly<Record<string, readonly string[]>> = {
  11: [...ANY_V8, '--interrupt-budget=800000', '--semi-space-growth-factor=16'],
  12: [...ANY_V8, '--invocation-count-for-turbofan=30000', '--semi-space-growth-factor=16'],
  13: [...ANY_V8, '--invocation-count-for-turbofan=30000', '--no-maglev'],
};

/**
 * Call before any real work: a flag must not change under the optimiser's feet. Only the command
 * does this; a program that uses the API keeps its own settings.
 */
export async function tuneV8(): Promise<void> {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)];
  if (!flags) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}
