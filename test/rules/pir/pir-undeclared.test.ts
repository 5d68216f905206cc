import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from './snippets.js';

testRule(
  'pir-undeclared',
  asPir({
    valid: [
      lines('.const int A = 1') +
        inSub('.param int b', '.globalconst int C = 2', 'b = A', 'f(b)') +
        inSub('say C'),
      lines('.sub a :method', "self.'b'()", '.end', '.sub invoke :vtable', 'say self', '.end'),
      lines('.macro var(name)', '.local int .name', '.endm') + inSub('.var(a)', 'a = 1'),
      inSub(".include 'generated.pir'", 'a = 1'),
      inSub(".include 'test_more.pir'", 'exports = null'),
      lines(".include 'generated.pir'") + inSub('say LIMIT'),
      lines(".include 'hllmacros.pir'") + inSub('.If(1, { .local int a })', 'a = 1'),
      {
        name: 'names of a declaration that is at fault',
        code: inSub('.local integer a', '.local int b c', 'a = 1', 'c = 2'),
      },
      { code: inSub('$I0 = frob'), files: { 'own.ops': 'op frob(out INT) {\n}\n' } },
      { code: inSub('say LIMIT'), options: { standalone: false } },
    ],
    invalid: [
      {
        code: inSub('a = 1', 'a += 1', 'b[0] = c', '(d) = f(e)', 'inc g'),
        findings: ['a', 'b', 'c', 'd', 'e', 'g'],
      },
      { code: inSub('.local int a') + inSub('a = 1'), findings: [{ line: 5 }] },
      {
        code: inSub('a = 1', '.local int a'),
        findings: [{ message: 'Move the declaration of `a` above this use' }],
      },
      {
        code: inSub("self.'a'()"),
        findings: [{ message: 'Mark the sub `:method` to give it a `self`' }],
      },
      { code: inSub('say LIMIT') + inSub('say LIMIT'), findings: [{ line: 2 }] },
      { code: lines(".include 'generated.pir'") + inSub('a = 1'), findings: ['a'] },
      {
        path: 'a.pod',
        code: inPod('PIR_FRAGMENT', '  length = 1'),
        findings: [{ line: 5, text: 'length' }],
      },
    ],
  }),
);
