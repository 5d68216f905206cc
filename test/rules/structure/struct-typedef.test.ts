import { testRule } from '../../support/rule-tester.js';

testRule('struct-typedef', {
  valid: [
    'static struct Count { int n; } total;\n',
    'struct pane { int width; };\nint width_of(struct pane *pane);\n',
    'typedef struct A { int n; } *P, A;\n',
    'typedef struct A A;\nstruct A { int n; };\n',
    { code: 'struct A { int n; };\n', files: { 'types.h': 'typedef struct A A;\n' } },
    'struct stat info;\nstruct A;\nunion B { int n; };\n',
    '#ifndef HAS_TIMESPEC\nstruct timespec { long tv_sec; };\n#endif\n',
    '/* struct A { */\n#define M struct A { int n; }\n',
  ],
  invalid: [
    {
      code: 'struct A { int n; } A;\n',
      findings: [{ column: 8, message: 'Add `typedef struct A A;`' }],
    },
    {
      code: 'struct A { int n; };\n',
      files: { 'types.h': '/* typedef struct A A; */\n' },
      findings: ['A'],
    },
    { code: 'typedef struct A { int n; } *A;\n', findings: ['A'] },
    {
      code: 'struct a { int n; };\n',
      files: { 'types.h': 'typedef struct a B;\n' },
      findings: [{ message: 'Give the tag `a` and the typedef `B` the same name' }],
    },
    { path: 'a.pmc', code: 'typedef struct _a { int n; } A;\npmclass B {\n}\n', findings: ['_a'] },
  ],
});
