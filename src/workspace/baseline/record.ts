import { dirname } from 'node:path';
import { causeOf, InputError } from '../../source/errors.js';
import type { Discovered } from '../discovery/discover.js';
import { type Run, type RunOptions, run } from '../run/run.js';
import { Settings } from '../settings/settings.js';
import { Baselines } from './baselines.js';

export interface Recorded {
  readonly run: Run;
  readonly written: readonly { readonly name: string; readonly count: number }[];
}

/** Does `--write-baseline`: to `options.baseline`, or else to the files that the settings name. */
export async function recordBaseline(found: Discovered, options: RunOptions): Promise<Recorded> {
  const settings = new Settings(options, options.cwd, found.listings);
  const folders = new Set(found.targets.map(({ absolute }) => dirname(absolute)));
  if (folders.size === 0) folders.add(options.cwd);
  await settings.validate(folders);
  const baselines = new Baselines(folders, settings, options, 'write');
  if (baselines.shareOut([]).size === 0)
    throw new InputError('--write-baseline needs a value, or a "baseline" key in .parrotlintrc');

  const unsifted = { ...options, baseline: false, details: 'identity', cache: undefined } as const;
  const result = await run(found, unsifted);
  const canFix = result.files.some((file) => file.diagnostics.some(({ fix }) => fix === 'safe'));
  const trial = { ...unsifted, fix: true, dryRun: true };
  const fixed = canFix ? (await run(found, trial)).files : [];
  const written = Array.from(baselines.shareOut(result.files), ([baseline, files]) => {
    baseline.record({ ...result, files }, fixed);
    try {
      baseline.save();
    } catch (error) {
      throw new InputError(`${baseline.name}: cannot be written: ${causeOf(error)}`);
    }
    const count = files.reduce((sum, { diagnostics }) => sum + diagnostics.length, 0);
    return { name: baseline.name, count };
  });
  return { run: result, written };
}
