import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from './snippets.js';

testRule(
  'pir-unused',
  asPir({
    valid: [
      inSub('.param int unused', '.local pmc a, b', ".lex 'a', a", '$P0[b] = 1', 'push_eh c', 'c:'),
      lines('.macro m', '.local int spare', '.label $spare:', 'say a', '.endm') +
        inSub('.local int a', '.m'),
      inSub('.local int a', 'b:', ".include 'generated.pir'"),
      inSub('.begin_call', '.call $P0', 'back:', '.end_call'),
      {
        name: 'names in lines that are at fault',
        code: inSub('.local int a', 'b:', 'frob b', 'say ] a'),
      },
      { path: 'a.pasm', code: lines('.pcc_sub main:', 'end') },
      inSub() + inPod('PIR_FRAGMENT', '  .local int a'),
    ],
    invalid: [
      { code: inSub('.local int a, b', 'say a', 'say "b" # b', 'c:'), findings: ['b', 'c'] },
      { code: inSub('a:') + inSub('a: goto a'), findings: [{ line: 2 }] },
    ],
  }),
);
