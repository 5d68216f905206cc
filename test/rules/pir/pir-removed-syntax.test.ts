import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from './snippets.js';

const rewrites = (code, findings, output) => ({ code, findings, output });

testRule(
  'pir-removed-syntax',
  asPir({
    valid: [
      { code: inSub(".include 'include/cclass.pasm'"), files: { 'include/cclass.pasm': '\n' } },
      inSub(
        '.local pmc str, Class',
        'str = new Class',
        "str = new ['Integer']",
        '.return (str)',
        '# .sym pmc I0',
        'say ".arg a::b I0"',
      ),
      inSub('.local string name', '$P0.name()', '.local int I100', 'I100 = 1'),
      lines('.macro copy(result, arg)', '.result = .arg', '.endm') + inSub('.copy($I0, 1)'),
      lines('.macro leave(values)', '.return .values', '.endm'),
      lines(".macro_const Kind 'Integer'") + inSub('$P0 = new .Kind'),
      lines(".include 'generated.pir'") + inSub('$P0 = new .Kind', '$P0 = new Kind'),
      lines('.sub method :method :multi(method)', '.end'),
      { path: 'a.pasm', code: lines('.pcc_sub :main main:', 'set I0, 1') },
    ],
    invalid: [
      {
        code: inSub('.include "include/test_more.pir"', ".include 'include/own.pir'"),
        findings: [{ text: '"include/test_more.pir"', level: 'should' }],
        output: inSub('.include "test_more.pir"', ".include 'include/own.pir'"),
      },
      rewrites(
        lines('.macro m', '.local $a: goto .$a', '.endm') + inSub('.m'),
        ['.local'],
        lines('.macro m', '.label $a: goto .$a', '.endm') + inSub('.m'),
      ),
      rewrites(
        inSub('.pcc_begin', '.arg 1', '.pcc_call $P0', '.result $I0', '.pcc_end'),
        ['.pcc_begin', '.arg', '.pcc_call', '.result', '.pcc_end'],
        inSub('.begin_call', '.set_arg 1', '.call $P0', '.get_result $I0', '.end_call'),
      ),
      rewrites(
        inSub(
          '.pcc_begin_yield',
          '.return 1',
          '.pcc_end_yield',
          '.begin_return',
          '.return 2',
          '.end_return',
        ),
        ['.pcc_begin_yield', '.return', '.pcc_end_yield', '.return'],
        inSub(
          '.begin_yield',
          '.set_yield 1',
          '.end_yield',
          '.begin_return',
          '.set_return 2',
          '.end_return',
        ),
      ),
      rewrites(
        inSub(".return $P0.'m'(1)", ".return 1 :named('a') # why", '.yield', 'a: .return $I0'),
        ['.return', '.return', '.yield', '.return'],
        inSub(
          ".tailcall $P0.'m'(1)",
          ".return (1 :named('a')) # why",
          '.yield ()',
          'a: .return ($I0)',
        ),
      ),
      rewrites(
        inSub('.sym str a', '.param float b', '.local Hash c', ".annotation 'line', 1"),
        ['.sym', 'str', 'float', 'Hash', '.annotation'],
        inSub('.local string a', '.param num b', '.local pmc c', ".annotate 'line', 1"),
      ),
      rewrites(
        lines('.constant A 1') + inSub('say .A'),
        ['.constant'],
        lines('.macro_const A 1') + inSub('say .A'),
      ),
      rewrites(
        inSub('$P0 = new .Integer', 'new $P0, Hash', '$P0 = new A::B', ".const .Sub f = 'main'"),
        ['.Integer', 'Hash', 'A::B', '.Sub'],
        inSub(
          "$P0 = new 'Integer'",
          "new $P0, 'Hash'",
          "$P0 = new 'A::B'",
          ".const 'Sub' f = 'main'",
        ),
      ),
      {
        ...rewrites(
          lines(".include 'pmctypes.pasm'", 'new P0, .Integer'),
          ['.Integer'],
          lines(".include 'pmctypes.pasm'", "new P0, 'Integer'"),
        ),
        path: 'a.pasm',
        files: { 'runtime/parrot/include/pmctypes.pasm': '.macro_const Integer 7\n' },
      },
      rewrites(
        lines('.sub a::b', '.local int c::d', 'e::f: c::d = a::b()', 'goto e::f', '.end'),
        ['a::b', 'c::d', 'e::f', 'c::d', 'a::b', 'e::f'],
        lines(".sub 'a::b'", '.local int c__d', "e__f: c__d = 'a::b'()", 'goto e__f', '.end'),
      ),
      rewrites(
        inSub('I0 = 1', 'P0[I0] = I0', '.return I0'),
        ['I0', 'P0', '.return'],
        inSub('$I0 = 1', '$P0[$I0] = $I0', '.return ($I0)'),
      ),
      {
        name: 'two registers that must stay apart',
        ...rewrites(
          inSub('I0 = 1', '$I0 = 2', '$I100 = I0'),
          ['I0'],
          inSub('$I101 = 1', '$I0 = 2', '$I100 = $I101'),
        ),
      },
      {
        name: 'a register shared with a macro',
        code: lines('.macro show', 'say I0', '.endm') + inSub('I0 = 1', '.show'),
        findings: [{ line: 5 }],
      },
      rewrites(
        lines('.namespace # root', ".namespace 'A'"),
        ['.namespace', '.namespace'],
        lines('.namespace [] # root', ".namespace ['A']"),
      ),
      rewrites(
        lines(".HLL 'a', ''", ".HLL 'b', 'b_group' # why"),
        ["''", "'b_group'"],
        lines(".HLL 'a'", ".HLL 'b'", ".loadlib 'b_group' # why"),
      ),
      rewrites(
        inSub(
          '.local int a :unique_reg, b',
          '.param pmc c :invocant',
          ".param int 'k' => d :optional",
        ),
        [':unique_reg', ':invocant', "'k'"],
        inSub('.local int a, b', '.param pmc c', ".param int d :named('k') :optional"),
      ),
      rewrites(
        lines('.pcc_sub a prototyped, method, @MULTI(A, B)', 'self.show()', '.end'),
        ['.pcc_sub', 'prototyped', ',', 'method', ',', '@MULTI', 'show'],
        lines('.sub a :method :multi(A, B)', "self.'show'()", '.end'),
      ),
      rewrites(inSub('say utf8:unicode:"a"'), ['unicode:"a"'], inSub('say utf8:"a"')),
      {
        code: lines('.HLL_map .Integer, .MyInt') + inSub('.arg 1', '.namespace inner'),
        findings: ['.HLL_map', '.arg', '.namespace'],
      },
      rewrites(
        lines('.macro m(a)', '.sym int .a', '.endm'),
        [{ level: 'should' }],
        lines('.macro m(a)', '.local int .a', '.endm'),
      ),
      {
        code: lines(".include 'a.pir'") + inSub('.m'),
        files: { 'a.pir': lines('.macro m', '.sym int a', '.endm') },
        findings: [{ line: 3, text: '.m' }],
      },
      {
        path: 'a.pod',
        ...rewrites(
          inPod('PIR_FRAGMENT', '  .return 1'),
          [{ line: 5, fix: 'unsafe' }],
          inPod('PIR_FRAGMENT', '  .return (1)'),
        ),
      },
      {
        path: 'a.pod',
        ...rewrites(
          inPod('PIR', "  .HLL 'a', 'b'"),
          ["'b'"],
          inPod('PIR', "  .HLL 'a'", "  .loadlib 'b'"),
        ),
      },
    ],
  }),
);
