/** With fewer files the settings gain less than they cost: they void V8's code caches. */
const MANY_FILES = 60;

/**
 * V8's defaults suit a program that runs for minutes. In a run of seconds, with every core busy,
 * they spend more on optimising and on collecting garbage in the background than that earns.
 */
const SHORT_RUN = [
  '--no-turbo-inlining',
  '--no-allocation-site-pretenuring',
  '--no-parallel-scavenge',
  '--semi-space-growth-factor=16',
];

/** V8 complains on standard error of a flag it does not know, so later versions are left alone. */
const LAST_TRIED_V8 = 13;

/** Only the command does this: a program that uses the API keeps its own settings. */
export async function tuneFor(files: number): Promise<void> {
  if (files < MANY_FILES || Number.parseInt(process.versions.v8, 10) > LAST_TRIED_V8) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of SHORT_RUN) setFlagsFromString(flag);
}
