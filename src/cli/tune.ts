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

/** Grows the young heap to its full size at once, which a few files would not repay. */
const ROOMY = ['--semi-space-growth-factor=16'];

type Flags = Readonly<Record<'any-run' | 'long-run', readonly string[]>>;

/** By V8's major version. It complains of a flag it does not know, so others are left alone. */
const FLAGS: Readonly<Record<string, Flags>> = {
  11: { 'any-run': [...ANY_V8, '--interrupt-budget=800000'], 'long-run': ROOMY },
  12: { 'any-run': [...ANY_V8, '--invocation-count-for-turbofan=30000'], 'long-run': ROOMY },
  13: {
    'any-run': [...ANY_V8, '--invocation-count-for-turbofan=30000', '--no-maglev'],
    'long-run': [],
  },
};

/**
 * Set those for any run before any real work: the optimiser's flags must not change under its
 * feet. Only the command does this; a program that uses the API keeps its own settings.
 */
export async function tuneV8(which: keyof Flags): Promise<void> {
  const flags = FLAGS[Number.parseInt(process.versions.v8, 10)];
  if (!flags) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags[which]) setFlagsFromString(flag);
}
