import { describe, expect, test, vi } from 'vitest';
import { isSpaceMeaningful } from '../../src/languages/c/meaningful-space.js';
import { documentOf, lint, memoryProject, runFix } from '../support/engine.js';

const SPACING = ['operator-spacing', 'comma-spacing', 'paren-spacing', 'call-spacing'];
const STR = '#define STR(x) #x\n#define XSTR(x) STR(x)\n';
const files = { 'str.h': STR };
const using = (header, code) => `#include "${header}"\n${code}\n`;

/** A rule that knows no better than to space every `-`. */
const reckless = {
  id: 'reckless',
  level: 'must',
  languages: ['c'],
  create: ({ report }) => ({
    tokens: {
      '-'(at) {
        if (at.previous.end < at.start) return;
        const edits = [{ start: at.start, end: at.end, text: ' - ' }];
        report({ at, message: 'Space it', fix: { safety: 'safe', edits } });
      },
    },
  }),
};

describe('spacing that ends up in a string is neither reported nor changed', () => {
  test.each([
    ['an argument', `${STR}char *s = STR(utf-8);\n`],
    ['a chain', `${STR}#define SHOW(a, b) f(a, XSTR(b))\nchar *s = SHOW(1, utf-8);\n`],
    ['a constant that is passed on', `${STR}#define SET utf-8\nchar *s = XSTR(SET);\n`],
    ['a chain of constants', `${STR}#define A utf-8\n#define B A\nchar *s = XSTR(B);\n`],
    ['an include', `${STR}#define CONF my-sys/types.h\n#include XSTR(CONF)\n`],
    ['an include in angle brackets', '#define SYS(x) <x.h>\n#include SYS(my-types)\n'],
    ['a list', `${STR}#define OPTS(X) X(dry-run)\nchar *s = OPTS(STR);\n`],
    ['a list of a fixed macro', '#define OPTS X(dry-run)\n#define X(a) #a\nchar *s = OPTS;\n'],
    ['another name', `${STR}#define S STR\nchar *s = S(utf-8);\n`],
    ['a pasted name', `${STR}#define CAT(a, b) a ## b\nchar *s = CAT(S, TR)(utf-8);\n`],
    ['variable arguments', '#define ALL(...) #__VA_ARGS__\nchar *s = ALL(a,utf-8);\n'],
    ['one of two definitions', '#if A\n#define S(x) 0\n#else\n#define S(x) #x\n#endif\nS(a-b)\n'],
    ['within an assertion', `${STR}void f(void) { assert(is(STR(utf-8))); }\n`],
    [
      'a constant named for assertions',
      `${STR}#define ASSERT_H my-assert.h\n#include XSTR(ASSERT_H)\n`,
    ],
    [
      "an includer's macro that is named like one of Parrot's",
      'char *s = STRING_OF(utf-8);\n',
      { path: 'set.h', files: { 'a.c': '#define STRING_OF(a) #a\n#include "set.h"\n' } },
    ],
    ['a macro from a header', using('str.h', 'char *s = STR(utf-8);'), { files }],
    [
      'a header in a folder of its own',
      using('str.h', 'char *s = quote(utf-8);'),
      { files: { 'util/str.h': '#define quote(x) #x\n' } },
    ],
    [
      'a constant that a header quotes',
      '#define SET utf-8\n#include "use.h"\n',
      { files: { 'use.h': `${STR}char *s = XSTR(SET);\n` } },
    ],
    [
      "a header's constant that its includer quotes",
      '#define SET utf-8\n',
      { path: 'set.h', files: { 'a.c': using('set.h', `${STR}char *s = XSTR(SET);`) } },
    ],
    [
      "a header's list that its includer quotes",
      '#ifndef X\n#define X(a) a\n#endif\nX(dry-run)\n',
      { path: 'list.h', files: { 'a.c': '#define X(a) #a,\n#include "list.h"\n' } },
    ],
    ['a macro of a missing header', using('gone.h', 'char *s = QUOTE(utf-8);')],
    [
      'a configured macro',
      '#define SET a-b\nchar *s = lib_quote(utf-8), *t = lib_quote(SET);\n',
      { macros: { stringifiers: ['lib_q*'] } },
    ],
    [
      "a header's constant that a configured macro quotes",
      '#define SET utf-8\n',
      {
        path: 'set.h',
        macros: { stringifiers: ['lib_q*'] },
        files: { 'a.c': using('set.h', 'char *s = lib_quote(SET);') },
      },
    ],
  ])('%s', (_, code, setup = {}) => {
    expect(lint(code, SPACING, setup)).toEqual([]);
    expect(lint(code, [reckless], setup)).not.toEqual([]);
    expect(runFix(code, [reckless], setup).text).toBe(code);
  });
});

describe('other spacing is fixed', () => {
  test.each([
    ['an argument that is not quoted', `${STR}#define S(a, b) f(a, #b)\nint n = S(n-1, x);\n`],
    ['a constant whose name is quoted', `${STR}#define N n-1\nchar *s = STR(N);\n`],
    ['a list that is not quoted', `${STR}#define L(X) X(n-1)\n#define V(a) a\nint n = L(V);\n`],
    ['an assertion', '#define MY_ASSERT(x) fail(#x)\nvoid f(void) { MY_ASSERT(n-1); }\n'],
    ['an absent system header', '#include <gone.h>\nint n = GONE(n-1);\n'],
    ["Parrot's absent headers", using('parrot/parrot.h', 'int n = GONE(n-1);')],
    ['an absent config.h', using('config.h', 'int n = GONE(n-1);')],
    ['a function of a missing header', using('gone.h', 'int n = gone(n-1);')],
    [
      'a definition in a comment',
      using('a.h', 'int n = s(n-1);'),
      { files: { 'a.h': '/* #define s(x) #x */' } },
    ],
    [
      "the rest of a header's list",
      '#define L(X) X(dry-run, n-1)\n',
      { path: 'l.h', files: { 'a.c': using('l.h', '#define S(a, b) #a\nchar *s = L(S);') } },
    ],
  ])('%s', (_, code, setup = {}) => {
    expect(runFix(code, SPACING, setup).text).toBe(code.replace('n-1', 'n - 1'));
  });
});

test('no unsafe fix changes the tokens of a string', () => {
  const code = '#define CHECK(x) check(x, #x)\nvoid f(void) { CHECK(!strcmp(a, b)); }\n';
  expect(runFix(code, 'strcmp-test', { unsafe: true }).text).toBe(code);
});

test('macros that are too many to follow count as making a string', () => {
  const levels = Array.from({ length: 40 }, (_, n) => `#define M${n + 1}(x) M${n}(x) M${n}(x)\n`);
  const code = `#define M0(x) f(#x)\n${levels.join('')}int n = M40(1) + f(M40(1), n-1);\n`;
  expect(runFix(code, [reckless]).text).toBe(code);
});

test('a source file reads only its own headers, and only for a token in a call', () => {
  const project = memoryProject({ ...files, 'other.h': '' });
  const [read, search] = [vi.spyOn(project, 'read'), vi.spyOn(project, 'search')];
  const { c } = documentOf(using('str.h', 'int n = a-b, m = STR(a-b);'), 'a.c', {}, project);
  const [plain, quoted] = c.tokens.filter(({ text }) => text === '-');
  expect(isSpaceMeaningful(c, plain)).toBe(false);
  expect(read).not.toHaveBeenCalled();
  expect(isSpaceMeaningful(c, quoted)).toBe(true);
  expect(read.mock.calls).toEqual([['str.h']]);
  expect(search).not.toHaveBeenCalled();
});
