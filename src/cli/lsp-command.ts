import { Console } from 'node:console';
import { LEVELS } from '../engine/level.js';
import { serve } from '../lsp/server.js';
import { choice, type Flags, settingsOptions } from './flags.js';

export function lspCommand(flags: Flags): void {
  const level = choice('level', flags.level ?? 'may', LEVELS);
  // What a project's own rule logs must not get into the protocol.
  globalThis.console = new Console(process.stderr);
  serve({ cwd: process.cwd(), ...settingsOptions(flags), level }, process.stdin, process.stdout);
}
