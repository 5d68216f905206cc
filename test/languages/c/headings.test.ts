import { expect, test } from 'vitest';
import { headingsOf } from '../../../src/languages/c/recognize/headings.js';
import { documentOf } from '../../support/engine.js';

const headings = (code, path?) =>
  headingsOf(documentOf(code, path).c).map(
    ({ role, name, start, end }) => `${role} ${name.text}: ${code.slice(start, end)}`,
  );

test.each([
  ['int a;\nPARROT_HOT\nint *\nf(void)\n{ if (a) {} }', ['function f: PARROT_HOT\nint *\nf(void)']],
  ['DECLARE(a)\nint f(void) {}', ['function f: int f(void)']],
  ['MARK\n\nint f(void) {}', ['function f: int f(void)']],
  ['void (*f(int a))(void) {}', ['function f: void (*f(int a))(void)']],
  ['int f(a, b) int a; char *b; {}', ['function f: int f(a, b)']],
  ['#if A\nint f(int a)\n#else\nint f(a) int a;\n#endif\n{}', ['function f: int f(int a)']],
  ['extern "C" {\nint f(void) {}\n}', ['function f: int f(void)']],
  [
    '#if A\nint f(int a)\n#else\nint f(long a)\n#endif\n{}',
    ['function f: int f(int a)', 'function f: int f(long a)'],
  ],
  [
    '#if A\nint f(int a) {\n#else\nint f(long a) {\n#endif\nif (a) {}\n}',
    ['function f: int f(int a)', 'function f: int f(long a)'],
  ],
  ['int f(void);\nTEST(a) {}\nWRAP(a)\nstruct b { int c; };\n#define G(a) g(a) {}\n', []],
  ['int a[] = { F(1), 2 };\nstruct __attribute__((packed)) { int b; } c;', []],
])('the headings of %j', (code, expected) => {
  expect(headings(code)).toEqual(expected);
});

test('tells members and ops from functions', () => {
  const pmc = 'pmclass A {\n    VTABLE void init() :no_wb {}\n}\nint f(void) {}';
  expect(headings(pmc, 'a.pmc')).toEqual([
    'member init: VTABLE void init()',
    'function f: int f(void)',
  ]);
  expect(headings('inline op a(in INT) :base,flow {}\n', 'a.ops')).toEqual([
    'op a: inline op a(in INT)',
  ]);
});
