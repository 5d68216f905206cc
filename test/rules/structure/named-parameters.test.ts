import { inMethod, inOp } from '../../support/c-statements.js';
import { testRule } from '../../support/rule-tester.js';

testRule('named-parameters', {
  valid: [
    'int f(void);\nint g();\nint h(const char *format, ...);\n',
    'int f(PARROT_INTERP, ARGIN(PMC *p), SHIM(int n), int (*each)(int));\n',
    'int f(theINTERP, STATE_ARG);\n',
    '#define context Interp *interp\nint f(context);\n',
    '#define list_of(n) n ## _list\nint list_of(words);\n',
    'int f(int N);\nint g(STRING * const S);\n',
    'typedef int (*F)(int);\nint (*g)(int);\nstruct A { int (*h)(int); };\n',
    '/* int f(int); */\n#define M int f(int);\n',
    inMethod('f(a);'),
    inOp('f(a);'),
  ],
  invalid: [
    {
      code: 'int f(INTVAL, Foo, ARGIN(PMC *), struct A);\n',
      findings: ['INTVAL', 'Foo', 'ARGIN(PMC *)', 'struct A'],
    },
    { code: 'int *f(void *);\nint *f(int a, int b) { }\n', findings: ['void *'] },
    { code: 'int f(int b, int);\nint f(int a, int b) { }\n', findings: ['int'] },
    {
      code: 'int f(ARGIN(PMC *), char * const, int[], int (*)(int), unsigned);\nint f(PMC *a, char *b, int c[], F d, unsigned e) { }\n',
      findings: ['ARGIN(PMC *)', 'char * const', 'int[]', 'int (*)(int)', 'unsigned'],
      output:
        'int f(ARGIN(PMC *a), char * const b, int c[], int (*d)(int), unsigned e);\nint f(PMC *a, char *b, int c[], F d, unsigned e) { }\n',
    },
    ...[
      [
        'int f(Interp *, Foo *);',
        'int\nf(PARROT_INTERP, SHIM(Foo *foo))',
        'int f(Interp *interp, Foo *foo);',
      ],
      [
        'int f(struct box *, int);',
        'API(int) f(struct box *box, /* c */ int n)',
        'int f(struct box *box, int n);',
      ],
      ['int f(int, box *);', 'int f(int box, void *p)', 'int f(int, box *p);'],
    ].map(([prototype, heading, fixed]) => ({
      path: 'include/a.h',
      code: `${prototype}\n`,
      files: { 'src/a.c': `${heading}\n{\n}\n` },
      findings: [{ line: 1 }, { line: 1 }],
      output: `${fixed}\n`,
    })),
    {
      name: 'and copies only the names on which two platforms agree',
      path: 'include/a.h',
      code: 'int f(int, long);\n',
      files: {
        'unix/a.c': 'int f(int fd, long n) {}\n',
        'win/a.c': 'int f(int handle, long n) {}\n',
      },
      findings: ['int', 'long'],
      output: 'int f(int, long n);\n',
    },
    {
      name: 'but takes no name from a static function of another file',
      path: 'include/a.h',
      code: 'int f(int);\n',
      files: { 'src/a.c': 'static int\nf(int n)\n{\n}\n' },
      findings: ['int'],
    },
    { path: 'a.pmc', code: 'static int f(int);\npmclass A {\n}\n', findings: ['int'] },
  ],
});
