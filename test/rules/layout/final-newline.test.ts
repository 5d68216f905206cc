import { testRule } from '../../support/rule-tester.js';
import { fixes, pir, stays } from './snippets.js';

testRule('final-newline', {
  valid: ['', 'int a;\n', 'int a;\r\n'],
  invalid: [
    fixes('int a;', 'int a;\n', { line: 1, column: 7 }),
    fixes('int a;\r\nint b;', 'int a;\r\nint b;\r\n', { line: 2 }),
    fixes(pir('.sub a\n.end'), '.sub a\n.end\n', { line: 2 }),
    stays('#define A \\', { line: 1 }),
    stays({ path: 'a.pl', code: '1;\n__DATA__\nraw' }, { line: 3 }),
  ],
});
