import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { uriOf } from '../src/report/sarif.js';
import { typedWord } from '../src/source/shell.js';
import { rootedGlob } from '../src/workspace/discovery/glob.js';

// These need no Windows. `.ci/wine` runs the command itself on Windows' Node.

const FOLDERS = ['C:\\p', 'C:\\p\\src', 'D:\\Work (old)', '\\\\host\\share\\q'];

test.each([
  ['src\\*.c', 'C:\\p\\src', '*.c'],
  ['.\\src\\*.c', 'C:\\p\\src', '*.c'],
  ['..\\p\\src/*.c', 'C:\\p\\src', '*.c'],
  ['C:\\p\\src\\*.c', 'C:\\p\\src', '*.c'],
  ['\\p\\**\\gc\\*.c', 'C:\\p', '**/gc/*.c'],
  ['{src,lib}\\*.c', 'C:\\p', '{src,lib}/*.c'],
  ['D:\\Work (old)\\*.c', 'D:\\Work (old)', '*.c'],
  ['\\\\host\\share\\q\\*.c', '\\\\host\\share\\q', '*.c'],
])('the glob %s', (given, folder, pattern) => {
  const exists = (path) => [...FOLDERS, 'C:\\'].includes(path);
  expect(rootedGlob(given, 'C:\\p', exists, win32)).toEqual({ folder, pattern });
});

test.each([
  ['src/a b.c', 'src/a%20b.c'],
  ['src\\missing.c', 'src/missing.c'],
  ['D:/q/a b.c', 'file:///D:/q/a%20b.c'],
  ['//host/share/a.c', 'file://host/share/a.c'],
])('in SARIF, %s is %s', (path, uri) => {
  expect(uriOf(path, true)).toBe(uri);
});

test('elsewhere, a colon and a backslash are parts of a name', () => {
  expect(uriOf('D:/a\\b.c', false)).toBe('D%3A/a%5Cb.c');
});

test.each([
  ['--fix', '--fix'],
  ['src\\*.c', '"src\\*.c"'],
  ["it's here", '"it\'s here"'],
  ['layout,naming', '"layout,naming"'],
  ['my src\\', '"my src\\\\"'],
])('the word %s is typed as %s', (word, typed) => {
  expect(typedWord(word, true)).toBe(typed);
});
