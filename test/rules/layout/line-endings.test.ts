import { testRule } from '../../support/rule-tester.js';
import { fixes, pir, stays } from './snippets.js';

testRule('line-endings', {
  valid: [
    'int a;\nint b;\n',
    'int a;\r\nint b;\r\n',
    { code: 'int a;\n', options: { style: 'lf' } },
  ],
  invalid: [
    fixes('int a;\r\nint b;\nint c;\r\n', 'int a;\r\nint b;\r\nint c;\r\n', {
      line: 2,
      message: 'End this line with CRLF, not LF',
    }),
    fixes({ code: 'int a;\r\nint b;\r\n', options: { style: 'lf' } }, 'int a;\nint b;\n', {
      message: 'End this line and 1 more with LF, not CRLF',
    }),
    fixes(
      pir('.sub a\r\n    say <<"E"\ntext\nE\n.end\n'),
      '.sub a\n    say <<"E"\ntext\nE\n.end\n',
      { line: 1 },
    ),
    stays(pir('.sub a\n    say <<"E"\ntext\r\nE\n.end\n'), { line: 3 }),
    stays('char *s = "a\rb";\nint c;\nint d;\n', { line: 1 }),
    stays({ path: 'a.pl', code: 'print <<E;\ntext\r\nE\n' }, { line: 2 }),
  ],
});
