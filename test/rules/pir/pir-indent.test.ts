import { testRule } from '../../support/rule-tester.js';
import { asPir, inSub, lines } from './snippets.js';

testRule(
  'pir-indent',
  asPir({
    valid: [
      lines(".include 'a.pir'", '.const int A = 1') +
        inSub('  a: noop', "    say <<'END'", 'text', 'END', '# note', '', '=pod', 'text', '=cut'),
      inSub('    .If($I0, {', '        f(1)', '    })'),
      { path: 'a.pasm', code: lines(".include 'a.pasm'", '.pcc_sub main:', '    end') },
    ],
    invalid: [
      {
        code: lines('.sub foo', '  .end', ' .macro m', '    noop', ' .endm'),
        findings: [{ message: 'Put `.end` at the margin' }, '.macro', '.endm'],
        output: lines('.sub foo', '.end', '.macro m', '    noop', '.endm'),
      },
      {
        code: inSub('\t.local int a', 'b:', ' .return (a)', 'noop'),
        findings: ['.local', 'b', '.return', 'noop'],
        output: inSub('    .local int a', '  b:', '    .return (a)', '    noop'),
      },
      {
        code: inSub('# apart', '  # one', '  # two', '  noop'),
        findings: [{ fix: 'safe' }],
        output: inSub('# apart', '    # one', '    # two', '    noop'),
      },
      {
        code: inSub('say <<"END"', '# text', 'END', 'noop'),
        findings: ['say', 'noop'],
        output: inSub('    say <<"END"', '# text', 'END', '    noop'),
      },
      {
        code: lines('.macro m', '.label $a:', 'noop', '.endm'),
        findings: ['.label', 'noop'],
        output: lines('.macro m', '  .label $a:', '    noop', '.endm'),
      },
      { path: 'a.pasm', code: lines('end'), findings: ['end'], output: lines('    end') },
    ],
  }),
);
