import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';

const FOLDER = '.parrot-lint-cache';
const header = (guard, name) =>
  `#ifndef ${guard}\n#define ${guard}\nextern int ${name};\n#endif /* ${guard} */\n`;
const FILES = {
  'a.h': header('PARROT_A_GUARD', 'a'),
  'b.h': header('PARROT_B_GUARD', 'b'),
  'c.c': '// c\n',
  'd.pir': '.sub d\n',
};

const cacheFile = (box) =>
  `${FOLDER}/${readdirSync(box.path(FOLDER)).find((name) => name !== '.gitignore')}`;

function expectSameAsUncached(box, args = []) {
  const { stdout, stderr, status } = box.run(['--no-cache', ...args]);
  expect(stdout).not.toBe('');
  expect(box.run(['--cache', ...args])).toMatchObject({ stdout, stderr, status });
  return stdout;
}

test('output is the same with any number of threads', () => {
  const box = sandbox(
    Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`f${n}.c`, `int a${n}; // b\n`])),
  );
  const [one, ...others] = ['1', '2', '5'].map((jobs) => box.run(['--jobs', jobs]).stdout);
  expect(one).toContain('300 files checked');
  expect(others).toEqual([one, one]);
});

test('a second run checks nothing anew', () => {
  const box = sandbox(FILES);
  expectSameAsUncached(box);
  const { ino } = statSync(box.path(cacheFile(box)));
  expectSameAsUncached(box);
  expect(statSync(box.path(cacheFile(box))).ino).toBe(ino);
});

test.each([
  ['the file', (box) => box.write('c.c', '/*c*/')],
  ['the configuration', (box) => box.write('.parrotlintrc', '{ "rules": { "structure": "may" } }')],
  ['another header', (box) => box.write('a.h', header('PARROT_B_GUARD', 'a'))],
  ['the set of files', (box) => box.write('sub/e.h', header('PARROT_B_GUARD', 'e'))],
])('a change to %s is seen', (_, change) => {
  const box = sandbox(FILES);
  const before = expectSameAsUncached(box, ['b.h', 'c.c']);
  change(box);
  expect(expectSameAsUncached(box, ['b.h', 'c.c'])).not.toBe(before);
});

test('other options and --fix do not take its results', () => {
  const box = sandbox(FILES);
  expectSameAsUncached(box);
  expectSameAsUncached(box, ['--level', 'must']);
  expectSameAsUncached(box, ['--diff']);
  expectSameAsUncached(box, ['--diff']);
  box.run(['--cache', '--fix']);
  expect(box.read('c.c')).toContain('/* c */');
});

test.each([
  ['cut short', (text) => text.slice(0, -20)],
  ['altered', (text) => text.replace('Write this', 'Wrong this')],
  ['from another build', (text) => `0${text}`],
  ['empty', () => ''],
])('a cache that is %s is ignored', (_, damage) => {
  const box = sandbox(FILES);
  expectSameAsUncached(box);
  const sound = box.read(cacheFile(box));
  box.write(cacheFile(box), damage(sound));
  expectSameAsUncached(box);
  expect(box.read(cacheFile(box))).toBe(sound);
});

test('a file behind a link is checked once the settings there no longer ignore it', () => {
  const box = sandbox({ 'real/a.c': '// a\n', 'real/.parrotlintrc': '{ "ignore": ["a.c"] }' });
  symlinkSync('real/a.c', box.path('link.c'));
  const checked = () => box.json(['--cache', 'link.c']).summary.files;
  expect([checked(), checked()]).toEqual([0, 0]);
  box.write('real/.parrotlintrc', '{}');
  expect(checked()).toBe(1);
});

test('its own folder is not counted among the skipped', () => {
  const box = repository(FILES);
  const summaries = [1, 2].map(() => box.json(['--cache']).summary);
  expect(summaries.map(({ skipped }) => skipped)).toEqual([0, 0]);
});

test('a cache that cannot be written is no error', () => {
  const box = sandbox({ ...FILES, [FOLDER]: 'a file is in the way' });
  expectSameAsUncached(box);
});

test('runs at once leave a sound cache', async () => {
  const box = sandbox(FILES);
  const start = () => spawn(process.execPath, [CLI, '--cache'], { cwd: box.root, stdio: 'ignore' });
  const exits = await Promise.all([start(), start(), start()].map((child) => once(child, 'exit')));
  expect(exits.map(([status]) => status)).toEqual([1, 1, 1]);
  const { ino } = statSync(box.path(cacheFile(box)));
  expectSameAsUncached(box);
  expect([statSync(box.path(cacheFile(box))).ino, readdirSync(box.path(FOLDER)).length]).toEqual([
    ino,
    2,
  ]);
});

test.each([
  ['a header makes a string', 'str.h', '#define SHOW(x) #x\n'],
  [
    'an includer makes a string',
    'use.c',
    '#include "set.h"\n#define S(x) #x\nchar *s = LIST(S);\n',
  ],
  ['a use gives a type', 'use.c', '#include "set.h"\nPOINTER(char, p);\n'],
  ['a header defines a keyword', 'str.h', '#define local static\n'],
])('it is seen when %s', (_, path, text) => {
  const box = sandbox({
    'str.h': '#define SHOW(x) (x)\n',
    'set.h': '#define LIST(X) X(a-b)\n#define POINTER(t, n) t * n\n',
    'show.c': '#include "str.h"\nlocal int n = SHOW(a-b);\n',
    'use.c': '#include "set.h"\n',
  });
  const args = ['--select', 'operator-spacing,macro-arg-parens,unparsed-code', 'set.h', 'show.c'];
  const before = expectSameAsUncached(box, args);
  box.write(path, text);
  expect(expectSameAsUncached(box, args)).not.toBe(before);
});
