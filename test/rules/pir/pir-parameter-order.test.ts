import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub } from './snippets.js';

testRule(
  'pir-parameter-order',
  asPir({
    valid: [
      inSub(
        '.param int a',
        '.param int b :optional',
        '.param int has_b :opt_flag',
        '.param pmc c :slurpy',
        ".param int d :named('d') :optional",
        '.param int has_d :opt_flag',
        ".param int e :named('e')",
        '.param pmc f :named :slurpy',
      ),
      inSub('.param int a :optional') + inSub('.param int b'),
      inSub(".include 'generated.pir'", '.param int has_a :opt_flag'),
      inSub('.param pmc a :invocant', '.param pmc b :invocant', '.param pmc c'),
      { path: 'a.pod', code: inPod('PIR_FRAGMENT', '  .param int has_a :opt_flag') },
    ],
    invalid: [
      {
        code: inSub('.param int k :named("k")', '.param string b :optional'),
        findings: [{ message: 'Move the `:optional` `b` before the `:named` `k`', level: 'must' }],
      },
      { code: inSub('.param int k :named("k")', '.param pmc b :slurpy'), findings: ['b'] },
      { code: inSub('.param pmc a :slurpy', '.param int b :optional'), findings: ['b'] },
      {
        code: inSub(
          '.param pmc rest :slurpy :named',
          '.param int b :optional',
          '.param int has_b :opt_flag',
          ".param int c :named('c')",
        ),
        findings: [
          { message: 'Move the `:optional` `b` before the `:slurpy :named` `rest`' },
          { message: 'Move the `:named` `c` before the `:slurpy :named` `rest`' },
        ],
      },
      { code: inSub('.param int a', '.param int has_a :opt_flag'), findings: ['has_a'] },
      {
        code: inSub(
          '.param int a :optional',
          '.param pmc has_a :opt_flag',
          '.param int again :opt_flag',
        ),
        findings: ['has_a', 'again'],
      },
      {
        code: inSub('.param pmc a :optional', '.param int b'),
        findings: [
          { message: 'Move the required `b` before the `:optional` `a`, or mark it `:opt_flag`' },
        ],
      },
      {
        code:
          inSub('.param pmc a :slurpy', '.param pmc b') +
          inSub(".param pmc c :named('c')", '.param pmc d'),
        findings: ['b', 'd'],
      },
      {
        code:
          inSub('.param pmc a', '.param pmc b :invocant') +
          inSub('.param pmc c :invocant :optional'),
        findings: ['b', 'c'],
      },
    ],
  }),
);
