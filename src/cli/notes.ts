import { resolve } from 'node:path';
import { counted } from '../report/text.js';
import type { Run } from '../workspace/run/run.js';
import type { Flags } from './flags.js';
import { complain } from './output.js';

/** Writes to standard error what the report leaves out. */
export function printNotes(run: Run, flags: Flags, paths: readonly string[]): void {
  for (const { name, gone, dropped } of run.baselines) {
    if (dropped > 0) complain(`${name}: dropped ${counted(dropped, 'fixed finding')}`);
    // Under --since most lines are not checked, so a finding that is missing may still be there.
    if (gone > 0 && !flags.since) {
      const count = counted(gone, 'recorded finding');
      complain(`${name}: ${count} no longer needed; update it with --write-baseline`);
    }
  }
  // A patch and a JSON report name the files themselves.
  if (flags.verbose && !flags.diff && flags.format !== 'json')
    for (const { path } of run.rewrites) complain(`fixed ${path}`);
  const named = new Set([flags['stdin-filename'] ?? paths].flat().map((path) => resolve(path)));
  for (const { path, reason } of run.skipped)
    if (flags.verbose || named.has(resolve(path))) complain(`skipped ${path}: ${reason}`);
  for (const { path, message } of run.problems) complain(`${path}: ${message}`);
}
