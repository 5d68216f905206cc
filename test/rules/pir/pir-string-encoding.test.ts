import { testRule } from '../../support/rule-tester.js';
import { asPir, inSub, lines } from './snippets.js';

testRule(
  'pir-string-encoding',
  asPir({
    valid: [
      inSub(
        'say utf8:"é\\u263a"',
        'say iso-8859-1:"\\xe9"',
        'say binary:"é"',
        '# "é"',
        '=pod',
        '"é"',
        '=cut',
      ),
      inSub('say "\\x7f\\177\\cA\\e\\[\\\\d"', "say '\\d\\xe9'", "say <<'END'", '\\d', 'END'),
      lines(".macro_const UNUSED 'é'"),
    ],
    invalid: [
      { code: inSub('say "é\\n"'), findings: ['"é\\n"'], output: inSub('say utf8:"é\\n"') },
      {
        code: inSub(`say 'é "\\n"'`),
        findings: [{ fix: 'unsafe' }],
        output: inSub('say utf8:"é \\"\\\\n\\""'),
      },
      {
        code: inSub('say "\\xe9"', '$P0."\\u263a"()'),
        findings: [{ line: 2 }, { line: 3 }],
        output: inSub('say utf8:"\\xe9"', '$P0.utf8:"\\u263a"()'),
      },
      {
        code: Buffer.from(inSub('say "é"'), 'latin1'),
        findings: ['"é"'],
        output: inSub('say iso-8859-1:"é"'),
      },
      { code: inSub('say <<"END"', 'é', 'END'), findings: ['<<"END"'] },
      { code: inSub("f('é' => 1)"), findings: ["'é'"] },
      { code: lines(".macro_const E 'é'") + inSub('say .E'), findings: ['.E'] },
      {
        code: inSub(
          'say ascii:"é"',
          'say latin:"a"',
          'say ucs2:"\\x{12345}"',
          'say utf8:"\\x{d800}"',
        ),
        findings: [{ line: 2 }, { line: 3 }, { line: 4 }, { line: 5 }],
      },
      { code: inSub('say "\\d+"', 'say "\\xg"'), findings: ['"\\d+"', '"\\xg"'] },
    ],
  }),
);
