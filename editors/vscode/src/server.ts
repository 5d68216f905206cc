import { resolve } from 'node:path';
import type { WorkspaceConfiguration } from 'vscode';
import { type ServerOptions, TransportKind } from 'vscode-languageclient/node';
import which from 'which';
import { ownCopy } from './own-copy.js';

const onPath = (name: string): string | undefined =>
  which.sync(name, { nothrow: true }) ?? undefined;

/**
 * How to start `parrot-lint lsp`, or undefined if it is not installed. A file outside the workspace
 * has no `folder`: the user has not trusted the code beside it, so no copy is looked for there.
 */
export function findServer(
  folder: string | undefined,
  settings: WorkspaceConfiguration,
): ServerOptions | undefined {
  const args = ['lsp', ...settings.get<string[]>('args', [])];
  const path = settings.get<string>('path');
  const module = path ? resolve(folder ?? '', path) : folder && ownCopy(folder);
  // With no Node on the PATH, the editor's own runs the script.
  if (module) return { module, args, runtime: onPath('node'), transport: TransportKind.stdio };

  const command = onPath('parrot-lint');
  if (!command) return undefined;
  // On Windows npm installs a `.cmd` file, which only a shell can run.
  return process.platform === 'win32'
    ? { command: `"${command}"`, args: args.map((arg) => `"${arg}"`), options: { shell: true } }
    : { command, args };
}
