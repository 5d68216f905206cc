import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { connect } from '../support/lsp-client.js';

const START = { line: 0, character: 0 };
const AT_START = { range: { start: START, end: START }, context: { diagnostics: [] } };

test('a client that declares nothing gets commands, plain text and no request to watch', async () => {
  const client = await connect(sandbox(), ['--select', 'no-cpp-comments'], {});
  const file = await client.open('a.c', '// a\n');
  expect((await file.ask('hover', { position: START })).contents.kind).toBe('plaintext');
  expect(client.offered.codeActionProvider).toBe(true);

  const [fix] = await file.ask('codeAction', AT_START);
  expect(Object.keys(fix)).toEqual(['title', 'command', 'arguments']);
  expect(client.offered.executeCommandProvider.commands).toEqual([fix.command]);
  await client.connection.sendRequest('workspace/executeCommand', fix);
  expect(client.requests.map(({ method }) => method)).toEqual(['workspace/applyEdit']);
  expect(file.after(client.requests[0].params.edit.changes[file.uri])).toBe('/* a */\n');

  const unknown = client.connection.sendRequest('workspace/executeCommand', { command: 'other' });
  await expect(unknown).rejects.toMatchObject({ code: -32602 });
});

test('a request after shutdown is refused', async () => {
  const client = await connect(sandbox(), ['--select', 'no-cpp-comments']);
  const file = await client.open('a.c', '// a\n');
  await client.connection.sendRequest('shutdown');
  const refused = { code: -32600 };
  await expect(file.ask('hover', { position: START })).rejects.toMatchObject(refused);
  await expect(file.ask('codeAction', AT_START)).rejects.toMatchObject(refused);
  await expect(file.ask('formatting', { options: {} })).rejects.toMatchObject(refused);
  await expect(client.connection.sendRequest('shutdown')).rejects.toMatchObject(refused);
});

test('asks to hear of changes on disk, and follows a header that changed there', async () => {
  const box = sandbox({ 'a.h': '#define SHOW(x) (x)\n' });
  const watching = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const client = await connect(box, ['--select', 'operator-spacing'], watching);
  const file = await client.open('a.c', '#include "a.h"\nconst char *name = SHOW(utf-8);\n');
  expect(file.diagnostics).toMatchObject([{ code: 'operator-spacing' }]);
  expect(client.requests).toMatchObject([
    {
      method: 'client/registerCapability',
      params: { registrations: [{ method: 'workspace/didChangeWatchedFiles' }] },
    },
  ]);

  box.write('a.h', '#define SHOW(x) #x\n');
  const next = file.published();
  const changes = [{ uri: pathToFileURL(box.path('a.h')).href, type: 2 }];
  await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes });
  expect(await next).toEqual([]);
});
