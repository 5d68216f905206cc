import { testRule } from '../../support/rule-tester.js';
import { body, fixes, stays } from './snippets.js';

testRule('operator-line-break', {
  valid: [
    body('    a =', '        b,', '        c;'),
    body('    a = b ?', '        c :', '        d;'),
    'Cell *\nf(void);\n',
    body('    Cell *', '        a;'),
    body('    a = b +', '#ifdef C', '        c;', '#else', '        d;', '#endif'),
    '/* a +\n b */\n',
    body(
      '    if (a &&',
      '        b &&',
      '#ifdef C',
      '        c &&',
      '#endif',
      '        (d ||',
      '         e))',
      '        f();',
    ),
  ],
  invalid: [
    fixes(
      body('    if (a &&', '        b ||', '        c)', '        d();'),
      body('    if (a', '        && b', '        || c)', '        d();'),
      '&&',
      '||',
    ),
    fixes(
      body('    flags = A |', '            B |', '            C;'),
      body('    flags = A', '          | B', '          | C;'),
      '|',
      '|',
    ),
    fixes(
      body(
        '    if (a &&     /* one */',
        '        b &&     /* two */',
        '        c)       /* three */',
        '        d();',
      ),
      body(
        '    if (a        /* one */',
        '        && b     /* two */',
        '        && c)    /* three */',
        '        d();',
      ),
      '&&',
      '&&',
    ),
    fixes(
      body('    if (a ||', '        f(b,', '          c))', '        d();'),
      body('    if (a', '        || f(b,', '             c))', '        d();'),
      '||',
    ),
    fixes(
      body('    check(a &&', '          b &&', '            c);'),
      body('    check(a', '          && b', '          && c);'),
      '&&',
      '&&',
    ),
    fixes('#define A (b + \\\n    c)\n', '#define A (b \\\n    + c)\n', '+'),
    stays(body('    if (f(CONST_STRING(interp, "a")) &&', '        b)', '        c();'), '&&'),
    fixes(
      body(
        '    if (a &&',
        '        b',
        '#ifdef C',
        '        && c',
        '#endif',
        '        )',
        '        f();',
      ),
      body(
        '    if (a',
        '        && b',
        '#ifdef C',
        '        && c',
        '#endif',
        '        )',
        '        f();',
      ),
      '&&',
    ),
    fixes(
      body('    check(a ||', '         (b && c) ||', '                  d);'),
      body('    check(a', '          || (b && c)', '          || d);'),
      '||',
      '||',
    ),
    fixes(
      body('    f(a,', '      start +', '      size,', '      b);'),
      body('    f(a,', '      start', '          + size,', '      b);'),
      '+',
    ),
  ],
});
