import { testRule } from '../../support/rule-tester.js';
import { body, fixes, member, ops, pmc } from './snippets.js';

testRule('operator-spacing', {
  valid: [
    body(
      '    x = -a + *p - &b[1] * !c;',
      '    y   = a  - -b / *p;',
      '    i++, --j;',
      '    z = - -a + + +b;',
    ),
    body('    n = (int)-1 + (INTVAL)*p + (Unknown)&x + (Unknown)-1;'),
    body('    Cell *a, **b, * const c = 0;'),
    'void f(WRAP(Cell *a), Cell *b);\n',
    body('    ASSERT_ARGS(f)', '    *p = 0;', '    OWN_MACRO(f)', '    ++*p;'),
    body('    switch (n) {', '      case -1: return -1;', '    }'),
    body('    x = a ?b :c;', '    y = 1e-5 + p->q.r;'),
    '#include <sys/a-b.h>\n#define H <sys/time.h>\n#define M -1\n#define N(x) -(x)\n#define D(T, v) T *v\n#error a-b\n',
    '#define APPLY(a) OP(a, +, <)\n',
    'char *s = "a+b"; /* a+b */\n',
    { path: 'a.y', code: '%%\na: b { $<n>$ = $<n>1; };\n' },
    { path: 'a_c.in', code: 'int v = @major@-@minor@;\n' },
    pmc(member('        RETURN(Cell *c);')),
    ops('op f(out INT) {\n    $1 = -$1;\n    goto OFFSET(-$1);\n}\n'),
    body('    p = reinterpret_cast<Cell>(q);'),
  ],
  invalid: [
    fixes('int-->0', 'int-- > 0', '>'),
    fixes(body('    x=a+b*2;'), body('    x = a + b * 2;'), '=', '+', '*'),
    fixes(body('    x = a -1;'), body('    x = a - 1;'), { message: 'Put a space after `-`' }),
    fixes(body('    if (! p && * q) i ++;'), body('    if (!p && *q) i++;'), ' ', ' ', ' '),
    fixes(
      body('    x = a- -b;', '    y = a/ *p;'),
      body('    x = a - -b;', '    y = a / *p;'),
      '-',
      '/',
    ),
    fixes(
      body('    x = f(a)-1 + sizeof (int)*n;'),
      body('    x = f(a) - 1 + sizeof (int) * n;'),
      '-',
      '*',
    ),
    fixes(
      '#define SUM(a, b) ((a)+(b)*2)\n#if A<2\n#endif\n',
      '#define SUM(a, b) ((a) + (b) * 2)\n#if A < 2\n#endif\n',
      '+',
      '*',
      '<',
    ),
    fixes(
      ops('op f(out INT) {\n    $1=$1*2;\n}\n'),
      'op f(out INT) {\n    $1 = $1 * 2;\n}\n',
      '=',
      '*',
    ),
    fixes(body('    x=f(a,', '        b);'), body('    x = f(a,', '          b);'), '='),
  ],
});
