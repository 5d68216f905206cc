import { Console } from 'node:console';
import { LEVELS } from '../engine/level.js';
import { serve } from '../lsp/server.js';
import { Settings } from '../workspace/settings/settings.js';
import { choice, type Flags, settingsOptions } from './flags.js';

export async function lspCommand(flags: Flags): Promise<void> {
  const level = choice('level', flags.level ?? 'may', LEVELS);
  // Rule ids are checked for each document, because its project may have plugins.
  await new Settings({ preset: flags.preset }, process.cwd()).validate([]);
  // The protocol uses standard output, so a plugin's `console.log` must go elsewhere.
  globalThis.console = new Console(process.stderr);
  const options = { ...settingsOptions(flags), level, forceExclude: flags['force-exclude'] };
  serve({ cwd: process.cwd(), ...options }, process.stdin, process.stdout);
}
