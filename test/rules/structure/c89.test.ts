import { expect } from 'vitest';
import { inFunction, inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('c89', {
  valid: [
    `#define CURSOR(n) Node * const (n)\n${inFunction('CURSOR(at) = first();\nint a;').code}`,
    inFunction('CURSOR(at) = first();\nint a;'),
    inFunction('ASSERT_ARGS(f)\nint a;\nf();\n{ int b; }'),
    inFunction('DECL_CONST_CAST;\ndTHX;\nDECLARE(a);\nint b;'),
    inFunction('PMC *(*load)(PARROT_INTERP);\nint a;'),
    inFunction('PARROT_INTERP = other;\nint a;'),
    inFunction('#ifdef TRACE\nf();\n#endif\nint a;'),
    inFunction('puts("long long inline"); /* _Bool */'),
    '#ifdef HAS_LONG_LONG\nlong long a;\n#  define M(...) 0\n#endif\n',
    '#define inline\nstatic inline int f(int n, ...);\nlong int a;\n',
    { path: 'config/auto/sizes/test_c.in', code: 'long long a;\n' },
    { path: 'src/platform/win32/time.c', code: 'long long a;\n' },
    { path: 'include/atomic/gcc_ppc.h', code: 'inline int f(void);\n' },
    { path: 'feature_h.in', code: '#perl\nprint $inline, inline;\n' },
    inMethod('UNUSED(INTERP);\nint a;'),
    inOp('int a = $1;'),
  ],
  invalid: [
    {
      code: `#define SIZE(n) (n)->size\n${inFunction('SIZE(p) = 1;\nint a;').code}`,
      findings: ['int a;'],
    },
    { ...inFunction('PMC_data(p) = NULL;\nint a;'), findings: ['int a;'] },
    { ...inFunction('a = 1;\nint b;'), findings: ['int b;'] },
    { ...inFunction('PARROT_ASSERT(a);\nPMC *b = c;'), findings: ['PMC *b = c;'] },
    { ...inFunction('*a = 1;\ntypedef int B;'), findings: ['typedef int B;'] },
    { ...inFunction('switch (a) { case 1: f(); int b; }'), findings: ['int b;'] },
    { ...inFunction('f((Point){ 1, 2 });'), findings: ['(Point){ 1, 2 }'] },
    { ...inMethod('SELF.push(a);\nint b;'), findings: ['int b;'] },
    { ...inOp('$1 = 0;\nint b;'), findings: ['int b;'] },
    { code: 'Point p = { .x = 1 };\nint a[] = { [2] = 1 };\n', findings: ['.x', '[2]'] },
    { code: '#define LOG(f, ...) g(f, __VA_ARGS__)\n', findings: ['...'] },
    {
      code: 'static inline _Bool f(unsigned long long n);\n',
      findings: ['inline', '_Bool', 'long long'],
    },
    {
      path: 'a.h',
      code: '#ifndef A_GUARD\n#define A_GUARD\n#define WIDE long long\n#endif\n',
      findings: ['long long'],
    },
    { path: 'src/platform/generic/time.c', code: 'long long a;\n', findings: ['long long'] },
  ],
});

testRule('c89', {
  invalid: [
    ['int', 'a macro that can be empty'],
    ['INTVAL', '`PARROT_INLINE`'],
  ].map(([type, advice]) => ({
    code: `static inline ${type} f(void) { }\n`,
    findings: [{ message: `Use ${advice}: C89 has no \`inline\`` }],
  })),
});

const marking = (statements, ...findings) => ({ ...inFunction(statements), findings });
const withParameter = (statements) => `int\nf(int n, Box *p)\n{\n${statements}\n}\n`;

testRule('c89', {
  valid: [
    'int inline, *restrict;\nint f(void) { return inline * 2 + *restrict; }\n',
    'long a = 0x1bL, b = 0xb101, c = 10UL;\ndouble d = 1e+10;\nchar *s = "\\\\u", *t = L"a";\n',
    `char *s = "${'\\n'.repeat(509)}";\n`,
    'struct a { int n[2]; struct { int x; } b; union c d; };\nextern int e[];\nint f(int g[]);\n',
    `enum { size = 4 };\n${withParameter('char a[size], b[sizeof n], c[LEN(n)], d[sizeof (*p)];')}`,
    `#define len(x) sizeof (x)\n${withParameter('char a[len(n)], b[offsetof(Box, n)];')}`,
    `int t[4];\nint g(void);\n${withParameter('static int s;\nBox a = { t, &t[1], &s, g, NULL, A | B, "a" };')}`,
    `struct { int m[2]; } t;\n${withParameter('int *a[] = { t.m };\nBox b = *p;')}`,
    'int n;\n#define MAKE(n) { int a[n], b[] = { n }; }\n',
    `#define LOCAL(n) int n\n${inFunction('LOCAL(a);\nint b;').code}`,
    {
      path: 'a.pmc',
      code: `#define UNUSED(a) (void)(a);\n${inMethod('UNUSED(INTERP)\nint a;').code}`,
    },
    {
      code: '#include "compat.h"\nconst char *s = __func__;\nstatic inline int f(char *restrict p);\n',
      files: { 'src/compat.h': '#define __func__ "?"\n#define inline\n#define restrict\n' },
    },
    {
      path: 'wide.h',
      code: 'long long a;\n',
      files: { 'a.c': '#if W\n#include "wide.h"\n#endif\n' },
    },
    '#ifdef A\n#define T(...) 1\n#elif B\n#define T(...) 2\n#endif\n',
    '#ifdef A\n#define T(...) 1\n#else\nlong long a;\n#endif\n',
    '#ifdef A\n#ifdef B\nlong long a;\n#else\nlong long b;\n#endif\n#endif\n',
    '#if 1LL\n#endif\n',
    '#define RETRY(setup) { f(); setup count = 0; }\n',
    'enum a { A = 0x7fffffff, B = 017777777777 };\n#define CELL [0].next\n#define SIZES [2][3]\nint c = d[e[0]];\n',
  ],
  invalid: [
    { code: withParameter('char a[n], b[p->size + 1];'), findings: ['n', 'p->size + 1'] },
    {
      code: 'const int n = 4;\nvoid f(char *s) { char a[n], b[strlen(s)]; }\n',
      findings: ['n', 'strlen(s)'],
    },
    {
      code: withParameter('int a[] = { 1, n, -p->x };\nint *b[] = { &n };'),
      findings: ['n', '-p->x', '&n'],
    },
    {
      code: `int g(void), t[2];\n${withParameter('int a[][1] = { { g() }, { t[0] } };')}`,
      findings: ['g()', 't[0]'],
    },
    {
      code: 'long a[] = { 1LL, 2ull, 0b101, 0x1.8p1 };\n',
      findings: ['1LL', '2ull', '0b101', '0x1.8p1'],
    },
    { code: 'char *a = u8"a", *b = "\\u00e9";\n', findings: ['u8', '"\\u00e9"'] },
    {
      name: 'joined strings of 510 characters',
      code: `char *s = "${'a'.repeat(500)}"\n    "${'b'.repeat(10)}";\n`,
      findings: [{ line: 1, message: expect.stringContaining('509') }],
    },
    marking('puts(__func__);\nM(a, , b);', '__func__', ','),
    marking('Box a = {};', '{}'),
    marking('va_start(args, n);\nint a;', 'int a;'),
    { code: withParameter('return sizeof (int [n]);'), findings: ['n'] },
    { code: '[[noreturn]] void f(int a[*]);\n', findings: ['[[noreturn]]', '*'] },
    {
      code: 'enum a : short { A };\nenum b { B = 0x80000000u };\n',
      findings: [':', '0x80000000u'],
    },
    { code: '#define NAME(op) [op] = #op,\n', findings: ['[op]'] },
    marking('f();\nstruct a { int n; };', { line: 5 }),
    marking('EACH(p) { f(); }\nint a;', 'int a;'),
    marking('#ifdef A\nf();\n#endif\n*p = 0;\nint a;', 'int a;'),
    { code: 'struct a { int n; char text[]; };\n', findings: ['text[]'] },
    {
      code: 'struct a {\n    union {\n        int n;\n    };\n};\n',
      findings: [{ line: 4, text: '}' }],
    },
    {
      code: '_Noreturn void f(char * restrict s, int a[static 2]);\n_Static_assert(1, "a");\n',
      findings: ['_Noreturn', 'restrict', 'static', '_Static_assert'],
    },
    {
      code: `#define STOP(n) do { exit(n); } while (0)\n#define QUIT STOP(1)\n${inFunction('QUIT;\nint a;').code}`,
      findings: ['int a;'],
    },
    {
      code: '#ifdef DEBUG\n#define TRACE(...) say(__VA_ARGS__)\n#else\n#define TRACE(...)\n#endif\n',
      findings: ['...', '...'],
    },
    { code: '#if 0\nlong long a;\n#else\nlong long b;\n#endif\n', findings: [{ line: 4 }] },
    {
      code: '#if A\nlong long a;\n#else\n#if B\nlong long b;\n#else\nlong long c;\n#endif\n#endif\n',
      findings: [{ line: 2 }, { line: 5 }, { line: 7 }],
    },
    {
      code: '#define AT(x) ((Point){ x, 0 })\n#define EACH(n) for (int i = 0; i < (n); i++)\n#define ORIGIN { .x = 0 }\n',
      findings: ['(Point){ x, 0 }', 'int i = 0;', '.x'],
    },
    {
      code: '#define GETTER(name) static int get_##name(void) { f(); int a = 1; return a; }\n',
      findings: ['int a = 1;'],
    },
  ],
});

const below = (top, statements) => `${top}\n${inFunction(statements).code}`;

testRule('c89', {
  valid: [
    below('#define TRY if (!setjmp(env)) {\n#define END }', 'g();\nTRY int a; END'),
    below('#define BEGIN {\n#define OPEN BEGIN\n#define END }', 'OPEN int a; END'),
    inFunction('g();\nBEGIN_THREADS\nint a;\nEND_THREADS'),
    inFunction('dTHXa(p);\nint a;'),
    '#define MAKE(declare) { declare(a); int b; }\n',
    inFunction('char a[strsize("a")], b[memberoff(Box, n)];'),
    below('int size;', 'enum { size = 3 };\nchar a[size];\nint b[] = { size };'),
    withParameter('{ enum { n = 3 };\nchar a[n]; }'),
    below('int g(void);', 'int h(void);\nStep steps[] = { *g, h };'),
    'DECLARE(int, a, [2][3]);\nint b = MEMBER(s, .c.d);\n',
    '#define A(inline, u) inline int a = u"a";\n',
  ],
  invalid: [
    { code: below('#define STOP { g(); }', 'STOP\nint a;'), findings: ['int a;'] },
    {
      code: below('#define BEGIN {\n#define END }', 'BEGIN g(); int a; END'),
      findings: ['int a;'],
    },
    { code: 'Box b = { .a.b[1] = 1, c: 2 };\n', findings: ['.a', 'c'] },
    { code: '#define QUIET _Pragma("once")\n', findings: ['_Pragma'] },
  ],
});

const should = (text) => ({ text, level: 'should' });
const WIDE = 'long long a;';

testRule('c89', {
  valid: [
    below(
      '#define NONE() 0\n#ifdef A\n#define F(a) 1\n#else\n#define F() 2\n#endif',
      'NONE();\nF();',
    ),
    `#ifdef __cplusplus\n${WIDE}\n#endif\n#ifdef NDEBUG\n${WIDE}\n#endif\n`,
    `#ifndef __cplusplus\n#else\n${WIDE}\n#endif\n#ifdef PARROT_IN_CORE\n#else\n${WIDE}\n#endif\n`,
    `#ifdef __cplusplus\n#elif A\n#else\n${WIDE}\n#endif\n`,
    `#ifdef A\n#if 1\n${WIDE}\n#endif\n#endif\n#ifndef HAVE_STDINT_H\n${WIDE}\n#endif\n`,
  ],
  invalid: [
    {
      code: `char *s = "${'a'.repeat(510)}";\n`,
      findings: [{ level: 'should' }],
      name: 'a long string',
    },
    { code: 'enum { A = 0x80000000 };\n', findings: [should('0x80000000')] },
    {
      code: below('#define one(a) a', 'one();\nTWO(, 1);'),
      findings: [should('one()'), should(',')],
    },
    {
      code: '#if A\nint a = 1LL;\n#else\nint a = 2LL;\n#endif\n',
      findings: [{ level: 'must' }, { level: 'must' }],
    },
    ...[
      '#if 1',
      '#ifdef PARROT_IN_CORE',
      '#if defined(PARROT_IN_CORE)',
      '#ifndef NDEBUG',
      '#if !defined(__cplusplus)',
      '#ifdef __cplusplus\n#else',
      '#ifndef PART_H\n#define PART_H',
    ].map((test) => ({
      name: `later C under ${test}`,
      path: 'a.h',
      code: `#ifndef A_H\n#define A_H\n${test}\n${WIDE}\n#endif\n#endif\n`,
      findings: [should('long long')],
    })),
  ],
});
