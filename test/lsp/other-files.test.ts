import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { PEEK, withConst } from '../support/across-files.js';
import { sandbox } from '../support/cli.js';
import { connect } from '../support/lsp-client.js';

async function editing(more = {}) {
  const box = sandbox({ ...PEEK, ...more });
  const client = await connect(box, ['--select', 'const-parameter']);
  const file = await client.open('src/box.c', PEEK['src/box.c']);
  const params = { range: file.diagnostics[0].range, context: { diagnostics: [] } };
  const fixes = async () =>
    (await file.ask('codeAction', params)).filter(({ title }) => !title.startsWith('Disable'));
  const headerUri = pathToFileURL(box.path('src/box.h')).href;
  const headerAfter = (text, { edit }) =>
    TextDocument.applyEdits(TextDocument.create(headerUri, 'c', 1, text), edit.changes[headerUri]);
  return { box, client, file, fixes, headerAfter };
}

test('a quick fix changes a header that is not open', async () => {
  const { file, fixes, headerAfter } = await editing({ 'src/box.h': `\ufeff${PEEK['src/box.h']}` });
  const [fix] = await fixes();
  expect(fix.title).toMatch(/ \(also changes src\/box\.h\) \(unsafe\)$/);
  expect(file.after(fix.edit.changes[file.uri])).toBe(withConst(PEEK['src/box.c']));
  expect(headerAfter(PEEK['src/box.h'], fix)).toBe(withConst(PEEK['src/box.h']));
});

test('it is worked out from the unsaved text of an open header, until that is closed', async () => {
  const { client, fixes, headerAfter } = await editing();
  const header = await client.open('src/box.h', PEEK['src/box.h']);
  await fixes();
  const start = { line: 0, character: 0 };
  await header.type({ start, end: start }, 'int other;\n\nextern ');
  const unsaved = `int other;\n\nextern ${PEEK['src/box.h']}`;
  expect(headerAfter(unsaved, (await fixes())[0])).toBe(withConst(unsaved));
  await header.notify('didClose');
  expect(headerAfter(PEEK['src/box.h'], (await fixes())[0])).toBe(withConst(PEEK['src/box.h']));
});

test('it is never offered at stale places in a header that changed on disk', async () => {
  const { box, fixes, headerAfter } = await editing();
  const moved = `int other;\n${PEEK['src/box.h']}`;
  box.write('src/box.h', moved);
  expect(await fixes()).toEqual([]);
  expect(headerAfter(moved, (await fixes())[0])).toBe(withConst(moved));
});

test.each([
  ['ignored', { '.parrotlintrc': '{ "ignore": ["*.h"] }' }],
  ['marked as vendored', { '.gitattributes': '*.h linguist-vendored\n' }],
])('no half is offered when the header is %s', async (_, more) => {
  expect(await (await editing(more)).fixes()).toEqual([]);
});
