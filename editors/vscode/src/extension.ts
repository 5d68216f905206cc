import {
  commands,
  type ExtensionContext,
  languages,
  RelativePattern,
  type TextDocument,
  type WorkspaceFolder,
  window,
  workspace,
} from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { findServer } from './server.js';

/** By name and not by language: VS Code takes a `.h` file for C++, and a PIR test for Perl. */
const FILES = '**/*.{c,h,pmc,ops,y,l,pir,pasm,pod,t}';

const HOW_TO_INSTALL =
  'parrot-lint is not installed. In your project, run ' +
  '"npm install --allow-git=root git+file:///PATH/TO/CLONE" with the path of a clone of ' +
  'parrot-lint. Then choose Restart.';

/** By the folder's URI. A folder with no client is listed too, so that it is tried only once. */
const clients = new Map<string | undefined, LanguageClient | undefined>();

export function activate({ subscriptions }: ExtensionContext): void {
  subscriptions.push(
    commands.registerCommand('parrot-lint.restart', restart),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration('parrot-lint') && restart(),
    ),
  );
  workspace.textDocuments.forEach(startFor);
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  // A client that failed to start also fails to stop.
  await Promise.allSettled(running.map((client) => client?.dispose()));
}

async function restart(): Promise<void> {
  await deactivate();
  workspace.textDocuments.forEach(startFor);
}

/** Starts a server for the document's folder, unless one runs already. */
function startFor(document: TextDocument): void {
  if (!workspace.isTrusted) return;
  if (!languages.match({ scheme: 'file', pattern: FILES }, document)) return;
  // The outermost folder, as two servers would report each finding twice.
  const [folder] = (workspace.workspaceFolders ?? [])
    .filter((one) => languages.match({ pattern: new RelativePattern(one, FILES) }, document))
    .sort((a, b) => a.uri.path.length - b.uri.path.length);
  if (!folder && workspace.workspaceFolders?.length) return;
  const key = folder?.uri.toString();
  if (!clients.has(key)) clients.set(key, startClient(folder));
}

/** With no folder, it is for a window that has only single files open. */
function startClient(folder: WorkspaceFolder | undefined): LanguageClient | undefined {
  const settings = workspace.getConfiguration('parrot-lint', folder);
  if (!settings.get<boolean>('enable')) return undefined;
  const server = findServer(folder?.uri.fsPath, settings);
  if (!server) {
    window.showWarningMessage(HOW_TO_INSTALL, 'Restart').then((choice) => choice && restart());
    return undefined;
  }
  const pattern = folder ? { baseUri: folder.uri.toString(), pattern: FILES } : FILES;
  const client = new LanguageClient('parrot-lint', 'parrot-lint', server, {
    documentSelector: [{ scheme: 'file', pattern }],
    workspaceFolder: folder,
  });
  // The client shows the cause of a failed start by itself.
  client.start().catch(() => {});
  return client;
}
