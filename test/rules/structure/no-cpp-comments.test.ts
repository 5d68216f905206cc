import { testRule } from '../../support/rule-tester.js';

/** Each line with `//` has a finding. */
const becomes = (code, output) => ({
  code,
  output,
  findings: code.split('\n').flatMap((text, at) => (text.includes('//') ? { line: at + 1 } : [])),
});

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
    { code: '// a */ b /* c\n', findings: [{ fix: 'unsafe' }], output: '/* a * / b / * c */\n' },
    { code: '// clang-format off: a table\n', findings: [{ line: 1 }] },
    becomes('//lint -e1\n', '/*lint -e1 */\n'),
    becomes('//////\n/// Doc\n//////\n', '/****/\n/** Doc */\n/****/\n'),
    { code: '#define A 1 // one\n', findings: ['// one'], output: '#define A 1 /* one */\n' },
    { code: '// joined \\\nint a;\n', findings: [{ line: 1, endLine: 2 }] },
    {
      path: 'a.y',
      code: '%%\nsum: a { $$ = 1; // one\n };\n',
      findings: ['// one'],
      output: '%%\nsum: a { $$ = 1; /* one */\n };\n',
    },
    becomes('// First line,\n// and second.\n', '/* First line,\n * and second. */\n'),
    becomes('  //\n  // one\n  //\n  //two\n  //\n', '  /*\n   * one\n   *\n   * two\n   */\n'),
    becomes('int a; // one\n       // two\n// b\n', 'int a; /* one\n        * two */\n/* b */\n'),
    becomes('int a; // one\nint b; // two\n', 'int a; /* one */\nint b; /* two */\n'),
    becomes('// one\n\n// two\n', '/* one */\n\n/* two */\n'),
    becomes(
      '/// Doc\n\n//! Doc\nint a; ///< Doc\n',
      '/** Doc */\n\n/*! Doc */\nint a; /**< Doc */\n',
    ),
    becomes('/// One\n///\n/// Two\n// aside\n', '/** One\n *\n * Two */\n/* aside */\n'),
    becomes('////////\n', '/******/\n'),
    becomes('////////\n// Part\n////////\n', '/*******\n * Part\n ******/\n'),
    becomes('//// Part ////\n', '/*** Part ****/\n'),
    becomes('// a\n///b/\n', '/* a */\n/** b/ */\n'),
    becomes('// no more to do\n// FALLTHROUGH\n', '/* no more to do */\n/* FALLTHROUGH */\n'),
    becomes(
      '// why\n// parrot-lint-disable-next-line indent\n  int a;\n',
      '/* why */\n/* parrot-lint-disable-next-line indent */\n  int a;\n',
    ),
  ],
});
