import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DEFAULT_PRESET, PRESETS } from '../config/presets.js';
import { starterConfig } from '../config/starter.js';
import { LEVELS } from '../engine/level.js';
import { FORMAT_NAMES } from '../report/formats.js';
import { printable } from '../report/text.js';
import { causeOf, errorCode, InputError } from '../source/errors.js';
import { Baseline } from '../workspace/baseline/baseline.js';
import { CONFIG_NAME } from '../workspace/discovery/roots.js';
import { installHook } from '../workspace/git/hook.js';
import { Repository } from '../workspace/git/repository.js';
import { baseOf } from '../workspace/git/since.js';
import { locate, pathFrom } from '../workspace/io/paths.js';
import { Settings } from '../workspace/settings/settings.js';
import { choice, type Flags, maxFindings, settingsOptions } from './flags.js';
import { argumentsOf } from './invocation.js';
import { write } from './output.js';

const INSTALLED_SCHEMA = './node_modules/parrot-lint/parrotlintrc.schema.json';

export async function initCommand(flags: Flags): Promise<void> {
  const preset = choice('preset', flags.preset ?? DEFAULT_PRESET, [...PRESETS.keys()]);
  const text = starterConfig(preset, existsSync(INSTALLED_SCHEMA) ? INSTALLED_SCHEMA : undefined);
  try {
    writeFileSync(CONFIG_NAME, text, { flag: 'wx' });
  } catch (error) {
    const cause = errorCode(error) === 'EEXIST' ? 'it is there already' : causeOf(error);
    throw new InputError(`${CONFIG_NAME}: not written: ${cause}`);
  }
  await write(process.stdout, `Wrote ${CONFIG_NAME}.\n`);
}

/** The options given are the hook's own. They are checked now, not at the next commit. */
export async function installHookCommand(flags: Flags): Promise<void> {
  const cwd = process.cwd();
  const repository = Repository.around(cwd, 'install-hook');
  choice('level', flags.level ?? 'may', LEVELS);
  choice('fail-on', flags['fail-on'] ?? 'must', LEVELS);
  choice('format', flags.format ?? 'pretty', FORMAT_NAMES);
  maxFindings(flags);
  await new Settings(settingsOptions(flags), cwd).validate([cwd]);
  if (flags.since) baseOf(repository, flags.since);
  if (flags.baseline) new Baseline(flags.baseline, { cwd }, 'read');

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
