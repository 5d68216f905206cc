import { testRule } from '../../support/rule-tester.js';

testRule('entity-comment', {
  valid: [
    '/* Sizes. */\n#define A 1\n#define B 2\nint c;\n',
    '#define A 1 /* one */\nstruct b { /* two */\n int c;\n};\n',
    '/* Size. */\n#if X\n#  define A 1\n#else\n#  define A 2\n#endif\n',
    '/*\n=item C<A(b)>\n\n=cut\n*/\nint f(void);\n\n#define A(b) b\n',
    '#ifndef PARROT_A_H_GUARD\n#define PARROT_A_H_GUARD\nint f(void);\n#endif\n',
    'struct a;\nvoid f(void) {\n#define B 1\n    struct c { int d; } e;\n}\n',
    '#if 0\n#define A 1\n#endif\n',
    { path: 'a.pmc', code: 'pmclass A {\n    ATTR INTVAL b;\n}\n' },
    { path: 'a.ops', code: 'op a(in INT) {\n    int b;\n}\n' },
  ],
  invalid: [
    { code: '/* One. */\n#define A 1\n\n#define B 2\n', findings: ['B'] },
    { code: 'int a; /* one */\nint (*b)(void), c;\n', findings: ['b', 'c'] },
    { code: 'typedef struct a { int b; } A;\n\nenum c { D };\n', findings: ['A', 'c'] },
    { code: '/* Copyright (C) 2009, Parrot Foundation. */\nstatic int a;\n', findings: ['a'] },
  ],
});
