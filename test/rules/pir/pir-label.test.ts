import { testRule } from '../../support/rule-tester.js';
import { asPir, inSub, lines } from './snippets.js';

testRule(
  'pir-label',
  asPir({
    valid: [
      inSub('goto a', 'a: push_eh say', 'say: if $I0, a') + inSub('a:', '# goto b', 'say "goto c"'),
      lines('.macro skip', 'goto .$over', '.label $over:', '.endm') + inSub('.skip', '.skip'),
      lines('.macro finish', 'done:', '.endm') + inSub('goto done', '.finish'),
      inSub('goto done', ".include 'generated.pir'"),
      inSub('.local pmc handler', 'push_eh handler', 'branch 2'),
      { path: 'a.pasm', code: lines('a: noop', '.pcc_sub b:', 'a: branch a') },
    ],
    invalid: [
      { code: inSub('a:', 'a:'), findings: [{ line: 3, text: 'a' }] },
      {
        code: inSub('goto a', 'push_eh b', 'eq $I0, 1, c') + inSub('a:'),
        findings: ['a', 'b', 'c'],
      },
      {
        code: lines('.macro m', 'a:', '.endm') + inSub('.m', '.m'),
        findings: [
          {
            line: 2,
            message: 'Write `.label $a:`, so that each expansion of the macro has its own label',
          },
        ],
      },
      {
        code: lines('.macro m', 'goto .$a', '.endm') + inSub('.m'),
        findings: [{ text: '.$a', message: 'Define the label `$a` in this sub' }],
      },
      { code: inSub(".include 'test_more.pir'", 'goto a'), findings: ['a'] },
      {
        name: 'a jump after an include that is not found',
        code: lines(".include 'generated.pir'") + inSub('goto a'),
        findings: ['a'],
      },
      { path: 'a.pasm', code: lines('branch a', '.pcc_sub b:', 'a: end'), findings: [{ line: 1 }] },
    ],
  }),
);
