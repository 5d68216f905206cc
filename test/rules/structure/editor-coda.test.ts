import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';

const cCoda = (vim, mode = '') =>
  `/*\n * Local variables:\n${mode} *   c-file-style: "parrot"\n * End:\n * vim: expandtab shiftwidth=4${vim}\n */\n`;
const C = cCoda(" cinoptions='\\:2=2' :");
const C_PLAIN = cCoda(':');
const BSD_LINES =
  ' * Local variables:\n * c-indentation-style: bsd\n * c-basic-offset: 4\n * indent-tabs-mode: nil\n * End:\n *\n * vim: expandtab shiftwidth=4:\n';
const BSD = `/*\n${BSD_LINES}*/\n`;
const PERL =
  '# Local Variables:\n#   mode: cperl\n#   cperl-indent-level: 4\n#   fill-column: 100\n# End:\n# vim: expandtab shiftwidth=4:\n';
const PIR =
  '# Local Variables:\n#   mode: pir\n#   fill-column: 100\n# End:\n# vim: expandtab shiftwidth=4 ft=pir:\n';
const OLD_PIR = PIR.replace(' ft=pir', '');
const MAKE = '# Local variables:\n#   mode: makefile\n# End:\n# vim: ft=make:\n';
const MAKEFILE = 'config/gen/makefiles/a.in';

const saying = (words, more = {}) => [{ message: expect.stringContaining(words), ...more }];
const appended = (path, code, coda) => ({
  path,
  code,
  findings: saying('End this file'),
  output: code + coda,
});

