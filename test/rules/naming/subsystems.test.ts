import { testRule } from '../../support/rule-tester.js';

testRule('global-access', {
  valid: [
    'extern const int limit;\nextern int f(void);\nextern int own;\nint own;\n',
    { path: 'gc_private.h', code: 'extern int depth;\n' },
    { path: 'gc_globals.h', code: 'extern int depth;\n' },
  ],
  invalid: [
    { code: 'extern const char *name;\n', findings: ['name'] },
    { path: 'gc.h', code: 'PARROT_DATA int depth;\n', findings: ['depth'] },
  ],
});

const files = { 'src/gc/gc_private.h': '' };

testRule('subsystem-files', {
  valid: [
    { path: 'src/gc/gc_sweep.c', code: 'int a;\n', files },
    { path: 'src/gc/gc.c', code: 'int b;\n', files },
    { path: 'src/string/api.c', code: 'int c;\n', files: { 'src/string/spf_private.h': '' } },
    { path: 'gc_globals.h', code: 'struct gc_globals { struct part { int n; } part; };\n' },
  ],
  invalid: [
    {
      path: 'src/gc/sweep.c',
      code: 'int a;\n',
      files,
      findings: [{ message: "Begin this file's name with `gc_`" }],
    },
    {
      path: 'io_private.h',
      code: '#ifdef PARROT_IN_IO\n#endif\n',
      findings: [{ message: 'Define `PARROT_IN_IO` in this header' }],
    },
    { code: 'struct gc_globals { int n; };\n', findings: ['gc_globals'] },
    { path: 'gc_globals.h', code: 'struct pool { int n; };\n', findings: ['pool'] },
  ],
});

const exported = (signature) => `#include "a.h"\nPARROT_EXPORT\n${signature}\n{\n    Pool *p;\n}\n`;
const PRIVATE = {
  'src/a.h': '#include "gc_private.h"\n',
  'src/gc_private.h': 'typedef int Pool;\n',
};

testRule('public-types', {
  valid: [
    { code: exported('int\nf(Pool *p)'), files: { 'src/a.h': 'typedef int Pool;\n' } },
    { code: exported('int\nf(struct Pool *p, Unknown *q)'), files: PRIVATE },
    'typedef int Pool;\nPool f(void) { }\n',
  ],
  invalid: [
    { code: exported('Pool\nf(ARGIN(Pool *p))'), files: PRIVATE, findings: ['Pool', 'Pool'] },
  ],
});

testRule('macro-prefix', {
  valid: ['#define GLOBAL_depth GLOBALS_BASE.gc.depth\n#define GLOBALS_BASE (all_globals.core)\n'],
  invalid: [
    { code: '#define DEPTH (gc_globals->depth)\n', findings: ['DEPTH'] },
    { code: '#define DECL_STACK Stack *sp = top()\n', findings: [{ text: 'sp', level: 'may' }] },
  ],
});

testRule('macro-name', {
  valid: [
    '#define PMC_data(p) 1\n',
    { code: '#define PMC_is_class_FLAG 1\n#define NULL_PMC 0\n', options: { strict: true } },
  ],
  invalid: [{ code: '#define PMC_data(p) 1\n', options: { strict: true }, findings: ['PMC_data'] }],
});
