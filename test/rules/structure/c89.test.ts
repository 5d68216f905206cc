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
