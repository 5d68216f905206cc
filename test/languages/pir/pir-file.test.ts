import { describe, expect, test } from 'vitest';
import { podSpansOf } from '../../../src/languages/pir/lexer.js';
import { hasSameBlocks, hasSameCode } from '../../../src/languages/pir/meaning.js';
import { inPod } from '../../rules/pir/snippets.js';
import { documentOf } from '../../support/engine.js';

const scan = (code) => documentOf(code, 'a.pir').pir;

describe('tokens', () => {
  test.each([
    ['a: I0 $I0 I100 $x int', 'label pasm-register register word dollar-name keyword'],
    ['1 -1 0x1F 1. .5 1e3', 'integer integer integer number number number'],
    [`'a\\' "b\\"#" iso-8859-1:"c" "d`, 'string string encoded unclosed'],
    ['.a b.c :d e::f', 'directive word member flag qualified'],
  ])('of %s', (code, kinds) => {
    expect(scan(`${code}\n`).tokens.map(({ kind }) => kind)).toEqual([
      ...kinds.split(' '),
      'newline',
    ]);
  });

  test('take the longest operator', () => {
    const texts = scan('>>>= >>> <<= => ** . .= ~~ 😀\n').tokens.map(({ text }) => text.trim());
    expect(texts.join(' ')).toBe('>>>= >>> <<= => ** . .= ~~ 😀 ');
  });
});

describe('lines', () => {
  test.each([
    ['a <<"X" # c\n=pod\n X\nX\nb\n', 'code heredoc heredoc heredoc code code'],
    ['=1\n\n=cut \na\n=cut\nb', 'pod pod pod pod pod code'],
    ['=cut\na\n', 'pod code code'],
    ['a << "X"\n# <<"X"\nb', 'code code code'],
    ['a <<"X"\nb\n\nc', 'code heredoc heredoc heredoc'],
  ])('of %j', (code, kinds) => {
    expect(scan(code).lines.map(({ kind }) => kind)).toEqual(kinds.split(' '));
  });

  test('know their comments', () => {
    const { lines, source } = scan('say "#" # one\nnoop\n# two');
    expect(lines.map(({ comment }) => comment && source.slice(comment))).toEqual([
      '# one',
      undefined,
      '# two',
    ]);
  });
});

describe('the same code', () => {
  test.each([
    ['a = 1 # one\n', '# one\n\n\ta  =  1 \n'],
    ['.end', '.end\n\n=pod\n\n=cut\n'],
    ['.begin_call\n.call a # one\n.end_call\n', '.begin_call\n  .call a\n.end_call\n\n'],
    ['=pod\n\n=cut \n# one\n', '=pod\n\n=cut\n# one\n'],
  ])('is in %j and %j', (before, after) => {
    expect(hasSameCode(scan(before), scan(after))).toBe(true);
  });

  test.each([
    ['a = b - 1\n', 'a = b -1\n'],
    ['a = b . $S0\n', 'a = b .$S0\n'],
    ['a:\n', 'a\n'],
    ['a\nb\n', 'a b\n'],
    ['say "a "\n', 'say "a"\n'],
    ['say <<"X"\na \nX\n', 'say <<"X"\na\nX\n'],
    ['say <<"X"\nX \nnoop\nX\n', 'say <<"X"\nX\nnoop\nX\n'],
    ['=pod\n\n=cut \nnoop\n', '=pod\n\n=cut\nnoop\n'],
    ['.begin_call\n.call a # one\n.end_call\n', '.begin_call\n# one\n.call a\n.end_call\n'],
  ])('is not in %j and %j', (before, after) => {
    expect(hasSameCode(scan(before), scan(after))).toBe(false);
  });

  test('is looked for in the blocks of POD', () => {
    const pod = (name, code) => documentOf(inPod(name, code), 'a.pod');
    expect(hasSameBlocks(pod('PASM', ' say 1'), pod('PASM', '   say  1'))).toBe(true);
    expect(hasSameBlocks(pod('PASM', ' say 1'), pod('PASM', ' say\n 1'))).toBe(false);
    expect(hasSameBlocks(pod('PASM', ' say 1'), pod('text', ' say 1'))).toBe(false);
  });
});

test.each([
  ['=pod\n\n=cut\na = 1\n=head1 B', ['=pod\n\n=cut', '=head1 B']],
  ['say <<"E"\n=pod\nE\n=head1 A\n=cut\n', ['=head1 A\n=cut']],
  ["f(<<'A', <<'B')\n=a\nA\n=b\nB\n", []],
  ['say "<<\'E\'" # <<"E"\na = b << 1\n=pod\nE\n', ['=pod\nE\n']],
  ['=pod\n<<"E"\n=cut\n=head1 A\n=cut\n', ['=pod\n<<"E"\n=cut', '=head1 A\n=cut']],
  ['say <<"E"\n=pod\n', []],
])('the POD of %j is the same with and without its tokens', (code, texts) => {
  expect(podSpansOf(code).map(({ start, end }) => code.slice(start, end))).toEqual(texts);
  expect(podSpansOf(code)).toEqual(scan(code).pod);
});