testRule('editor-coda', {
  valid: [
    `int a;\n${C}\n\n`,
    `int a;\n${C_PLAIN}`,
    `int a;\n${C}`.replaceAll('\n', '\r\n'),
    { path: 'a_c.in', code: cCoda(" cinoptions='\\:2=2' :", ' *   mode: c\n') },
    `/* Local variables: i counts */\n/*\nLocal variables:\n  i - counts\n*/\n${C}`,
    `char *a = "\\\n * vim: sw=4:\\\n";\n${C}`,
    `/*\n\n=pod\n\n    vim: sw=4:\n\n=cut\n\n*/\n${C}`,
    { path: 'a.pl', code: PERL.replace('100', '78') },
    { path: 'a.pl', code: `print <<'END';\n${PERL}END\n${PERL}` },
    { path: 'a.pl', code: `print q{\n${PERL}};\n${PERL}` },
    { path: 'a.pl', code: '1;\n__END__\n' },
    { path: 'a.pm', code: 'class A {\n}\n' },
    { path: 'a.pl', code: 'use v6;\nsay 1;\n' },
    { path: 'a.pir', code: `print <<'END'\n${PIR}END\n${PIR}` },
    { path: MAKEFILE, code: MAKE.replace('variables', 'Variables') },
    { path: MAKEFILE, code: 'Name: a\nCflags: -Ia\n' },
    { path: 'a.l', code: '(defun a (b) b)\n' },
    { path: 'a_h.in', code: 'print OUT <<END;\nint a;\nEND\n' },
    { code: BSD, options: { edition: '2001' } },
    { path: 'a.pl', code: '1;\n', options: { edition: '2001' } },
    { path: 'a.pir', code: OLD_PIR, options: { edition: '2007' } },
  ],
  invalid: [
    appended('a.c', '', C),
    appended('a.c', 'int a;', `\n\n${C}`),
    appended('a.h', '#define A 1 \\\n', `\n${C}`),
    appended('a.c', '// a \\\n', `\n${C}`),
    appended('a.ops', '=head1 A\n', `\n=cut\n\n${C}`),
    appended('a.y', '%%\na: b;\n', `\n${C}`),
    appended('a.l', '%%\na { b(); }\n', `\n%%\n\n${C}`),
    appended('a.l', '%%\na { b(); }\n%%\n', `\n${C}`),
    appended('a_c.in', '%{\n%}\n%%\nword, 1\n', `\n%%\n\n${C}`),
    appended('a.pl', '1;\n\n=head1 A\n', `\n=cut\n\n${PERL}`),
    appended('a.pl', 'print <<A;\n__END__\nA', `\n\n${PERL}`),
    appended('a.pir', '=head1 A\n\nText.\n', `\n=cut\n\n${PIR}`),
    appended('a.pir', "print <<'A'\nb\nA\n", `\n${PIR}`),
    appended(MAKEFILE, 'A = b \n', `\n${MAKE}`),
    appended(MAKEFILE, 'A = b \\\n', `\n${MAKE}`),
    { code: 'int a;\r\n', findings: ['int a;'], output: `int a;\n\n${C}`.replaceAll('\n', '\r\n') },
    { code: 'int a; /* open\n', findings: [{ line: 1 }] },
    { code: '#define A \\', findings: [{ line: 1 }] },
    { path: 'a.pl', code: 'print <<A;\nb\n', findings: [{ line: 2 }] },
    { path: 'a.pl', code: '1;\n=cut\n', findings: [{ line: 2 }] },
    { path: 'a.pir', code: "print <<'A'\nb\n", findings: [{ level: 'should' }] },
    {
      code: `int a;\n\n${BSD}\n`,
      findings: saying('Replace', { line: 3, endLine: 11, level: 'must' }),
      output: `int a;\n\n${C}`,
    },
    {
      code: `#ifndef A\n\n${C}\n#endif\n`,
      findings: saying('Move'),
      output: `#ifndef A\n\n#endif\n\n${C}`,
    },
    { code: `${BSD}int a;\n${C}`, findings: saying('second'), output: `int a;\n${C}` },
    { code: `int a;\n\n${C}\n${C}`, findings: saying('second'), output: `int a;\n\n${C}` },
    {
      name: 'a coda that shares its comment',
      code: `/*\n * Keep this.\n${BSD_LINES} * And this.\n */\n`,
      findings: [{ line: 3 }],
      output: `/*\n * Keep this.\n * And this.\n */\n\n${C}`,
    },
    {
      name: "a setting of the author's own",
      code: '/*\n * Local variables:\n * compile-command: "cc a.c"\n * End:\n */\n',
      findings: [{ line: 2 }],
      output: `/*\n * compile-command: "cc a.c"\n */\n\n${C}`,
    },
    {
      code: '#define A \\\n/* vim: sw=4: */\nint a;/* vim: sw=2: */int b;\n',
      findings: [{ line: 3 }],
      output: `#define A \\\n\nint a; int b;\n\n${C}`,
    },
    {
      code: `int/* vim: sw=2: */a;\n${C}`,
      findings: [{ line: 1 }],
      output: `int a;\n${C}`,
    },
    { path: 'a.ops', code: `# vim: sw=4\n${C}`, findings: saying('second') },
    {
      path: 'a.ops',
      code: '# vim: sw=4\n',
      findings: saying('Replace'),
      output: `# vim: sw=4\n\n${C}`,
    },
    { path: 'a.pl', code: `${PERL}\nf();\n`, findings: saying('Move'), output: `f();\n\n${PERL}` },
    {
      path: 'a.pl',
      code: `$a = "b\nc";\n${PERL}1;\n`,
      findings: saying('Move'),
      output: `$a = "b\nc";\n1;\n\n${PERL}`,
    },
    {
      path: 'a.pir',
      code: `=head1 A\n\n${OLD_PIR}`,
      findings: saying('Replace'),
      output: `=head1 A\n\n=cut\n\n${PIR}`,
    },
    {
      path: 'a.pir',
      code: '=head1 A\n\n\u00a0\n',
      findings: saying('End this file'),
      output: `=head1 A\n\n\u00a0\n\n=cut\n\n${PIR}`,
    },
    { code: C_PLAIN, options: { edition: 'codetest' }, findings: [{ line: 1 }], output: C },
    { code: C, options: { edition: '2007' }, findings: [{ line: 1 }], output: C_PLAIN },
  ],
});
