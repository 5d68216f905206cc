import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { connect } from '../support/lsp-client.js';

const ONLY = ['--select', 'no-cpp-comments'];
const FORMAT = { options: { tabSize: 4, insertSpaces: true } };

const range = (line, from, to = from, endLine = line) => ({
  start: { line, character: from },
  end: { line: endLine, character: to },
});
const severities = (diagnostics) => diagnostics.map(({ severity }) => severity);

test('reports as the text is typed, in UTF-16 units, until it is closed', async () => {
  const client = await connect(sandbox({ 'é [1].c': 'int saved;\n' }), ONLY);
  const file = await client.open('é [1].c', '\t"é😀"; // a\n');
  expect(file.diagnostics).toEqual([
    {
      range: range(0, 8, 12),
      severity: 1,
      code: 'no-cpp-comments',
      source: 'parrot-lint',
      message: 'Write this comment as `/* ... */`',
    },
  ]);
  expect(await file.type(range(0, 0), 'int a;\r\n')).toMatchObject([{ range: range(1, 8, 12) }]);
  expect(await file.notify('didClose')).toEqual([]);
  expect(await client.leave()).toBe(0);
});

test('offers the fix under the cursor first, marks unsafe ones, and fixes all', async () => {
  const client = await connect(sandbox(), ['--select', 'no-cpp-comments,macro-arg-parens']);
  const file = await client.open('a.c', '#define F(a) (a * 2) // 😀\n// b\n');
  const actions = async (at, context = {}) => {
    const params = { range: at, context: { diagnostics: [], ...context } };
    return (await file.ask('codeAction', params)).map(({ kind, title, isPreferred, edit }) => [
      kind,
      title.endsWith('(unsafe)'),
      isPreferred,
      file.after(edit.changes[file.uri]),
    ]);
  };
  const all = [
    'source.fixAll.parrot-lint',
    false,
    undefined,
    '#define F(a) (a * 2) /* 😀 */\n/* b */\n',
  ];
  expect(await actions(range(0, 22))).toEqual([
    ['quickfix', false, true, '#define F(a) (a * 2) /* 😀 */\n// b\n'],
    ['quickfix', true, false, '#define F(a) ((a) * 2) // 😀\n// b\n'],
    ...['no-cpp-comments', 'macro-arg-parens'].flatMap((id) =>
      ['next-line', 'file'].map((kind) => [
        'quickfix',
        false,
        false,
        `/* parrot-lint-disable-${kind} ${id} */\n#define F(a) (a * 2) // 😀\n// b\n`,
      ]),
    ),
    all,
  ]);
  expect(await actions(range(0, 0), { only: ['source.fixAll'] })).toEqual([all]);
  expect(await actions(range(2, 0), { triggerKind: 2 })).toEqual([]);
});

test('formats as --fix does, whatever the line ends and the mark', async () => {
  const select = ['--select', 'layout,no-cpp-comments'];
  const code = 'void f(void) { // 😀\n\tif(a) {\n\t\tb( 1,2 ); \n\t} else {\n\t\tc();\n\t}\n}';
  const texts = {
    'lf.c': code,
    'crlf.c': code.replaceAll('\n', '\r\n'),
    'cr.c': code.replaceAll('\n', '\r'),
    'mixed.c': code.replace('\n', '\r\n'),
    'mark.c': `\ufeff${code}`,
  };
  const box = sandbox(texts);
  box.run(['--fix', ...select]);
  expect(box.read('lf.c')).toContain('\n    if (a) {\n        b(1, 2);\n    }\n    else {\n');
  const client = await connect(box, select);
  for (const [name, text] of Object.entries(texts)) {
    const file = await client.open(name, text);
    expect(file.after(await file.ask('formatting', FORMAT)), name).toBe(box.read(name));
  }
});

test('formats only the lines of a range, and counts a mark that the editor sent', async () => {
  const client = await connect(sandbox(), ONLY);
  const file = await client.open('a.c', '\ufeff// a\n// b\n// c\n');
  expect(file.diagnostics[0].range).toEqual(range(0, 1, 5));
  const edits = await file.ask('rangeFormatting', { ...FORMAT, range: range(1, 0, 0, 2) });
  expect(edits).toEqual([{ range: range(1, 0, 0, 2), newText: '/* b */\n' }]);
});

