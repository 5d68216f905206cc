import { testRule } from '../../support/rule-tester.js';
import { body, fixes, lines, ops } from './snippets.js';

testRule('call-spacing', {
  valid: [
    body('    f(a);', '    return (a);'),
    '#define SIZE (4)\n',
    '#pragma warning (disable:4100)\n',
    '#if A\n#elif (B)\n#endif\n',
    'typedef Cell (*maker)(void);\n',
    'Cell (*rows)[4];\n',
    lines('void (*open) (void);', 'void (*close)(void);'),
    body('    ASSERT_ARGS(f) (void)g();'),
    { code: 'void (*f) (void);\n', options: { extended: false } },
    body('    n = (INTVAL (*)(void))p;'),
    body('    __asm__ __volatile__ ("nop");'),
    'int a __attribute__ ((aligned (8)));\n',
    '__declspec (align (8)) int a;\n',
    'int f\n(int a);\n',
    '/* f (a) */ char *s = "f (a)";\n',
    { path: 'a_c.in', code: 'int n = @cast@ (3);\n' },
    { code: '#define A f (1)\n', options: { definitions: false } },
  ],
  invalid: [
    fixes('int f (int a);\n', 'int f(int a);\n', { column: 6, endColumn: 7 }),
    fixes('#define A(x) f  (x)\n', '#define A(x) f(x)\n', '  '),
    fixes('INTVAL(*f) (void);\n', 'INTVAL (*f)(void);\n', { text: 'INTVAL(', level: 'may' }, ' '),
    fixes(
      body('    (*f) (a);', '    all[i] (b);'),
      body('    (*f)(a);', '    all[i](b);'),
      ' ',
      ' ',
    ),
    fixes(body('    x = (f) (a) + pick(b) (c);'), body('    x = (f)(a) + pick(b)(c);'), ' ', ' '),
    fixes(body('    x = pick (b)(c);'), body('    x = pick(b)(c);'), { level: 'may' }),
    fixes(body('    g (*p);'), body('    g(*p);'), ' '),
    fixes(
      lines('int n = add (first,', '             mul (second,', '                  third));'),
      lines('int n = add(first,', '            mul(second,', '                third));'),
      ' ',
      ' ',
    ),
    fixes(
      ops('op go (in INT) {\n    goto OFFSET ($1);\n}\n'),
      'op go(in INT) {\n    goto OFFSET($1);\n}\n',
      ' ',
      ' ',
    ),
  ],
});
