import { expect, test } from 'vitest';
import { signaturesOf } from '../../src/languages/c/declarations.js';
import { documentOf, lint, memoryProject } from '../support/engine.js';

const cOf = (code, files = {}, path = 'a.c') => documentOf(code, path, {}, memoryProject(files)).c;
const either = (one, other) => `#if A\n#define M ${one}\n#else\n#define M ${other}\n#endif\n`;

test.each([
  ['#define M static\n', 'static'],
  ['#define I __inline__\n#define M static I __attribute__((cold))\n', 'static'],
  [either('static', 'extern'), 'attribute'],
  [either('const', ''), 'attribute'],
  ['#define M(type) extern type __stdcall\n', 'type'],
  ['#define M unsigned long\n', 'type'],
  ['#define M(n) case n:\n', 'statement'],
  [either('lock();', ''), 'statement'],
  ['#define M * 1024\n', 'suffix'],
  [either('static', 'int'), undefined],
  ['#define M N\n#define N M\n', undefined],
  ['/* #define M static */\n', undefined],
])('%j is of the kind %s', (header, kind) => {
  expect(cOf('#include "a.h"\n', { 'a.h': header }).macros.kindOf('M')).toBe(kind);
});

test.each([
  '#define local static\nlocal int f(void) { return 1; }',
  '#define local static\nlocal const Code FAR table[] = { 1 };',
  '#define my_const const\nvoid f(void) { my_const Byte *p = (my_const Byte FAR *)q; }',
  'void f(void) { p = (struct state FAR *)q; }',
  'struct __attribute__((packed)) Head { int a; };',
  'typedef struct ALIGNED(8) { int a; } __attribute__((packed)) Head;',
  'struct Pad { int :3; Word :5; };',
  '#define api(type) extern type\napi(int) f(void);',
  'extern int f OF((int a, char *b));',
  'EXPORT(void, f, (Box *box, int size));',
  'extern int RENAMED(f, (int a), f64);',
  'static HANDLER(void, on_exit, (int code)) { stop(); }',
  'Result (WINAPI *handler)(int a);',
  '__extension__ typedef long long Wide;',
  'int n = 64 KB;',
  '#define KB * 1024\nint n = size KB + (a + 1) KB;',
  'char *s = TEXT("a") TEXT("b");',
  'enum e { LIST(AS_NAME) LAST };',
  'enum e { OLD DEPRECATED = 1,\nNEW = 2\nALSO(NEWER) };',
  '#define ROW(n) { n },\nRow rows[] = { ROW(1) ROW(2) { 0 } };',
  '#define on(n) case n:\nvoid f(void) { switch (a) { on(1) run(); } }',
])('%j is parsed', (code) => {
  expect(lint(`${code}\n`, 'unparsed-code')).toEqual([]);
});

test.each(['local int f(void);', `${either('static', '1')}#define local M\nlocal int f(void);`])(
  'a word of unknown meaning is not guessed at in %j',
  (code) => expect(lint(`${code}\n`, 'unparsed-code')).toHaveLength(1),
);

test.each([
  ['#define local static\n', true],
  ['#if A\n#define local static\n#else\n#define local\n#endif\n', false],
])('after %j a `local` function is static: %s', (header, isStatic) => {
  const { tree } = cOf('#include "a.h"\nlocal int f(void) { }\n', { 'a.h': header });
  expect(tree.items.flatMap(signaturesOf)).toMatchObject([{ name: { text: 'f' }, isStatic }]);
});

test('a header may use a macro that its includer defines', () => {
  const files = { 'a.c': '#define local static\n#include "t.h"\n' };
  expect(cOf('local const int table[] = { 1 };\n', files, 't.h').tree.unparsed).toEqual([]);
});

test('a header may hold only the items of a table', () => {
  expect(cOf('ONE, TWO,\nTHREE,\n', {}, 't.h').tree.unparsed).toEqual([]);
});

test('a function that returns a struct has no members', () => {
  const { tree } = cOf('struct Head ATTR f(void) { run(); }\nstruct Head g(void) { run(); }\n');
  expect(tree.items.map(({ type }) => type)).toEqual(Array(2).fill('function_definition'));
});

test.each(['CONST Box *box', 'Box CONST *box', 'Box *box'])(
  '`const-parameter` reads %j',
  (parameter) => {
    const code = `#define CONST const\nstatic int f(${parameter}) { return box->size; }\n`;
    expect(lint(code, 'const-parameter')).toHaveLength(parameter.includes('CONST') ? 0 : 1);
  },
);

test('a variable that only a hidden macro names is not taken to be unused there', () => {
  const body = 'Box *p = get();\nRow rows[] = { ROW(p) { 0 } };\nif (a) { use(p); }';
  const code = `#define ROW(n) { n++ },\nvoid f(void) {\n${body}\n}\n`;
  expect(lint(code, ['const-pointer', 'innermost-scope'])).toEqual([]);
});

test.each(['#define API(type) type\n', ''])(
  'after %j, `API(int)` above a name is its type',
  (lead) => {
    const { tree } = cOf(`${lead}API(int)\npeek(Box *box);\n`);
    expect(tree.items.flatMap(signaturesOf)).toMatchObject([{ name: { text: 'peek' } }]);
  },
);
