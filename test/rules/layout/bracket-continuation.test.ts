import { testRule } from '../../support/rule-tester.js';
import { body, fixes, stays } from './snippets.js';

testRule('bracket-continuation', {
  valid: [
    body('    call(a,', '         b);'),
    body('    call(', '        a);'),
    body('    if (a', '    &&  b)', '        c();'),
    body('    each_entry(table,', '        use(entry););'),
  ],
  invalid: [
    fixes(
      body('    outer(a, inner(b,', '          c),', '        d);'),
      body('    outer(a, inner(b,', '                   c),', '          d);'),
      'c',
      'd',
    ),
    fixes(
      body('    n = table[a', '        + b];'),
      body('    n = table[a', '              + b];'),
      '+',
    ),
    stays(body('    a_long_function_name(a,', `        ${'b'.repeat(85)});`), { line: 5 }),
  ],
});
