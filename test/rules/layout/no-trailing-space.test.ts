import { testRule } from '../../support/rule-tester.js';
import { fixes, pir, stays } from './snippets.js';

testRule('no-trailing-space', {
  valid: ['int a;\n\n', 'int a;\r\nint b;\r\n', { path: 'a.pod', code: 'text \n' }],
  invalid: [
    fixes('int a; \t\n  \n/* b \n*/ ', 'int a;\n\n/* b\n*/', ' \t', '  ', ' ', ' '),
    fixes('int a; \r\nint b;\r\n', 'int a;\r\nint b;\r\n', ' '),
    fixes(pir(".sub a \n    noop # it's \n.end\n"), ".sub a\n    noop # it's\n.end\n", ' ', ' '),
    stays('#define A 1 \\ \n    + 2\n', ' '),
    stays('// a \\ \nint b;\n', ' '),
    stays('/* a *\\ \n/ b */\n', ' '),
    stays('char *s = "open  \n', '  '),
    stays(pir('.sub a\n    say <<"E"\nkept \nE\n.end\n'), { line: 3 }),
    stays(pir('.sub a\n    say "open \n.end\n'), ' '),
    fixes({ path: 'a.pl', code: 'print 1; \n' }, 'print 1;\n', { fix: 'unsafe' }),
    stays({ path: 'a.pl', code: 'print <<E;\nkept \nE\n__DATA__\nkept \n' }, ' ', ' '),
    stays({ path: 'config/gen/makefiles/a.in', code: 'A = b \n' }, ' '),
  ],
});
