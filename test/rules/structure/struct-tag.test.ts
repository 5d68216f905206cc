import { testRule } from '../../support/rule-tester.js';

testRule('struct-tag', {
  valid: [
    'union Pair { struct { int left, right; }; long both; };\n',
    'typedef struct A { int n; } A;\n',
    'typedef union { int n; } A;\ntypedef enum { B } C;\n',
    '/* typedef struct { */\nconst char *s = "struct {";\n',
    '#define ALIGNMENT(T) offsetof(struct { char c; T t; }, t)\n',
    { path: 'a.ops', code: '=pod\n\ntypedef struct {\n\n=cut\n' },
  ],
  invalid: [
    {
      code: 'typedef struct{ int n; } *P, A;\n',
      findings: ['struct'],
      output: 'typedef struct A { int n; } *P, A;\n',
    },
    {
      code: 'typedef const struct\n{ int n; } A;\n',
      findings: ['struct'],
      output: 'typedef const struct A\n{ int n; } A;\n',
    },
    { code: 'typedef struct { int n; } *A;\n', findings: ['struct'] },
    { code: 'enum A { B };\ntypedef struct { int n; } A;\n', findings: ['struct'] },
    { code: 'struct A { struct { int n; } inner; };\n', findings: [{ column: 12 }] },
    { code: '#define PAIR(N) typedef struct { int a; } N;\n', findings: ['struct'] },
    { code: '#if 0\nstatic struct { int n; } a;\n#endif\n', findings: ['struct'] },
    { path: 'a.l', code: '%{\nstatic struct { int n; } a;\n%}\n%%\n', findings: ['struct'] },
    { path: 'a.pmc', code: 'static struct { int n; } a;\npmclass A {\n}\n', findings: ['struct'] },
  ],
});

testRule('struct-tag', {
  valid: ['typedef struct ALIGNED(8) Head { int a; } Head;\n'],
  invalid: [
    {
      code: 'typedef struct __attribute__((packed)) { int a; } Head;\n',
      findings: ['struct'],
      output: 'typedef struct __attribute__((packed)) Head { int a; } Head;\n',
    },
  ],
});
