import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/cli.js';
import { ENV, repository } from '../support/git.js';
import { BAD, bad, ONLY, search } from '../support/search.js';

const preload = JSON.stringify(join(REPOSITORY, 'test/support/ignore-case.cjs'));
const options = { env: { ...ENV, NODE_OPTIONS: `--require ${preload}` } };

test('files, folders and globs get the spelling that the disk has', () => {
  const box = repository(bad('src/tally.c', 'lib/a.c', 'inc/b.h', 'caf\u00e9.c'));
  const typed = ['src/Tally.c', 'LIB', 'Inc/*.h', 'cafe\u0301.c'];
  expect(search(box, typed, options).checked).toEqual([
    'caf\u00e9.c',
    'inc/b.h',
    'lib/a.c',
    'src/tally.c',
  ]);
});

test('--since and --staged find the changes', () => {
  const box = repository({ 'src/a.c': 'int a;\n' });
  box.stage(bad('src/a.c'));
  expect(search(box, ['--since', 'HEAD', 'Src'], options).checked).toEqual(['src/a.c']);
  expect(search(box, ['--staged', 'Src/A.c'], options).checked).toEqual(['src/a.c']);
});

test('`ignore` holds for a file and for standard input', () => {
  const box = repository({ ...bad('attic/old.c'), '.parrotlintrc': '{ "ignore": ["attic/"] }' });
  expect(search(box, ['--fix', 'Attic/old.c'], options).notes).toEqual([
    'skipped attic/old.c: ignored by .parrotlintrc',
  ]);
  const args = [...ONLY, '--fix', '--stdin-filename', 'Attic/new.c'];
  expect(box.run(args, { ...options, input: BAD }).stdout).toBe(BAD);
});

test('on a disk that minds case, another spelling is another file', () => {
  const box = repository(bad('tally.c', 'TALLY.C'));
  expect(search(box, ['Tally.c'])).toEqual({
    checked: [],
    notes: ['Tally.c: no such file or folder'],
  });
});
