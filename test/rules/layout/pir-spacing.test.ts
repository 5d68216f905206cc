import { describe, expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from '../pir/snippets.js';

testRule(
  'pir-spacing',
  asPir({
    valid: [
      inSub('a   =  b', 'f(a,   b)', 'f( a, b )', 'f( )', '.return (a)', '.return(a)'),
      inSub('a = b[1;2]', 'a = b[ 1; 2 ]', 'a = -b', 'a = - b', 'a = !b', 'a = ~b', 'f(-1, +2)'),
      { name: 'spaces that carry meaning', code: inSub('a = b.c()', 'a = b . c', 'a = b -1') },
      inSub('a = ascii:"x"', 'f(list:flat)', 'a **= 2'),
      inSub('say "a,b=c" # d,e=f', "say <<'END'", 'a,b=c', 'END', '', '=pod', 'a,b=c', '=cut'),
      inSub('say "never closed,', "it's a,b"),
      inSub('.If(a==1,{b=2})', '.m( a ,b)', '.m(a,', '   b=1,c)', '.m({ a=1', 'b=2 })'),
      lines('.macro m', '.label $again:noop', '    goto .$again', '.endm'),
      inSub('a[ 9] = 1', 'a[10] = 2'),
      inSub('f( 2, 0)', 'f(-2, 0)'),
      { path: 'a.pod', code: inPod('PIR_INVALID', 'a=1') },
      { name: 'a line with no room', code: inSub('f(a,b,c,d,e)'), options: { max: 14 } },
      {
        name: 'a sub in which one line has no room to space its arrows',
        code: inSub("f('a'=>1)", "f('a'=>1, 'b'=>2)"),
        options: { max: 18 },
      },
    ],
    invalid: [
      {
        code: inSub('i=0', 'i +=1', 's.= t'),
        findings: [
          { text: '=', message: 'Put spaces around `=`', level: 'may', fix: 'safe' },
          { message: 'Put a space after `+=`' },
          { message: 'Put a space before `.=`' },
        ],
        output: inSub('i = 0', 'i += 1', 's .= t'),
      },
      {
        code: inSub("'foo'( i,j ,k )", 'add a , b'),
        findings: [
          { message: 'Put a space after `,`' },
          { message: 'Put the space after `,`, not before it' },
          { message: 'Remove the space before `,`' },
        ],
        output: inSub("'foo'( i, j, k )", 'add a, b'),
      },
      {
        code: inSub('a=-1', 'a = b-c', 'a = b- 1', 'if a<-1 goto c', 'a = b>>>.BITS', 'a=!b'),
        findings: ['=', '-', '-', '<', '>>>', '='],
        output: inSub(
          'a = -1',
          'a = b - c',
          'a = b - 1',
          'if a < -1 goto c',
          'a = b >>> .BITS',
          'a = !b',
        ),
      },
      {
        code: lines(".sub 'a':load:init", "f($P0:flat, 'k'=>1)", '.end'),
        findings: [':load', ':init', ':flat', '=>'],
        output: lines(".sub 'a' :load :init", "f($P0 :flat, 'k' => 1)", '.end'),
      },
      {
        code: lines('.sub a :multi(int , pmc )', '.end'),
        findings: [' ', ' '],
        output: lines('.sub a :multi(int, pmc)', '.end'),
      },
      {
        code: inSub('f( a)', 'say b[1 ]'),
        findings: [{ message: 'Remove the space after `(`, as there is none before `)`' }, ' '],
        output: inSub('f(a)', 'say b[1]'),
      },
      {
        name: 'a half-padded pair among padded ones',
        code: inSub('first( a )', 'f( b)'),
        findings: [{ message: 'Put a space before `)`, as there is one after `(`' }],
        output: inSub('first( a )', 'f( b )'),
      },
      {
        code: inSub('f(<<"END",1)', 'a,b', 'END'),
        findings: [','],
        output: inSub('f(<<"END", 1)', 'a,b', 'END'),
      },
      {
        name: "a macro's body, and a block in its argument",
        code: lines('.macro m(a,b)', '.a=.b', '.endm') + inSub('.m(x==1,{', 'y=2', '})'),
        findings: [',', '=', '='],
        output: lines('.macro m(a, b)', '.a = .b', '.endm') + inSub('.m(x==1,{', 'y = 2', '})'),
      },
      { path: 'a.pasm', code: 'set I0,1\n', findings: [','], output: 'set I0, 1\n' },
      {
        path: 'a.t',
        code: `#!./parrot\n${inSub('a=1')}`,
        findings: ['='],
        output: `#!./parrot\n${inSub('a = 1')}`,
      },
      ...['a.pod', 'a.pir', 'a.pm'].map((path) => ({
        name: `a block in the POD of ${path}`,
        path,
        code: inPod('PIR_FRAGMENT', '  a=1'),
        findings: ['='],
        output: inPod('PIR_FRAGMENT', '  a = 1'),
      })),
      {
        path: 'a.c',
        code: `/*\n\n${inPod('PASM', '  set I0,1')}\n*/\n`,
        findings: [','],
        output: `/*\n\n${inPod('PASM', '  set I0, 1')}\n*/\n`,
      },
    ],
  }),
);

describe('columns', () => {
  const fixed = (code, path = 'a.pir') => runFix(code, 'layout', { path }).text;
  const body = (...rows) => inSub(...rows.map((row) => `    ${row}`));

  test.each([
    ['of `=` signs', ["h['a']   = 1", "h['long']= 2"], ["h['a']    = 1", "h['long'] = 2"]],
    ['of numbers', ['f(  1,   2)', 'f(100,-200)'], ['f(  1,    2)', 'f(100, -200)']],
    ['after commas', ["f('a'  , 1)", "f('bcd', 2)"], ["f('a',   1)", "f('bcd', 2)"]],
    [
      'of comments, where there is room',
      ['a=1       # one', 'bb = 22   # two'],
      ['a = 1     # one', 'bb = 22   # two'],
    ],
    [
      'of comments, with the lines that continue them',
      ['f(a,b,c) # one', '         # more', 'noop     # two'],
      ['f(a, b, c) # one', '           # more', 'noop       # two'],
    ],
  ])('%s stay lined up', (_, before, after) => {
    expect(fixed(body(...before))).toBe(body(...after));
  });

  test('stay lined up in a block of POD', () => {
    const block = (...rows) => inPod('PIR_FRAGMENT', ...rows);
    expect(fixed(block('  a=1     # one', '  noop    # two'), 'a.pod')).toBe(
      block('  a = 1   # one', '  noop    # two'),
    );
  });

  test('leave a suppressed line as it is', () => {
    const [off, on] = ['# parrot-lint-disable layout', '# parrot-lint-enable layout'];
    const kept = [off, 'b=2      # two', on];
    expect(fixed(body('f(a,b,c) # one', ...kept))).toBe(body('f(a, b, c) # one', ...kept));
  });
});
