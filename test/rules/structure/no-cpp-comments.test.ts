import { testRule } from '../../support/rule-tester.js';

testRule('no-cpp-comments', {
  valid: [
    'const char *url = "http://example.org";\n',
    '/* see http://example.org */\n',
    '#include <sys//types.h>\n',
    { path: 'a.ops', code: '=pod\n\na // b\n\n=cut\n# c // d\n' },
    { path: 'a.l', code: '%%\n"//".*  { skip(); }\n\\/\\/ { skip(); }\n' },
  ],
  invalid: [
    { code: 'int a; //tight\n', findings: ['//tight'], output: 'int a; /* tight */\n' },
    { code: '// a */ b /* c\n', findings: [{ line: 1 }], output: '/* a * / b / * c */\n' },
    { code: '#define A 1 // one\n', findings: ['// one'], output: '#define A 1 /* one */\n' },
    { code: '// joined \\\nint a;\n', findings: [{ line: 1, endLine: 2 }] },
    {
      path: 'a.y',
      code: '%%\nsum: a { $$ = 1; // one\n };\n',
      findings: ['// one'],
      output: '%%\nsum: a { $$ = 1; /* one */\n };\n',
    },
  ],
});
