// Fixes with edits in several files, shown with a rule that renames `old_x` in x.c and in x.h.
import { chmodSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixText } from '../../src/index.js';
import { sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';

const plugin = (more = '') => `
  import * as fs from 'node:fs';
  const renames = (text) => Array.from(text.matchAll(/old_/g), ({ index }) =>
    ({ start: index, end: index + 4, text: 'fresh_' }));
  const rule = (id, file) => ({ id, group: 'own', level: 'must', languages: ['c'],
    docs: { summary: '' }, create: (context) => ({ file: () => file(context) }) });
  export default [
    rule('rename', ({ path, source, project, report }) => {
      const edits = renames(source.text);
      if (!path.endsWith('.c') || edits.length === 0) return;
      const header = path.replace(/c$/, 'h');
      const elsewhere = [{ path: header, edits: renames(project.read(header) ?? '') }];
      report({ at: edits[0], message: 'Rename it', fix: { safety: 'unsafe', edits, elsewhere } });
      ${more}
    }),
    rule('follow', ({ path, source, project, report }) => {
      const header = project.fact(textOf, 'a.h');
      if (path !== 'user.c' || source.text !== 'int user;\\n' || !header.includes('fresh_')) return;
      const edits = [{ start: 4, end: 8, text: 'fresh_user' }];
      report({ at: edits[0], message: 'Follow it', fix: { safety: 'unsafe', edits } });
    }),
  ];
  const textOf = (project, path) => project.read(path) ?? '';`;

const filesWith = (more) => ({
  '.parrotlintrc': '{ "plugins": ["./own.mjs"] }',
  'own.mjs': plugin(more),
  'a.c': 'int old_a; // a\n',
  'a.h': '// h\nextern int old_a;\n',
  'user.c': 'int user;\n',
});
const FILES = filesWith();
const SELECT = ['--select', 'own,no-cpp-comments', '--format', 'compact'];
const FIX = [...SELECT, '--fix', '--unsafe-fixes'];
const FIXED = ['int fresh_a; /* a */\n', '/* h */\nextern int fresh_a;\n', 'int fresh_user;\n'];

const texts = (box) => ['a.c', 'a.h', 'user.c'].map((name) => box.read(name));
const needs = (why) =>
  `a.c:1:5: error: Rename it (the fix also needs a.h, which ${why}) [rename]\n`;

test.each(['1', '3'])('each file sees the pending text of the others, with --jobs %s', (jobs) => {
  const box = sandbox(FILES);
  expect(box.run([...FIX, '--jobs', jobs])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(texts(box)).toEqual(FIXED);
});

test('--diff shows it all, and writes nothing', () => {
  const box = repository(FILES);
  box.write('.git/all.patch', box.run([...SELECT, '--diff', '--unsafe-fixes']).stdout);
  expect(box.git('status', '--porcelain')).toBe('');
  box.git('apply', '.git/all.patch');
  expect(texts(box)).toEqual(FIXED);
});

test("it keeps the other file's line ends and encoding", () => {
  const saved = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const box = sandbox({ ...FILES, 'a.h': saved(FILES['a.h']) });
  box.run(FIX);
  expect(box.read('a.h', null)).toEqual(saved(FIXED[1]));
});

describe('no file gets it, and the other fixes go in, where the header', () => {
  function expectRefused(box, { stdout }, why) {
    expect(stdout).toContain(needs(why));
    expect([box.read('a.c'), box.read('user.c')]).toEqual(['int old_a; /* a */\n', 'int user;\n']);
    expect(box.read('a.h')).toContain('old_a');
  }

  test('is outside the run', () => {
    const box = sandbox(FILES);
    expectRefused(box, box.run([...FIX, 'a.c', 'user.c']), 'is not part of this run');
  });

  test('is read-only', () => {
    const box = sandbox(FILES);
    chmodSync(box.path('a.h'), 0o444);
    const result = box.run(FIX);
    expectRefused(box, result, 'is read-only');
    expect(result.stderr).toBe('parrot-lint: a.h: not fixed: it is read-only\n');
  });

  test('is ignored', () => {
    const config = '{ "plugins": ["./own.mjs"], "ignore": ["a.h"] }';
    const box = sandbox({ ...FILES, '.parrotlintrc': config });
    expectRefused(box, box.run(FIX), 'is skipped');
  });

  test.each([
    ['a comment', { 'a.h': 'extern int old_a; /* parrot-lint-disable-line rename */\n' }],
    [
      'an override',
      {
        '.parrotlintrc': `{ "plugins": ["./own.mjs"],
          "overrides": [{ "files": ["a.h"], "rules": { "rename": "off" } }] }`,
      },
    ],
  ])('has the rule turned off by %s', (_, files) => {
    const box = sandbox({ ...FILES, ...files });
    expectRefused(box, box.run(FIX), 'has the rule turned off there');
  });

  test('is edited meanwhile', () => {
    const edit = `if (project.read('a.h').startsWith('/*')) fs.writeFileSync('a.h', 'int old_a, newer;\\n');`;
    const box = sandbox(filesWith(edit));
    expectRefused(box, box.run(FIX), 'was edited during the run');
    expect(box.read('a.h')).toBe('int old_a, newer;\n');
  });

  test('is partly staged', () => {
    const box = repository();
    box.stage(FILES);
    box.write('a.h', `${FILES['a.h']}int unstaged;\n`);
    expectRefused(box, box.run([...FIX, '--staged']), 'is only partly staged');
  });
});

test('no file gets it where the one with the finding is read-only', () => {
  const box = sandbox(FILES);
  chmodSync(box.path('a.c'), 0o444);
  expect(box.run(FIX).status).toBe(2);
  expect(texts(box)).toEqual([FILES['a.c'], '/* h */\nextern int old_a;\n', 'int user;\n']);
});

test('a text by itself does not get its half', async () => {
  const { root: cwd } = sandbox(FILES);
  const options = { cwd, path: 'a.c', select: ['own'], unsafeFixes: true };
  expect(await fixText('int old_a;\n', options)).toMatchObject({
    text: 'int old_a;\n',
    diagnostics: [{ fix: null, message: expect.stringContaining('also needs a.h') }],
  });
});

test('--staged restages every file', () => {
  const box = repository();
  box.stage(FILES);
  expect(box.run([...FIX, '--staged']).status).toBe(0);
  expect(box.git('show', ':a.c', ':a.h', ':user.c')).toBe(FIXED.join(''));
});

test('--since keeps to the changed lines of a file that it reaches', () => {
  const header = (name, last) => `extern int ${name}_a;\n// before\n${last}`;
  const box = repository({ ...FILES, 'a.c': '', 'a.h': header('old', '') });
  box.write('a.c', 'int old_a;\n');
  box.write('a.h', header('old', '// since\n'));
  box.run([...FIX, '--since', 'HEAD']);
  expect(box.read('a.h')).toBe(header('fresh', '/* since */\n'));
});

describe('between two writes', () => {
  /** Runs `action` in place of the rename that would put the new a.c in place. */
  const interrupted = (action) =>
    sandbox({
      ...FILES,
      'fault.cjs': `
        const fs = require('node:fs');
        const rename = fs.renameSync;
        fs.renameSync = (from, to) => { if (to.endsWith('a.c')) { ${action} } rename(from, to); };`,
    });
  const env = { ...process.env, NODE_OPTIONS: '--require ./fault.cjs' };

  test('a kill leaves the finding for the next run', () => {
    const box = interrupted("process.kill(process.pid, 'SIGKILL');");
    expect(box.run(FIX, { env }).signal).toBe('SIGKILL');
    expect(texts(box).slice(0, 2)).toEqual([FILES['a.c'], FIXED[1]]);
    expect(box.run(SELECT).stdout).toContain('a.c:1:5: error: Rename it');
    box.run(FIX);
    expect(texts(box)).toEqual(FIXED);
  });

  test('a failure puts the first file back', () => {
    const box = interrupted("throw Object.assign(new Error(), { code: 'ENOSPC' });");
    expect(box.run(FIX, { env })).toMatchObject({
      status: 2,
      stderr:
        'parrot-lint: a.c: not fixed: the disk is full\nparrot-lint: a.h: not fixed: its fixes also need a.c\n',
    });
    expect(texts(box).slice(0, 2)).toEqual([FILES['a.c'], FILES['a.h']]);
    expect(readdirSync(box.root).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});
