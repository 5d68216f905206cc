import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/source/limits.js';
import { sandbox } from '../support/cli.js';
import { places } from '../support/places.js';

const ONLY = ['--select', 'no-cpp-comments,editor-coda'];
const COMMENTS = ['--select', 'no-cpp-comments'];
const WRITE = ['--write-baseline', 'old.json'];
const USE = ['--baseline', 'old.json'];
const CLEAN = { status: 0, found: [], stderr: '' };

function recorded(files, selection = COMMENTS) {
  const box = sandbox(files);
  expect(box.run([...selection, ...WRITE]).status).toBe(0);
  return box;
}

const entriesIn = (box) =>
  Object.entries(JSON.parse(box.read('old.json')).files).flatMap(([path, entries]) =>
    entries.map(({ rule, count }) => `${path} ${rule} ${count}`),
  );

test('is sorted, with one entry a line and no line numbers', () => {
  const box = sandbox({ 'b.c': '// z\n  //  a\n// z\n', 'a.c': '// a\n', 'good.c': '' });
  expect(box.run([...COMMENTS, ...WRITE])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'parrot-lint: recorded 4 findings in old.json\n',
  });
  const entry = (text, count) =>
    `      {"rule":"no-cpp-comments","level":"must","text":"${text}","count":${count}}`;
  expect(box.read('old.json').replace(/,"near":\[.*\]/g, '')).toBe(
    `{\n  "version": 1,\n  "files": {\n    "a.c": [\n${entry('// a', 1)}\n    ],\n` +
      `    "b.c": [\n${entry('// a', 1)},\n${entry('// z', 2)}\n    ]\n  }\n}\n`,
  );
});

test('hides old findings that moved or were respaced, and shows a new one', () => {
  const box = recorded({ 'a.c': 'int a; // a\nint b;\n' }, ONLY);
  expect(places(box, [...ONLY, ...USE])).toEqual(CLEAN);
  box.write('a.c', '\n\nint b;\n// new\n    int  a;   // a\nint last;\n');
  expect(places(box, [...ONLY, ...USE])).toEqual({ status: 1, found: ['a.c:4'], stderr: '' });
});

test.each([
  ['above', 'x;\n// a\ny;\nb;\n// a\nc;\n// a\nd;\n', 2],
  ['between', 'b;\n// a\nc;\nx;\n// a\ny;\n// a\nd;\n', 5],
  ['below', 'b;\n// a\nc;\n// a\nd;\nx;\n// a\n', 7],
])('picks out a copy of an old finding %s the others', (_, code, line) => {
  const box = recorded({ 'a.c': 'b;\n// a\nc;\n// a\nd;\n' });
  box.write('a.c', code);
  expect(places(box, [...COMMENTS, ...USE]).found).toEqual([`a.c:${line}`]);
});

test('says how many entries are no longer needed, and drops them when written again', () => {
  const box = recorded({ 'a.c': '// a\n// a\n', 'b.c': '// b\n', 'c.c': '// c\n' });
  box.write('a.c', '// a\n');
  rmSync(box.path('b.c'));
  expect(places(box, [...COMMENTS, ...USE, 'a.c'])).toEqual({
    ...CLEAN,
    stderr:
      'parrot-lint: old.json: 2 recorded findings no longer needed; update it with --write-baseline\n',
  });
  box.run([...COMMENTS, ...WRITE, 'a.c']);
  expect(entriesIn(box)).toEqual(['a.c no-cpp-comments 1', 'c.c no-cpp-comments 1']);
});

test('keeps the entries of rules that a run left out', () => {
  const box = recorded({ 'a.c': '// a\n' }, ONLY);
  expect(places(box, [...COMMENTS, ...USE])).toEqual(CLEAN);
  box.run([...COMMENTS, ...WRITE]);
  expect(entriesIn(box)).toEqual(['a.c editor-coda 1', 'a.c no-cpp-comments 1']);
});

test('works from another folder', () => {
  const box = recorded({ 'src/a.c': '// a\n' });
  expect(places(box, [...COMMENTS, '--baseline', '../old.json'], { cwd: 'src' })).toEqual(CLEAN);
});

describe('loads', () => {
  const entry = { rule: 'no-cpp-comments', level: 'must', text: '// café', count: 1 };
  const text = JSON.stringify({ version: 1, files: { 'é.c': [entry] } }, undefined, 2);
  const large = text + ' '.repeat(LIMITS.fileBytes);
  test.each([
    ['with a byte-order mark', () => Buffer.from(`\ufeff${text}`)],
    ['as UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['as Latin-1', () => Buffer.from(text, 'latin1')],
    ['with CRLF', () => text.replaceAll('\n', '\r\n')],
    ['with CR', () => text.replaceAll('\n', '\r')],
    ['when larger than a source may be', () => Buffer.from(`\ufeff${large}`)],
    ['when large and UTF-16', () => Buffer.from(`\ufeff${large}`, 'utf16le').swap16()],
    ['when large and Latin-1', () => Buffer.from(large, 'latin1')],
  ])('%s', (_, content) => {
    const box = sandbox({ 'old.json': content(), 'é.c': '// café\n// new\n' });
    expect(places(box, [...COMMENTS, ...USE])).toMatchObject({ found: ['é.c:2'], stderr: '' });
  });
});

test.each([
  [undefined, 'no such file; make it with --write-baseline'],
  ['', 'not a baseline: Unexpected end of JSON input'],
  ['int\nmain(void);\n', 'not a baseline: it is not JSON'],
  ['[]', 'not a baseline: it needs "version": 1 and "files"'],
  ['{\n<<<<<<< HEAD\n', 'not a baseline: it holds a merge conflict'],
  ['{"version":1,"files":{"a.c":[{}]}}', 'not a baseline: an entry for a.c is malformed'],
  [
    '{"version":2}',
    'a baseline of version 2, and this parrot-lint reads only version 1; upgrade it',
  ],
])('%j is refused before any file is touched', (content, message) => {
  const box = sandbox({ 'a.c': '// a\n', ...(content !== undefined && { 'old.json': content }) });
  expect(box.run(['--fix', ...USE])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `parrot-lint: old.json: ${message}\n`,
  });
  expect(box.read('a.c')).toBe('// a\n');
});

test('is never written over another kind of file', () => {
  const box = sandbox({ 'a.c': '// a\n' });
  expect(box.run(['--write-baseline', 'a.c'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^parrot-lint: a\.c: not overwritten: not a baseline: .*\n$/),
  });
  expect(box.read('a.c')).toBe('// a\n');
});

test('a folder after --write-baseline is told where to go', () => {
  expect(sandbox({ 'src/a.c': '// a\n' }).run(['--write-baseline', 'src'])).toMatchObject({
    status: 2,
    stderr:
      'parrot-lint: src: not overwritten: it is a folder; to record its findings, name it before --write-baseline\n',
  });
});
