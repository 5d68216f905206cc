import { Console } from 'node:console';
import { LEVELS } from '../engine/level.js';
import { serve } from '../lsp/server.js';
import { Settings } from '../workspace/settings/settings.js';
import { choice, type Flags, settingsOptions } from './flags.js';

export async function lspCommand(flags: Flags): Promise<void> {
  const level = choice('level', flags.level ?? 'may', LEVELS);
  // Rule ids must wait for a document, whose project may have rules of its own.
  await new Settings({ preset: flags.preset }, process.cwd()).validate([]);
  // What a project's own rule logs must not get into the protocol.
  globalThis.console = new Console(process.stderr);
  const options = { ...settingsOptions(flags), level, forceExclude: flags['force-exclude'] };
  serve({ cwd: process.cwd(), ...options }, process.stdin, process.stdout);
}
