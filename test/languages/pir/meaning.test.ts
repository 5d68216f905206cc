import { expect, test } from 'vitest';
import { hasSameCode } from '../../../src/languages/pir/meaning.js';
import { documentOf } from '../../support/engine.js';

const areSame = (one, other) =>
  hasSameCode(documentOf(`${one}\n`, 'a.pir').pir, documentOf(`${other}\n`, 'a.pir').pir);

test.each([
  ['a=f( b,c )', '    a = f(b, c)  # note\n'],
  ['.m(a, {\nb=1\n})', '  .m(a,  {\n    b = 1\n  })'],
])('%j is the same code as %j', (one, other) => {
  expect(areSame(one, other)).toBe(true);
});

test.each([
  ['a = b . c', 'a = b.c'],
  ['a = b - 1', 'a = b -1'],
  ['a = ascii:"x"', 'a = ascii: "x"'],
  ['f(a :flat)', 'f(a:flat)'],
  ['goto .$a', 'goto . $a'],
  ['.label $a:', '.label $a :'],
  ['f(<<"A"=>1)\nA', 'f(<<"A" =>1)\nA'],
  ['.m(a,b)', '.m(a ,b)'],
  ['.begin_call\n.end_call', '.begin_call\n\n.end_call'],
  [' = 1', '= 1'],
])('%j is not the same code as %j', (one, other) => {
  expect(areSame(one, other)).toBe(false);
});
