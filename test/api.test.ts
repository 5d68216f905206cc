import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkFiles, checkText, fixText, InputError } from '../src/index.js';
import { REPOSITORY, sandbox } from './support/cli.js';

const select = ['no-cpp-comments'];
const TEXT = { path: 'a.c', config: false, select };

test('checkText gives diagnostics as --format json does', async () => {
  expect(await checkText('\t"é😀"; // a\n', TEXT)).toEqual({
    skipped: null,
    diagnostics: [
      {
        rule: 'no-cpp-comments',
        level: 'must',
        line: 1,
        column: 8,
        endLine: 1,
        endColumn: 12,
        message: 'Write this comment as `/* ... */`',
        fix: 'safe',
      },
    ],
  });
});

test('checkText takes the settings of the path, and says why it skips', async () => {
  const config = '{ "rules": { "no-cpp-comments": "may" }, "ignore": ["vendor/"] }';
  const { root: cwd } = sandbox({ 'sub/.parrotlintrc': config });
  const check = (path, level?) => checkText('// a\n', { cwd, path, select, level });
  expect((await check('sub/a.c')).diagnostics).toMatchObject([{ level: 'may' }]);
  expect((await check('sub/a.c', 'should')).diagnostics).toEqual([]);
  expect((await check('sub/vendor/a.c')).skipped).toBe('ignored by sub/.parrotlintrc');
  expect((await check('a.txt')).skipped).toBe('not a kind of file that parrot-lint checks');
});

test('fixText keeps the mark and line ends, and is unsafe only if asked', async () => {
  const options = { ...TEXT, select: [...select, 'macro-arg-parens'] };
  const code = '\ufeff// é\r\n#define F(a) (a * 2)\r\n';
  expect(await fixText(code, options)).toMatchObject({
    text: '\ufeff/* é */\r\n#define F(a) (a * 2)\r\n',
    fixed: 1,
    diagnostics: [{ rule: 'macro-arg-parens', line: 2 }],
  });
  expect(await fixText(code, { ...options, unsafeFixes: true })).toMatchObject({
    text: '\ufeff/* é */\r\n#define F(a) ((a) * 2)\r\n',
    diagnostics: [],
  });
});

test('checkFiles lists files, skips and problems, and writes only with fix', async () => {
  const box = sandbox({ 'src/a.c': '// a\n', 'src/made.c': '/* DO NOT EDIT */\n' });
  const options = { cwd: box.root, select };
  expect(await checkFiles(['src', 'gone.c'], options)).toMatchObject({
    files: [{ path: 'src/a.c', language: 'c', diagnostics: [{ line: 1 }], fixed: 0 }],
    skipped: [{ path: 'src/made.c', reason: 'generated (DO NOT EDIT)' }],
    problems: [{ path: 'gone.c', message: 'no such file or folder' }],
    summary: { files: 1, must: 1, skipped: 1 },
  });
  expect((await checkFiles([], { ...options, fix: true })).files).toEqual([]);
  expect(box.read('src/a.c')).toBe('// a\n');
  expect((await checkFiles(['src/*.c'], { ...options, fix: true })).summary.fixed).toBe(1);
  expect(box.read('src/a.c')).toBe('/* a */\n');
});

test.each([
  [() => checkText('', {}), 'options.path must name the file'],
  [() => checkText(Buffer.from(''), TEXT), 'text must be a string'],
  [() => checkText('', { ...TEXT, select: 'layout' }), 'select and ignore must be lists'],
  [() => checkText('', { ...TEXT, select: ['layuot'] }), 'did you mean "layout"?'],
  [() => checkText('', { ...TEXT, config: true }), 'config must name a file, or be false'],
  [() => checkText('', { ...TEXT, level: 'mus' }), 'unknown level "mus"'],
  [() => fixText('#if A\n'.repeat(300), TEXT), 'a.c: #if is nested more than'],
  [() => checkFiles('src'), 'paths must be a list of strings'],
  [() => checkFiles([], { jobs: 0 }), 'jobs must be a whole number above 0'],
])('bad input %# is an InputError', async (call, message) => {
  const error = await call().catch((reason) => reason);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});

test('a TypeScript project compiles against the package, and runs its own rule on threads', () => {
  const box = sandbox({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { module: 'NodeNext', target: 'ES2022', strict: true, types: [] },
    }),
    '.parrotlintrc': '{ "plugins": ["./rule.js"] }',
    'a.c': 'int a = old(1);\n',
    'b.c': 'int b = old(2);\n',
    'rule.ts': `import { defineRule, replace, unsafeFix } from 'parrot-lint';
      export default defineRule({
        id: 'no-old', group: 'own', level: 'must', languages: ['c'], fixes: ['unsafe'],
        options: { name: { default: 'old', description: 'What to report' } },
        docs: { summary: 'Call nothing old', reason: '', section: '', examples: [] },
        create: ({ options, report }) => ({ nodes: { call_expression({ first }) {
          if (first.text === options.name.trim())
            report({ at: first, message: 'Old', fix: unsafeFix(replace(first, 'fresh')) });
        } } }),
      });`,
    'main.ts': `import { checkFiles, type Summary } from 'parrot-lint';
      // @ts-expect-error
      const bad = () => checkFiles([], { level: 'error' });
      const options = { select: ['own'], fix: true, unsafeFixes: true, jobs: 2 };
      const summary: Summary = (await checkFiles(['.'], options)).summary;
      console.log(summary.fixed);`,
  });
  mkdirSync(box.path('node_modules'));
  symlinkSync(REPOSITORY, box.path('node_modules/parrot-lint'));
  const node = (script) =>
    spawnSync(process.execPath, [script], { cwd: box.root, encoding: 'utf8' });
  expect(node(join(REPOSITORY, 'node_modules/typescript/bin/tsc'))).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(node('main.js')).toMatchObject({ status: 0, stdout: '2\n', stderr: '' });
  expect(box.read('b.c')).toBe('int b = fresh(2);\n');
});
