import { inMethod } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('ansi-prototype', {
  valid: [
    'int a;\nif (ready) {\n    run();\n}\n',
    '#ifdef __STDC__\nint twice(int);\n#else\nint twice();\n#endif\n',
    'int f(void);\nint g(PARROT_INTERP) { return f(); }\n',
    'int f(theINTERP) { }\n',
    'typedef void (*F)();\nvoid (*g)();\n',
    '/* int f(); */\n#define M int f();\n',
    inMethod('f();'),
    { path: 'a.ops', code: 'inline op noop() {\n    f();\n}\n' },
  ],
  invalid: [
    { code: 'int (*rows())[3];\n', findings: ['()'], output: 'int (*rows(void))[3];\n' },
    {
      code: '#ifdef __STDC__\nint depth();\n#endif\n',
      findings: ['()'],
      output: '#ifdef __STDC__\nint depth(void);\n#endif\n',
    },
    { code: 'char *f();\n', findings: ['()'], output: 'char *f(void);\n' },
    { code: 'int f( ) { }\n', findings: ['( )'], output: 'int f(void) { }\n' },
    { code: 'int f();\nint g(void) { return f(1); }\n', findings: ['()'] },
    {
      code: 'char *\nf(a, b, c)\n  const char *b, a[];\n{\n}\n',
      findings: ['(a, b, c)'],
      output: 'char *\nf(const char a[], const char *b, int c)\n{\n}\n',
    },
    { code: 'int f(a) { }\n', findings: ['(a)'], output: 'int f(int a) { }\n' },
    { code: 'int f(a) /* why */ int a; { }\n', findings: ['(a)'] },
    {
      code: 'int f(a)\n  int a; /* why */\n{ }\n',
      findings: ['(a)'],
      output: 'int f(int a) /* why */\n{ }\n',
    },
    {
      path: 'a.pmc',
      code: 'static int f() { }\npmclass A {\n}\n',
      findings: ['()'],
      output: 'static int f(void) { }\npmclass A {\n}\n',
    },
  ],
});
