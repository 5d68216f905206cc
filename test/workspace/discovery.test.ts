import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';

const ONLY = ['--select', 'no-cpp-comments'];
const checked = (box, args = [], options = {}) =>
  box.json([...ONLY, ...args], options).files.map(({ path }) => path);
const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

test('follows .gitignore files, from a subfolder too, and says why it skips', () => {
  const box = sandbox({
    ...empty(
      '.git/HEAD',
      'a.c',
      'built.c',
      'out/b.c',
      'src/built.c',
      'src/c.h',
      'src/keep/built.c',
      'notes.txt',
    ),
    '.gitignore': 'built.c\n/out/\n',
    'src/keep/.gitignore': '!built.c\n',
  });
  expect(checked(box)).toEqual(['a.c', 'src/c.h', 'src/keep/built.c']);
  expect(checked(box, [], { cwd: 'src' })).toEqual(['c.h', 'keep/built.c']);
  expect(checked(box, ['**/*.c'])).toEqual(['a.c', 'src/keep/built.c']);
  expect(checked(box, ['built.c', 'out'])).toEqual(['built.c', 'out/b.c']);
  expect(box.run([...ONLY, '--verbose']).stderr).toContain(
    'skipped src/built.c: ignored by .gitignore\n',
  );
});

test('takes odd names as they are, not as globs', () => {
  const names = ['a b/(c).c', 'd[1].c', 'É.C'];
  const box = sandbox(empty(...names, 'd1.c'));
  expect(checked(box, names)).toEqual(names);
});

test('a glob may start in a folder whose name looks like a glob', () => {
  const box = sandbox(empty('old (1)/a.c', 'old 1/b.c', 'old (1)/!c.c'));
  expect(checked(box, [box.path('old (1)/?.c'), 'old (1)/!*.c'])).toEqual([
    'old (1)/!c.c',
    'old (1)/a.c',
  ]);
});

test("honours a Parrot checkout's own lists", () => {
  const long = `/* ${'x'.repeat(120)} */\n`;
  const box = sandbox({
    ...empty('ext/a.c', 'src/foreign.c', 'lib/Other/A.pm'),
    'lib/Parrot/Distribution.pm':
      'sub is_c_exemption {\n qw{ src/foreign.c };\n}\nsub get_perl_exemption_regexp {\n qw{ lib/Other/ };\n}\n',
    't/codingstd/linelength.t': '__DATA__\n# wide\nsrc/wide.c\n',
    'src/wide.c': long,
    'src/other.c': long,
  });
  const { files } = box.json(['--select', 'line-length']);
  expect(files.map(({ path, diagnostics }) => [path, diagnostics.length])).toEqual([
    ['lib/Parrot/Distribution.pm', 0],
    ['src/other.c', 1],
    ['src/wide.c', 0],
  ]);
});

test('ext/ is an ordinary folder elsewhere', () => {
  expect(checked(sandbox(empty('ext/a.c')))).toEqual(['ext/a.c']);
});

test.each([[[]], [['**/*']]])('links found by %j neither loop nor lead a fix outside', (args) => {
  const box = sandbox({ 'tree/a.c': '// a\n', 'outside/b.c': '// b\n' });
  symlinkSync('.', box.path('tree/loop'));
  symlinkSync('../outside', box.path('tree/folder'));
  symlinkSync('../outside/b.c', box.path('tree/file.c'));
  expect(checked(box, ['--fix', ...args], { cwd: 'tree' })).toEqual(['a.c']);
  expect(box.read('outside/b.c')).toBe('// b\n');
});

test('a file reached by two names is checked once', () => {
  const box = sandbox(empty('a.c'));
  symlinkSync('a.c', box.path('b.c'));
  expect(checked(box, ['.', 'a.c', 'b.c'])).toEqual(['a.c']);
});

test('a walk finds the settings and the roots that lie below its start', () => {
  const box = sandbox({
    'a.c': '// a\n',
    'off/deep/b.c': '// b\n',
    'off/.parrotlintrc': '{ "rules": { "no-cpp-comments": "off" } }',
    'parrot/lib/Parrot/Distribution.pm': '',
    'parrot/ext/c.c': '// c\n',
    'other/lib/d.pm': '',
    'other/ext/e.c': '// e\n',
  });
  const found = box
    .json([])
    .files.filter(({ diagnostics }) => diagnostics.some(({ rule }) => rule === 'no-cpp-comments'));
  expect(found.map(({ path }) => path)).toEqual(['a.c', 'other/ext/e.c']);
});
