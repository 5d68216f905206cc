import { testRule } from '../../support/rule-tester.js';
import { body, fixes } from './snippets.js';

testRule('vertical-alignment', {
  valid: [
    body('    a    = 1;', '    bcd += 2;'),
    body('    a = 1;', '', '    bcd = 2;'),
    body('    int a = 1;', '    bcd = 2;'),
    body('    a = 1;', '    f();', '    bcd = 2;'),
    body(`    a = ${'x'.repeat(88)};`, '    long_name = 2;'),
  ],
  invalid: [
    fixes(
      body('    a = 1;', '    bcd = 2;', '    ef  = 3;'),
      body('    a   = 1;', '    bcd = 2;', '    ef  = 3;'),
      { line: 4 },
    ),
    fixes(
      body('    int a = 1;', '    Cell *b = 0;'),
      body('    int a   = 1;', '    Cell *b = 0;'),
      '=',
    ),
  ],
});