test('follows a .parrotlintrc that appears, breaks and is fixed', async () => {
  const box = sandbox();
  const client = await connect(box, ONLY);
  const file = await client.open('src/a.c', '// a\n');
  const configure = (level) => {
    const next = file.published();
    box.write('.parrotlintrc', `{ "rules": { "no-cpp-comments": "${level}" } }`);
    return next;
  };
  expect(severities(await configure('may'))).toEqual([3]);
  expect(await configure('shuold')).toEqual([]);
  expect(await file.type(range(0, 0), ' ')).toEqual([]);
  expect(severities(await configure('should'))).toEqual([2]);
  expect(client.messages).toEqual([
    'parrot-lint: .parrotlintrc:1: unknown level "shuold"; did you mean "should"?',
  ]);
});

test("reloads a project's own rule, and keeps what it logs out of the protocol", async () => {
  const rule = (message) => `console.log('Content-Length: x\\r\\n');
    export default { id: 'own', group: 'own', level: 'may', languages: ['c'], docs: { summary: '' },
      create: ({ report }) => ({ token: (at) => report({ at, message: '${message}' }) }) };`;
  const box = sandbox({ '.parrotlintrc': '{ "plugins": ["./own.mjs"] }', 'own.mjs': rule('old') });
  const file = await (await connect(box, ['--select', 'own'])).open('a.c', 'a');
  expect(file.diagnostics).toMatchObject([{ message: 'old' }]);
  box.write('own.mjs', rule('newer'));
  expect(await file.notify('didSave')).toMatchObject([{ message: 'newer' }]);
});

test('leaves alone what the command would skip, and outlives a file that it refuses', async () => {
  const client = await connect(sandbox({ '.parrotlintrc': '{ "ignore": ["vendor/"] }' }), ONLY);
  for (const [name, text] of [
    ['vendor/a.c', '// a\n'],
    ['made.c', '/* DO NOT EDIT */\n// a\n'],
    ['a.txt', '// a\n'],
    ['untitled:a.c', '// a\n'],
    ['deep.c', `// a\n${'#if A\n'.repeat(300)}`],
  ]) {
    const file = await client.open(name, text);
    expect([file.diagnostics, await file.ask('formatting', FORMAT)], name).toEqual([[], []]);
  }
  expect(client.messages).toEqual([expect.stringMatching(/^parrot-lint: deep\.c: #if is nested/)]);
  expect((await client.open('a.c', '// a\n')).diagnostics).toHaveLength(1);
});

test("starts with the editor's process id on its command line", async () => {
  const client = await connect(sandbox(), [...ONLY, `--clientProcessId=${process.pid}`]);
  expect((await client.open('a.c', '// a\n')).diagnostics).toHaveLength(1);
});

test('explains the rule of a finding, and a rule that a suppression names, on hover', async () => {
  const text = '"😀"; // a\n/* parrot-lint-disable-file no-tabs */\n';
  const file = await (await connect(sandbox(), ONLY)).open('a.c', text);
  const hover = (line, character) => file.ask('hover', { position: { line, character } });
  expect(await hover(0, 7)).toEqual({
    contents: {
      kind: 'markdown',
      value: expect.stringMatching(/^### no-cpp-comments\n.*Bad:.*Good:/s),
    },
    range: range(0, 6, 10),
  });
  expect((await hover(1, 30)).contents.value).toMatch(/^### no-tabs\n/);
  expect([await hover(0, 1), await hover(9, 0)]).toEqual([null, null]);
});

test('explains in plain text to an editor that shows no Markdown', async () => {
  const client = await connect(sandbox(), ONLY, {
    textDocument: { hover: { contentFormat: ['plaintext'] } },
  });
  const file = await client.open('a.c', '// a\n');
  expect((await file.ask('hover', { position: { line: 0, character: 0 } })).contents).toEqual({
    kind: 'plaintext',
    value: sandbox().run(['explain', 'no-cpp-comments']).stdout,
  });
});

test("checks other people's code, unless it is told not to", async () => {
  const count = async (...args) =>
    (await (await connect(sandbox(), [...ONLY, ...args])).open('vendor/a.c', '// a\n')).diagnostics
      .length;
  expect([await count(), await count('--force-exclude')]).toEqual([1, 0]);
});
