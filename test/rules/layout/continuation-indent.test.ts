import { testRule } from '../../support/rule-tester.js';
import { body, fixes, stays } from './snippets.js';

testRule('continuation-indent', {
  valid: [
    body('    a = b', '        + c;'),
    body('    f(a,', '      b);'),
    body('    a = b', '      + c;'),
    body('    if (a', '    &&  b', '    || !c', '     || d)', '        e();'),
    'static int\nf(void);\n',
    body('    puts(', '"a\\', 'b");'),
    body('      f(a,', '        b);'),
    '#define A \\\nb\n',
  ],
  invalid: [
    fixes(
      body('    call(a,', '    b,', '    c);'),
      body('    call(a,', '        b,', '        c);'),
      'b',
    ),
    fixes(body('    total =', '      count;'), body('    total =', '        count;'), {
      message: 'Indent this continued line at least 8 columns, not 6',
    }),
    fixes(
      body('    while (a', '    && b)', '        c();'),
      body('    while (a', '        && b)', '        c();'),
      '&&',
    ),
    fixes(
      body('    call(', '    inner(a,', '          b));'),
      body('    call(', '        inner(a,', '              b));'),
      'inner',
    ),
    stays(body('    call(', `    "${'x'.repeat(92)}");`), { line: 5 }),
  ],
});
