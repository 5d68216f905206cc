import { inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('function-prefix', {
  valid: [
    'PARROT_EXPORT int Parrot_f(void) { }\nint g(void) { }\nstatic int h(void) { }\n',
    'PARROT_EXPORT int count;\nPARROT_DYNEXT_EXPORT int f(void) { }\n',
    '/* PARROT_EXPORT */ int f(void) { }\n#define M PARROT_EXPORT int g(void) { }\n',
    { code: 'PARROT_API int perl_f(void) { }\n', options: { prefixes: ['Parrot_', 'perl'] } },
    {
      code: 'static int f(void);\nint f(void) { }\nint main(void) { }\nint g(void);\n',
      options: { nonStatic: true },
    },
    { ...inMethod('f();'), options: { nonStatic: true } },
    { ...inOp('f();'), options: { nonStatic: true } },
  ],
  invalid: [
    { code: 'char * PARROT_EXPORT name(void) { }\n', findings: ['name'] },
    {
      code: 'PARROT_API\nPARROT_CAN_RETURN_NULL\nPMC *\nparrot_f(void) { }\n',
      findings: ['parrot_f'],
    },
    { path: 'a.h', code: 'PARROT_EXPORT int f(void);\n', findings: ['f'] },
    { path: 'a.pmc', code: 'PARROT_EXPORT int f(void) { }\npmclass A {\n}\n', findings: ['f'] },
    {
      code: 'int f(void) { }\n',
      options: { nonStatic: true },
      findings: [{ message: 'Begin `f` with `Parrot_`, or make it `static`' }],
    },
    { code: 'NQP_API int f(void) { }\n', options: { exportMacros: ['NQP_API'] }, findings: ['f'] },
  ],
});
