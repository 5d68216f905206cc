import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, ops } from './snippets.js';

testRule('comma-spacing', {
  valid: [
    body('    f(a,  b,', '      c', '      , d);'),
    'char *s = "a,b"; /* a ,b */ char c = \',\';\n',
    '#define A F(a,,) G(, b) H(a, , b)\n',
    '#define A 1,\\\n    2\n',
    '#define COMMA ,\n',
    '#define S(x) #x\n#define T(x) S(x)\nchar *s = T((a,b));\n',
    '#define while(x) while (trace(#x, x))\nvoid f(void) { while (g(a,b)) h(); }\n',
    ops('# a,b\n\n=item B<f>(a,b)\n\n=cut\n'),
    { code: 'int a , b;\n', options: { before: false } },
  ],
  invalid: [
    fixes(
      lines('Row rows[] = {', '    { ONE  , 1 },', '    { THREE, 3 }', '};'),
      lines('Row rows[] = {', '    { ONE,   1 },', '    { THREE, 3 }', '};'),
      '  ',
    ),
    fixes('int a , b;\nint c , d;\n', 'int a, b;\nint c, d;\n', ' ', ' '),
    fixes('int a,b , c;\n', 'int a, b, c;\n', ',', ' '),
    fixes('#define F(a,b) g(a,b)\n', '#define F(a, b) g(a, b)\n', ',', ','),
    fixes(
      body('    f(a,b,c);     /* one */', '    g(a);         /* two */'),
      body('    f(a, b, c);   /* one */', '    g(a);         /* two */'),
      ',',
      ',',
    ),
    fixes(
      lines('#define A \\', '    f(a,b);   \\', '    g(a);     \\', '    h()'),
      lines('#define A \\', '    f(a, b);  \\', '    g(a);     \\', '    h()'),
      ',',
    ),
    fixes(
      { path: 'a.l', code: '%%\n[a-z]{1,3}  { f(a,b); }\n' },
      '%%\n[a-z]{1,3}  { f(a, b); }\n',
      ',',
    ),
  ],
});
