import { inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

const options = { subsystems: { src: 'core', 'src/gc/': 'gc mem_', 'include/gc.h': 'gc' } };

testRule('subsystem-prefix', {
  valid: [
    'int f(void) { }\n',
    {
      path: 'src/gc/a.c',
      options,
      code: 'int gc_a;\nint Parrot_gc_b(void) { }\nint mem_c(void) { }\n',
    },
    {
      path: 'src/gc/a.c',
      options,
      code: 'static int a;\nextern int b;\ntypedef int C;\n#define D 1\n/* int e; */\n',
    },
    {
      path: 'include/gc.h',
      options,
      code: '#define PARROT_INCLUDE_GC_H_GUARD\n#define PARROT_GC_A 1\ntypedef int GcPool;\n',
    },
    { path: 'srcs/a.c', options, code: 'int a;\n' },
    { ...inMethod('f();'), path: 'src/a.pmc', options },
    { ...inOp('f();'), path: 'src/a.ops', options },
  ],
  invalid: [
    {
      path: 'src/gc/a.c',
      options,
      code: 'int core_a;\nint gcd(void) { }\n',
      findings: ['core_a', 'gcd'],
    },
    {
      path: 'include/gc.h',
      options,
      code: '#define A 1\ntypedef struct b { int n; } C;\nint d(void);\n',
      findings: ['A', 'b', 'C', 'd'],
    },
  ],
});
