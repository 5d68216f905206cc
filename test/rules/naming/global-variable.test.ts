import { inFunction } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('global-variable', {
  valid: [
    '#define READ_ONLY const\nREAD_ONLY int a = 1;\n',
    'const int a = 1;\nstatic char * const b[] = { 0 };\nconst char c[] = "";\nint (* const d)(void) = 0;\n',
    'extern int a;\nint f(void);\ntypedef int B;\nstruct c { int n; };\n',
    'struct gc_globals state;\nIO_globals io;\nState pmc_globals;\n',
    inFunction('static int calls;'),
    '/* int a; */\n#define M int a;\n',
    { code: 'static int a;\n', options: { static: false } },
    { path: 'a.pmc', code: 'pmclass A {\n    ATTR INTVAL size;\n}\n' },
  ],
  invalid: [
    {
      code: 'static const char *a, *b[2];\nint (*c)(void);\nextern int d = 1;\n',
      findings: ['a', 'b', 'c', 'd'],
    },
    { path: 'a.pmc', code: 'static INTVAL id;\npmclass A {\n}\n', findings: ['id'] },
    {
      path: 'a.ops',
      code: 'BEGIN_OPS_PREAMBLE\nstatic INTVAL id;\nEND_OPS_PREAMBLE\n',
      findings: ['id'],
    },
  ],
});
