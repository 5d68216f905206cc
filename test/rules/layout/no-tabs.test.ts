import { testRule } from '../../support/rule-tester.js';
import { fixes, pir } from './snippets.js';

testRule('no-tabs', {
  valid: [
    'int\ta;\t/* b */\n',
    'char *s = "a\\\n\tb";\n',
    pir('.sub a\n    say <<"E"\n\tkept\nE\n.end\n'),
    { path: 'a.pl', code: 'print <<E;\n\tkept\nE\n__DATA__\n\tkept\n' },
  ],
  invalid: [
    fixes({ path: 'a.pl', code: '\tf();\n' }, '        f();\n', { level: 'should', fix: 'unsafe' }),
    fixes(
      '\tint a;\n  \t int b;\n',
      `${' '.repeat(8)}int a;\n${' '.repeat(9)}int b;\n`,
      '\t',
      '\t ',
    ),
    fixes('/*\n\tnote\n*/\n', '/*\n        note\n*/\n', { line: 2, level: 'must' }),
    fixes('int a;\n\t\nint b;\n', 'int a;\n\nint b;\n', '\t'),
    fixes(pir('.sub a\n\tnoop\n.end\n'), '.sub a\n        noop\n.end\n', { level: 'should' }),
  ],
});
