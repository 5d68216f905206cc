import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from './snippets.js';

testRule(
  'pir-unused',
  asPir({
    valid: [
      inSub('scan:', 'say 0', 'goto scan_done', 'scan_done:'),
      inSub('do_scan:', 'say 0', 'goto end_scan', 'end_scan:'),
      inSub('try1:', 'say 0', 'goto try2', 'try2:'),
      inSub('if $I0 goto odd', '', 'even:', 'say 0', 'odd:', 'say 1'),
      inSub('.param int unused', '.local pmc a, b', ".lex 'a', a", '$P0[b] = 1', 'push_eh c', 'c:'),
      lines('.macro m', '.local int spare', '.label $spare:', 'say a', '.endm') +
        inSub('.local int a', '.m'),
      inSub('.local int a', 'b:', ".include 'generated.pir'"),
      inSub('.begin_call', '.call $P0', 'back:', '.end_call'),
      {
        name: 'names in lines that are at fault',
        code: inSub('.local int a', 'b:', 'frob b', 'say ] a'),
      },
      inSub('.local int a', '$I0 = .unseen(a)'),
      { path: 'a.pasm', code: lines('.pcc_sub main:', 'end') },
      inSub() + inPod('PIR_FRAGMENT', '  .local int a'),
    ],
    invalid: [
      {
        code: inSub('again:', 'if $I0 goto again', 'done:'),
        findings: ['done'],
        output: inSub('again:', 'if $I0 goto again'),
      },
      {
        code: inSub('.local int a, b', 'say a', 'say "b" # b', 'c:'),
        findings: ['b', 'c'],
        output: inSub('.local int a', 'say a', 'say "b" # b'),
      },
      {
        code: inSub('a:') + inSub('a: goto a'),
        findings: [{ line: 2 }],
        output: inSub() + inSub('a: goto a'),
      },
      {
        code: inSub('  .local int a, b, c, d', '  .local pmc e, f', '  say c'),
        findings: ['a', 'b', 'd', 'e', 'f'],
        output: inSub('  .local int c', '  say c'),
      },
      {
        name: 'names beside comments, which stay',
        code: inSub('    .local int a # one', '  b: # two', '    say 1'),
        findings: ['a', 'b'],
        output: inSub('    # one', '    # two', '    say 1'),
      },
      {
        name: 'labels before a statement and before each other',
        code: inSub('first: say 1', '  a: b: c:', '    goto b'),
        findings: ['first', 'a', 'c'],
        output: inSub('    say 1', '  b:', '    goto b'),
      },
      {
        name: 'a line between blank ones',
        code: inSub('say 1', '', 'a:', '', 'say 2'),
        findings: ['a'],
        output: inSub('say 1', '', 'say 2'),
      },
      {
        name: 'a local that a macro declares, without a fix',
        code: lines('.macro counter(name)', '.local int .name', '.endm') + inSub('.counter(a)'),
        findings: ['a'],
      },
      {
        name: 'a local whose comment could not stay in a call block, without a fix',
        code: inSub('.begin_call', '.call $P0', '.local int a # result', '.end_call'),
        findings: ['a'],
      },
    ],
  }),
);
