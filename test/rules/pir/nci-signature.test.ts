import { testRule } from '../../support/rule-tester.js';
import { asPir, inSub, lines } from './snippets.js';

testRule(
  'nci-signature',
  asPir({
    valid: [
      inSub(
        "$P0 = dlfunc $P1, 'b', 'fdNcsilIStpOPv'",
        "dlfunc $P0, $P1, 'b', ''",
        "$P0 = dlfunc $P1, 'b', $S0",
      ),
      inSub("# dlfunc $P0, $P1, 'a', 'b'", "$P0 = new_callback $P1, $P2, 'vU'"),
    ],
    invalid: [
      { code: inSub("$P0 = dlfunc $P1, 'a', 'vJ3'"), findings: [{ text: "'vJ3'", level: 'must' }] },
      { code: inSub('dlfunc $P0, $P1, "a", "i3"'), findings: [{ text: '"i3"', level: 'may' }] },
      {
        code: lines(".macro_const SIGNATURE 'b'") + inSub("$P0 = dlfunc $P1, 'a', .SIGNATURE"),
        findings: ['.SIGNATURE'],
      },
      { path: 'a.pasm', code: lines('dlfunc P0, P1, "a", "B"'), findings: ['"B"'] },
    ],
  }),
);
