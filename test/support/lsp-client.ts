import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** What today's editors say that they can do. */
const MODERN = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
};

/** An editor's side of the protocol, talking over stdio to a server started in a sandbox. */
export async function connect(box, args, capabilities = MODERN) {
  const server = spawn(process.execPath, [box.cli, 'lsp', '--stdio', ...args], { cwd: box.root });
  onTestFinished(() => void server.kill());
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const messages = [];
  const listeners = new Map();
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    listeners.get(uri)?.(diagnostics),
  );
  const requests = [];
  connection.onRequest((method, params) => {
    requests.push({ method, params });
    return method === 'workspace/applyEdit' ? { applied: true } : null;
  });
  connection.listen();
  const start = { processId: null, rootUri: null, capabilities };
  const { capabilities: offered } = await connection.sendRequest('initialize', start);
  await connection.sendNotification('initialized', {});

  async function open(name, text) {
    const uri = name.includes(':') ? name : pathToFileURL(box.path(name)).href;
    const copy = TextDocument.create(uri, 'c', 1, text);
    const published = () => new Promise((resolve) => listeners.set(uri, resolve));
    /** Gives the diagnostics that the server publishes next. */
    const notify = (method, textDocument = {}, params = {}) => {
      const next = published();
      const about = { textDocument: { uri, ...textDocument }, ...params };
      connection.sendNotification(`textDocument/${method}`, about);
      return next;
    };
    return {
      uri,
      published,
      notify,
      diagnostics: await notify('didOpen', { languageId: 'c', version: 1, text }),
      type(range, typed) {
        const contentChanges = [{ range, text: typed }];
        TextDocument.update(copy, contentChanges, copy.version + 1);
        return notify('didChange', { version: copy.version }, { contentChanges });
      },
      ask: (method, params) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }),
      after: (edits) => TextDocument.applyEdits(copy, edits),
    };
  }

  /** Gives the server's exit status. */
  async function leave() {
    await connection.sendRequest('shutdown');
    const exit = once(server, 'exit');
    await connection.sendNotification('exit');
    return (await exit)[0];
  }

  return { open, leave, messages, requests, offered, connection };
}
