import { expect } from 'vitest';
import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from './snippets.js';

testRule(
  'pir-syntax',
  asPir({
    valid: [
      inSub(".include 'absent.pir'", "$P0 = new ['Box'], $P1", '$I0 = abs -1'),
      { path: 'a.pasm', code: lines(".namespace ['A'; 'B']", '.pcc_sub :vtable invoke:', 'end') },
      {
        code: lines(".include 'cclass.pasm'") + inSub('say .CCLASS_WORD'),
        files: { 'src/cclass.pasm': 'not code ]\n' },
      },
      inSub(
        '.param pmc a :slurpy :named',
        '.local int i, j',
        '.local int i',
        'i = -1',
        'j = i - -1',
        'i >>>= 2',
      ),
      inSub('$N0 = 1e5', '$N0 = .5', '$N0 = 5.', '$I0 = 0x1F', '$I0 = 0b11', '$S0 = "a" . "b#c"'),
      inSub(
        "($P0, $P1 :slurpy, 'k' => $I0) = $P2.'m'(1, $P3 :flat, 'n' => 2, 3 :named('o'))",
        '() = f()',
      ),
      inSub(
        '$P0.$S0()',
        '$P0.utf8:"caf\\x{e9}"()',
        ".tailcall 'f'(1)",
        '.get_results ($P0)',
        '.yield ()',
      ),
      inSub("$P0['a'; 1] = $S0", 'if null $P0 goto a', 'unless $I0, a', 'a: b: if $I0 <= 1 goto b'),
      inSub("say <<'END'", '.end', '=pod', '"', '  END', 'END'),
      inSub('', '=head1 Not code', '', '.end " (', '', '=cut'),
      inSub(
        '.begin_call',
        '.set_arg 1',
        '.invocant $P0',
        ".call 'm'",
        'back:',
        '.local int r',
        '.get_result r',
        '.end_call',
      ),
      inSub('.begin_return', '', '# none but this', '.set_return 1', '.end_return'),
      inSub(".const 'Sub' f = 'main'", '.const num e = 2', ".lex '$x', $P0", ".annotate 'line', 3"),
      lines(
        ".HLL 'x'",
        ".namespace ['a'; 'b']",
        '.const int N = 1',
        ".sub a :subid('one') :multi(_, int, ['X'])",
        '.end',
        ".sub 'b' :outer('one') :vtable('invoke') :tag('x', 'y')",
        '.end',
      ),
      lines('.sub a', '.end.sub b', '.end'),
      '.sub a\n.end',
      '.sub a\r\n  say <<"X"\r\nb\r\nX\r\n.end\r\n',
      {
        name: 'anything in a macro that is never expanded',
        code: lines('.macro odd(a)', "  it's ] not code", '.endm'),
      },
      lines('.macro twice(code)', '.code', '.code', '.endm') +
        inSub('.twice({', '  f(1, 2)', '})', '.twice(noop)'),
      lines('.macro call(o, m)', '.o. .m', '.endm', '.macro on(o)', '.o. $S0()', '.endm') +
        inSub('.on($P0)'),
      lines('.macro open(name)', '.sub .name', '.endm', '.open(a)', '  noop', '.end'),
      lines('.macro inner', 'say .v', '.endm', '.macro outer(v)', '.inner', '.endm') +
        inSub('.outer(1)'),
      lines(".include 'generated.pir'") + inSub('.Loop({', '  a b c', '})', 'say .LIMIT'),
      lines(".include 'generated.pir'", '.begin_sub(a)', '  noop', '.end'),
      lines(".include 'interpinfo.pasm'") + inSub('$I0 = interpinfo.INTERPINFO_GC_MARK_RUNS'),
      {
        code: lines(".include 'lib/a.pir'") + inSub('say .A'),
        files: { 'lib/a.pir': ".include 'lib/b.pir'\n", 'lib/b.pir': '.macro_const A 1\n' },
      },
      {
        name: 'includes in a cycle',
        code: lines(".include 'other.pir'") + inSub(),
        files: { 'src/other.pir': ".include 'example.pir'\n" },
      },
      { code: inSub('say .FROM_ELSEWHERE'), options: { standalone: false } },
      { code: lines('  say 1'), files: { 't/a.t': inSub(".include 'src/example.pir'") } },
      { path: 'include/setup.pir', code: lines('  say 1') },
      {
        path: 'a.pasm',
        code: lines('.pcc_sub :main main:', 'int: if I0, int', ".const 'Sub' P0 = 'main'", 'end'),
      },
      { path: 'config/a_pir.in', code: inSub('$I0 = @size@', '@more@') },
      { path: 'a.pod', code: inPod('PIR_FRAGMENT', '  say 1', '  .end', '  .sub other') },
      { path: 'a.pod', code: inPod('PIR_INVALID', '  ]') + inPod('PIR_FRAGMENT_TODO', '  ]') },
    ],
    invalid: [
      {
        code: lines('.sub a', '.sub b', '.end', '.end'),
        findings: [
          { line: 1, text: '.sub' },
          { line: 4, text: '.end' },
        ],
      },
      {
        code: lines('say 1', 'say 2') + inSub(),
        findings: [{ line: 1, message: 'Put this code between `.sub` and `.end`' }],
      },
      {
        name: 'every bad line in one run',
        code: inSub('say "a', '$I0 = 1 +', '$X0 = 1', 'f(1', '$I0 = 1 + 2 + 3'),
        findings: ['"a', '+', '$X0', '1', '+'],
      },
      {
        code: inSub('say <<"END"', 'text', '  END'),
        findings: [
          {
            line: 2,
            message: 'Close this heredoc with a line that holds only `END`, not indented',
          },
        ],
      },
      {
        code: lines('.macro m', 'say <<"E"', 'hi', 'E', '.endm') + inSub('.m', '.m'),
        findings: [{ text: '<<"E"', level: 'must', message: expect.stringContaining('macro') }],
      },
      {
        code: lines('.macro m(a)', 'say .a', '.endm') + inSub('.m(<<"E")', 'hi', 'E'),
        findings: [{ text: '<<"E"', level: 'must' }],
      },
      {
        code: lines(".include 'hllmacros.pir'") + inSub('.If(1, {', 'say <<"E"', 'hi', 'E', '})'),
        findings: [{ text: '<<"E"', level: 'must' }],
      },
      {
        code: lines('.macro_const A <<"E"', 'hi', 'E') + inSub('say .A'),
        findings: [{ text: '.A', level: 'must' }],
      },
      {
        name: 'a heredoc in a macro that is never used, which compiles',
        code: lines('.macro_const A <<"E"', 'hi', 'E') + inSub('noop'),
        findings: [{ text: '<<"E"', level: 'should' }],
      },
      {
        code: inSub('$S0 = ascii: "hi"'),
        findings: [{ message: 'Remove the space between the encoding prefix and its string' }],
      },
      { code: inSub('f(<<"A", <<"B")', 'A', 'B'), findings: ['<<"B"'] },
      { code: lines('.macro m', 'noop') + inSub('.m'), findings: ['.macro'] },
      { code: lines('.endm'), findings: ['.endm'] },
      {
        code: lines('.macro m(a, b)', '.endm') + inSub('.m(1)'),
        findings: [{ line: 4, text: '.m' }],
      },
      { code: lines('.macro m', '.m', '.endm') + inSub('.m'), findings: [{ line: 2, text: '.m' }] },
      {
        code: lines('.macro m(a)', '  say .a ]', '.endm') + inSub('.m(1)', '.m(2)'),
        findings: [{ line: 2, text: ']' }],
      },
      { code: lines('.macro_const A utf8:"a"'), findings: ['utf8:"a"'] },
      { code: inSub('.begin_call', '.call $P0'), findings: ['.begin_call'] },
      { code: inSub('.end_return', '.set_arg 1'), findings: ['.end_return', '.set_arg'] },
      {
        code: inSub('.begin_call', '# why', '.call $P0', '.set_arg 1', 'noop', '.end_call'),
        findings: [{ line: 3 }, '.set_arg', 'noop', '.end_call'],
      },
      { code: inSub('.locl int a'), findings: [{ message: expect.stringContaining('`.local`') }] },
      {
        code: inSub('say .CCLASS_WORD', 'say .CCLASS_WORD'),
        findings: [
          { line: 2, message: "Add `.include 'cclass.pasm'`, which defines `.CCLASS_WORD`" },
        ],
        output: lines(".include 'cclass.pasm'", '') + inSub('say .CCLASS_WORD', 'say .CCLASS_WORD'),
      },
      { code: lines(".include 'cclass.pasm'") + inSub('say .LIMIT'), findings: ['.LIMIT'] },
      {
        code: lines(".include 'errors.pasm'") + inSub('say .PARROT_ERRORS_GLOBALS_FLAG'),
        findings: ['.PARROT_ERRORS_GLOBALS_FLAG'],
      },
      {
        code: inSub('.local integer a', '.local b', '.local int c = 1'),
        findings: ['integer', 'b', '='],
      },
      {
        code: lines('.sub a :mian', '.param int b :flat', '.end'),
        findings: [{ message: 'Write `:main` in place of `:mian`' }, ':flat'],
      },
      {
        code: lines('.sub null', '.local int if', '.param pmc P1', 'P1 = box 1', '.end'),
        findings: ['null', 'if', 'P1'],
      },
      {
        code: inSub('.local int a', '.local pmc a', 'b:', '.local int b'),
        findings: [{ line: 3 }, { line: 5 }],
      },
      { code: inSub('.local int a', 'goto a', 'a:'), findings: [{ line: 3, text: 'a' }] },
      {
        code: inSub('.local int length', '$I0 = length $S0'),
        findings: [{ line: 3, text: 'length' }],
      },
      {
        code: inSub('$I0 = $I1 -1', '$S0 = $S1.$S2', '$I0 + = 1'),
        findings: [
          { message: expect.stringContaining('space after the `-`') },
          { message: expect.stringContaining('each side of `.`') },
          { message: 'Write `+=` without a space in it' },
        ],
      },
      { code: inSub('say(1)', "$S0.'m'()", '$P0[1.5] = 1'), findings: ['say', '$S0', '1.5'] },
      {
        code: inSub('.const int a = "1"', ".lex 'a', $P0", '.lex "a", $P1', '.namespace []'),
        findings: ['"1"', '"a"', '.namespace'],
      },
      {
        code: lines(".sub a :outer('b') :vtable('get_sting')", '.end'),
        findings: ["'b'", { message: expect.stringContaining('`get_string`') }],
      },
      {
        path: 'a.pasm',
        code: lines(".namespace ['Box']", '.pcc_sub :vtable invoke:', 'end'),
        findings: [{ line: 2, message: expect.stringContaining(":vtable('invoke')") }],
      },
      { code: '.sub a\n.end\n# last', findings: [{ line: 3 }] },
      { code: '', findings: [{ line: 1 }] },
      {
        code: inSub() + lines('=pod', '', '=cut ', '', '=cut'),
        findings: [{ line: 5, level: 'should' }],
      },
      {
        code: lines(".include 'lib/a.pir'"),
        files: { 'lib/a.pir': inSub('say ]', 'say [') },
        findings: [{ text: "'lib/a.pir'", message: expect.stringContaining('`lib/a.pir:2`') }],
      },
      {
        path: 'a.pasm',
        code: lines('set $I0, 1', 'I0 = 1', '.local int a', '=pod'),
        findings: ['$I0', 'I0', '.local', '=pod'],
      },
      { path: 't/a.t', code: `#!./parrot\n${inSub('say ]')}`, findings: [{ line: 3 }] },
      { path: 'a.pod', code: inPod('PIR', '  say 1'), findings: [{ line: 5, column: 3 }] },
      {
        path: 'a.pod',
        code: lines('=begin PASM', '', '  set I0, ]', '=end PASM'),
        findings: [{ line: 3 }],
      },
      {
        path: 'a.pmc',
        code: `/*\n\n${inPod('PIR_FRAGMENT', '  say ]')}\n*/\n`,
        findings: [{ line: 7 }],
      },
      { path: 'a.pm', code: inPod('PIR_FRAGMENT', '  say ]'), findings: [{ line: 5 }] },
      { code: inSub() + inPod('PIR_FRAGMENT', '  say ]'), findings: [{ line: 7 }] },
    ],
  }),
);
