import { expect } from 'vitest';
import { inFunction, inMethod } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('extern-in-header', {
  valid: [
    '#ifdef A\n#define f(x)\n#else\n#define f other_name\n#endif\nint f(int x);\n',
    {
      code: '#include "a.h"\nHIDDEN int f(void);\n',
      files: { 'a.h': '#if ONE\n#define HIDDEN static\n#else\n#define HIDDEN\n#endif\n' },
    },
    'static int f(void);\nint f(void);\nint g(void) { }\n',
    'extern int n;\nint (*f)(void);\ntypedef int F(void);\n',
    'STATIC int f(void);\n',
    '#define hidden static\n#define OWN static\nOWN int f(void);\n',
    '/* int f(void); */\n#define M int f(void);\n',
    '/* HEADERIZER BEGIN: static */\nint f(void);\n/* HEADERIZER END: static */\n',
    { path: 'a.h', code: 'int f(void);\n' },
    {
      path: 'a.pmc',
      code: 'BEGIN_PMC_HEADER_PREAMBLE\nint f(void);\nEND_PMC_HEADER_PREAMBLE\npmclass A {\n}\n',
    },
    inMethod('f(a);'),
  ],
  invalid: [
    { code: 'PARROT_EXPORT char **f(void);\n', findings: ['f'] },
    {
      code: 'int f(void);\nint f(void) { }\n',
      findings: [{ line: 1, message: expect.stringContaining('`static`') }],
    },
    {
      code: 'PARROT_DYNEXT_EXPORT int f(void);\nint f(void) { }\n',
      findings: [{ message: 'Move the prototype of `f` to a header' }],
    },
    { ...inFunction('extern int g(int n);'), findings: ['g'] },
    { path: 'a.pmc', code: 'int f(void);\npmclass A {\n}\n', findings: ['f'] },
    {
      path: 'a.ops',
      code: 'BEGIN_OPS_PREAMBLE\nint f(void);\nEND_OPS_PREAMBLE\n',
      findings: ['f'],
    },
  ],
});
