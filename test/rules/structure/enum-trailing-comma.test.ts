import { testRule } from '../../support/rule-tester.js';

testRule('enum-trailing-comma', {
  valid: [
    'enum a { A, B };\nint b[] = { 1, 2, };\nenum a c[] = { A, };\n',
    '/* enum { A, } */\nconst char *s = "enum { A, }";\n',
    'enum { A,\n#include "more.h"\n};\n',
    'enum { A,\n#ifdef B\n  C\n#endif\n};\n',
    { path: 'a.ops', code: '# enum { A, }\n' },
  ],
  invalid: [
    {
      code: 'enum __attribute__((packed)) c { A, };\n',
      findings: [','],
      output: 'enum __attribute__((packed)) c { A };\n',
    },
    { code: 'enum { A,};\n', findings: [{ text: ',', fix: 'safe' }], output: 'enum { A};\n' },
    {
      code: 'enum e {\n  A, /* a */\n  B, /* b */\n};\n',
      findings: [{ line: 3 }],
      output: 'enum e {\n  A, /* a */\n  B  /* b */\n};\n',
    },
    {
      code: 'enum { A,\n#if X\n  B,\n#else\n  C,\n#endif\n};\n',
      findings: [{ line: 3 }, { line: 5 }],
      output: 'enum { A,\n#if X\n  B\n#else\n  C\n#endif\n};\n',
    },
    {
      code: 'enum { A,\n#define A A\n};\n',
      findings: [','],
      output: 'enum { A\n#define A A\n};\n',
    },
    { code: '#define E enum { A, }\n', findings: [','], output: '#define E enum { A }\n' },
    {
      path: 'a.y',
      code: '%{\nenum { A, };\n%}\n%%\n',
      findings: [','],
      output: '%{\nenum { A };\n%}\n%%\n',
    },
    {
      path: 'a.pmc',
      code: 'enum { A, };\npmclass B {\n}\n',
      findings: [','],
      output: 'enum { A };\npmclass B {\n}\n',
    },
  ],
});
