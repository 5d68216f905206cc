import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { LEVELS } from '../engine/level.js';
import { FORMAT_NAMES } from '../report/formats.js';
import { printable } from '../report/text.js';
import { Baseline } from '../workspace/baseline/baseline.js';
import { installHook } from '../workspace/git/hook.js';
import { Repository } from '../workspace/git/repository.js';
import { baseOf } from '../workspace/git/since.js';
import { locate, pathFrom } from '../workspace/io/paths.js';
import { Settings } from '../workspace/settings/settings.js';
import { choice, type Flags, maxFindings, settingsOptions } from './flags.js';
import { argumentsOf } from './invocation.js';
import { write } from './output.js';

/** The hook runs with the options given. They are checked here, so that no commit fails on them. */
export async function installHookCommand(flags: Flags): Promise<void> {
  const cwd = process.cwd();
  const repository = Repository.around(cwd, 'install-hook');
  choice('level', flags.level ?? 'may', LEVELS);
  choice('fail-on', flags['fail-on'] ?? 'must', LEVELS);
  choice('format', flags.format ?? 'pretty', FORMAT_NAMES);
  maxFindings(flags);
  const settings = new Settings(settingsOptions(flags), cwd);
  await settings.validate([cwd]);
  if (flags.since) baseOf(repository, flags.since);
  const baseline = settings.baselineOf(settings.loaded(cwd));
  if (baseline) new Baseline(baseline, { cwd, baseline: flags.baseline }, 'read');

  // Git runs a hook at the top of the working tree.
  const fromTop = { ...flags };
  for (const name of ['config', 'baseline'] as const) {
    const path = flags[name];
    if (path) fromTop[name] = pathFrom(repository.top, locate(resolve(path)));
  }
  const args = argumentsOf(fromTop);
  const program = realpathSync(process.argv[1] ?? '');
  const { path, command } = installHook(repository, ['--staged', ...args], program, cwd);
  await write(process.stdout, `${printable(`Wrote ${path}, which runs: ${command}`)}\n`);
}
