import { testRule } from '../../support/rule-tester.js';
import { asPir, inSub } from './snippets.js';

/** The lines of a sub, and the token that is at fault. */
const refused = (text, ...body) => ({ code: inSub(...body), findings: [text] });

// Each verdict is that of Parrot 8.2's compiler.
testRule(
  'pir-syntax',
  asPir({
    valid: [
      inSub('f($S0 => 1, 2)', "$P0.'m'($S0 => 1)", ".tailcall f(1, 'a' => 1)"),
      inSub(".return (1, 'a' => 1)"),
      inSub('.local string s', '.local pmc p', '$P0.s()', '$P0.p()', '$P0.$S0()'),
      inSub(".const 'Sub' a = 'main'", 'a = f()'),
      inSub('.param pmc a :call_sig', 'f(a :call_sig)', '(a :call_sig) = f()'),
      inSub('.param pmc self', '.param pmc a :call_sig', "self.'m'(a :call_sig)"),
      inSub('.param pmc a :call_sig') + inSub('.param pmc b'),
      inSub('.begin_call', '.set_arg $P1 :call_sig', '.call $P0', '.get_result $P2', '.end_call'),
      inSub('.param pmc a :named :named("a")', '.param pmc b :named("b")'),
      inSub(".const 'Integer' a = '1'", ".const 'Coroutine' b = 'main'", ".const '' c = 'main'"),
    ],
    invalid: [
      refused('$S0', 'f(1, $S0 => 1)'),
      refused('$S0', 'f(, $S0 => 1)'),
      refused('utf8:"a"', 'f(1, utf8:"a" => 1)'),
      refused('$S0', '.return ($S0 => 1)'),
      refused('$S0', '.yield ($S0 => 1)'),
      refused(':optional', "('a' => $P0 :optional) = f()"),
      refused('m', '.local int m', '$P0.m()'),
      refused('$N0', '.tailcall $P0.$N0()'),
      refused('a', '.const int a = 1', 'a = f()'),
      refused('a', ".const string a = 'x'", '($I0, a) = f()'),
      refused('a', '.const int a = 1', '.get_results (a)'),
      refused('a', '.const int a = 1', '.begin_call', '.call $P0', '.get_result a', '.end_call'),
      refused(':call_sig', '.param pmc a :call_sig', '.param pmc b', '.param pmc c'),
      refused(':call_sig', '.param pmc b', '.param pmc a :call_sig'),
      refused(':call_sig', '.param int a :call_sig'),
      refused(':optional', '.param pmc a :call_sig :optional'),
      refused(':call_sig', 'f($P0 :call_sig, 1)'),
      refused(':call_sig', "$P1.'m'($P0 :call_sig)"),
      refused(':call_sig', '($P1, $P0 :call_sig) = f()'),
      refused(
        ':call_sig',
        '.begin_call',
        '.set_arg $P1 :call_sig',
        '.set_arg 1',
        '.call $P0',
        '.end_call',
      ),
      refused(':named', '.param pmc a :named("a") :named("b")'),
      refused(':named', 'f(1 :named("a") :named("a"))'),
      refused("'NoSuch'", ".const 'NoSuch' a = 'x'"),
      refused("'Hash'", ".const 'Hash' a = 'x'"),
      {
        code: inSub(".const 'sub' a = 'main'"),
        findings: [{ message: "Write `'Sub'`: a constant cannot be a `'sub'`" }],
      },
    ],
  }),
);
