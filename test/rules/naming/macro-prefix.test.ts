import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const wants = (words) => [{ message: expect.stringContaining(words) }];

testRule('macro-prefix', {
  valid: [
    '#define PARROT_HAS_A 1\n#define PARROT_IN_CORE\n#define USE_B\n#define DECL_TOP(top) PMC *top = NULL\n',
    '#define PARROT_INTERP Interp *interp\n#define WORD unsigned int\n#define AREA w * h\n',
    '#define SWAP(a) do { int t = (a); } while (0)\n#define RESET *p = 0\n#define GIVE return a;\n',
    '#ifdef HAVE_THEIRS\n#endif\n#define ENABLE_GC(i) f(i)\n/* #define HAVE_A */\n',
  ],
  invalid: [
    { code: '#define PARROT_HAVE_A\n', findings: wants('`PARROT_HAS_A`') },
    { code: '#define BUILDING_CORE\n', findings: wants('`IN_`') },
    { code: '#define ENABLE_JIT 1\n', findings: wants('`USE_`') },
    {
      path: 'a.pmc',
      code: '#define TOP(n) PMC * const n ## _top = f();\npmclass A {\n}\n',
      findings: wants('`DECL_`'),
    },
  ],
});
