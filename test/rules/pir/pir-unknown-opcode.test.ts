import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';
import { asPir, inSub, lines } from './snippets.js';

const OWN_OPS = 'inline op frob(invar PMC) {\n}\n';

testRule(
  'pir-unknown-opcode',
  asPir({
    valid: [
      inSub(
        '$I0 = length "open"',
        "delete $P0['a']",
        "$P0 = new ['A'; 'B'], $P1",
        'set_i_ic $I0, 1',
        '# find_global',
      ),
      inSub(
        '$N0 = $I0 / 2',
        '$N0 = sqrt 2',
        '$I0 = 1 + 2',
        'if $I0 > 1.5 goto a',
        'a: $I0 = $S0 >= "b"',
        '$P0 .= "c"',
      ),
      lines(".loadlib 'io_ops'") + inSub("$P0 = open 'a', 'r'"),
      lines(".loadlib 'own_ops'") + inSub('frob $P0', 'find_global $P0', 'say 1, 2, 3'),
      lines(".include 'generated.pir'") + inSub('frob $P0', 'close $P0'),
      {
        code: lines(".include 'libs.pir'") + inSub('close $P0'),
        files: { 'libs.pir': ".loadlib 'io_ops'\n" },
      },
      { code: inSub('frob $P0'), files: { 'src/ops/own.ops': OWN_OPS } },
      { code: inSub('close $P0'), options: { standalone: false } },
      inSub('$P0 = get_global undeclared'),
    ],
    invalid: [
      {
        code: inSub('pushi', 'popi'),
        findings: Array(2).fill({ message: expect.stringContaining('is gone') }),
      },
      {
        code: inSub("global 'a' = $P0"),
        findings: ['global'],
        output: inSub("set_global 'a', $P0"),
      },
      {
        code: inSub("$P0 = open 'a'"),
        findings: [{ text: 'open', message: "Add `.loadlib 'io_ops'`, which `open` needs" }],
        output: lines(".loadlib 'io_ops'", '') + inSub("$P0 = open 'a'"),
      },
      {
        code: inSub('$N0 = 2.0 ** $N1', '$P0 = $P1 & 1'),
        findings: [
          { message: "Add `.loadlib 'trans_ops'`, which `**` needs" },
          { message: "Add `.loadlib 'bit_ops'`, which `&` needs with these operands" },
        ],
        output:
          lines(".loadlib 'trans_ops'", ".loadlib 'bit_ops'", '') +
          inSub('$N0 = 2.0 ** $N1', '$P0 = $P1 & 1'),
      },
      {
        code: inSub('close $P0') + lines(".loadlib 'io_ops'"),
        findings: ['close'],
        output: lines(".loadlib 'io_ops'", '') + inSub('close $P0') + lines(".loadlib 'io_ops'"),
      },
      {
        code: lines(".loadlib 'os'") + inSub('prnt 1'),
        findings: [{ message: 'Write `print`, or load a library that has the opcode `prnt`' }],
      },
      {
        name: 'a removed opcode that old sources still define',
        code: inSub("$P0 = find_global 'a'", '$I0 = depth'),
        files: { 'var.ops': 'op find_global(out PMC) {\n}\n' },
        findings: ['find_global', 'depth'],
        output: inSub("$P0 = get_global 'a'", '$I0 = depth'),
      },
      {
        code: inSub('frob $P0'),
        files: { 'own.ops': OWN_OPS, 'main.pir': ".loadlib 'own_ops'\n" },
        findings: [{ message: "Add `.loadlib 'own_ops'`, which `frob` needs" }],
      },
      {
        code: inSub('concat $S0, "a"', '$S0 = $S1[0]', '$I0 = typeof $P0'),
        findings: ['concat', '[', 'typeof'],
        output: inSub('$S0 .= "a"', '$S0 = $S1[0]', '$I0 = typeof $P0'),
      },
      {
        code: inSub('say 1, 2'),
        findings: [{ message: 'Give `say` 1 operand, any result included, not 2' }],
      },
      {
        code: inSub('$I0 = elements $S0'),
        findings: [
          {
            message:
              'Give `elements` operands that it takes, such as (int, pmc), not (int, string)',
          },
        ],
      },
      { code: inSub('.const int a = 1', 'a = 2'), findings: [{ line: 3, text: '=' }] },
      { path: 'a.pasm', code: lines('jsr I0', 'ret'), findings: ['jsr', 'ret'] },
    ],
  }),
);
