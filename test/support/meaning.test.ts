import { expect, test } from 'vitest';
import { cTokens, pirLines } from './meaning.js';

test.each([
  ['a - -b', 'a --b'],
  ['#define A (b)', '#define A(b)'],
  ['#define A b\nc', '#define A b c'],
  ['"a b"', '"a  b"'],
  ['a // b\nc', 'a // b c'],
  ['L"a"', 'L "a"'],
])('the judge of C tells %j from %j', (one, other) => {
  expect(cTokens(one)).not.toEqual(cTokens(other));
});

test('the judge of C passes over layout', () => {
  expect(cTokens('# if\\\n A // b\r\nc+=1;')).toEqual([
    '#',
    'if',
    'A',
    'end of directive',
    'c',
    '+=',
    '1',
    ';',
  ]);
});

test('the judge of PIR keeps strings and heredocs, and nothing of the layout', () => {
  expect(pirLines('\ta  = "b  #" # c\n=pod\nd\n=cut\n e <<"F"\n g \nF\n')).toEqual([
    'a = "b  #"',
    'e <<"F"',
    ' g ',
    'F',
  ]);
  expect(pirLines('a=f(b,c)')).toEqual(pirLines('a = f( b, c )'));
  for (const [one, other] of [
    ['a . b', 'a.b'],
    ['a - 1', 'a -1'],
    ['ascii:"x"', 'ascii: "x"'],
    ['a :flat', 'a:flat'],
  ])
    expect(pirLines(one)).not.toEqual(pirLines(other));
});
