import { expect, test } from 'vitest';
import { runFix } from '../../support/engine.js';
import { testRule } from '../../support/rule-tester.js';
import { asPir, inPod, inSub, lines } from '../pir/snippets.js';

const AT_FOUR = inSub('    noop', '  a:', '    noop');

/** A case whose only finding is on a line with this text. */
const moves = (name, text, before, after, path?) => ({
  name,
  ...(path && { path }),
  code: before,
  findings: [text],
  output: after,
});

testRule(
  'pir-consistent-indent',
  asPir({
    valid: [
      AT_FOUR + inSub('  noop', 'a:', '  noop') + inSub('        noop'),
      inSub('    a = 0', '  loop:', '      inc a', '      if a goto loop', '    say a'),
      inSub('    push_eh oops', '        f()', '    pop_eh'),
      inSub('    unless a goto b', '        f()', '    goto c', '    b:', '        g()', '    c:'),
      inSub('  a:', '  b:', '            f()', '        if x goto b', '        g()', '    end'),
      inSub('    f()', '  loop:', '    g()', ...Array(4).fill('        h()'), '    goto loop'),
      inSub('    .local int count', '               count = 0', '    say count'),
      inSub('.annotate "line", 1', '    noop', ".include 'a.pir'", '    noop'),
      inSub('    noop', '#    say 1', '    noop', '        # by choice', '    noop'),
      inSub(
        '    say <<"END"',
        'text',
        ' text',
        'END',
        '',
        '=pod',
        '',
        'text',
        '',
        '=cut',
        '    end',
      ),
      inSub('    .If(a, {', '        f()', '    }, {', '    g()', '    })', '    .m(a,', ' b)'),
      inSub('    f()', '# one', '    f()', '# two', '    f()'),
      inSub('a:', '    f()', 'b:', '    f()') + inSub('a:', '    f()', '  b:', '    f()'),
      inSub('        noop', 'FIRST:  noop', '        noop'),
      lines(".include 'a.pir'", '.const int A = 1', '.make_sub(a)'),
      {
        name: 'a line with no room',
        code: inSub('    f()', 'say "abcdefgh"'),
        options: { max: 16 },
      },
      { path: 'a.pod', code: inPod('PIR', '  .sub a', '    noop', '  .end') },
    ],
    invalid: [
      {
        code: inSub('    a()', 'b()', '    c()', '     d()', '    e()', '        f()', '    g()'),
        findings: [
          { text: 'b', message: 'Indent this line 4 columns, not 0', level: 'may', fix: 'safe' },
          'd',
          'f',
        ],
        output: inSub(...[...'abcdefg'].map((name) => `    ${name}()`)),
      },
      {
        name: 'a sub with no indentation',
        code: inSub('# first', '', '.local int a', 'loop:', '# why', 'goto loop', '# last'),
        findings: [{ message: 'Indent this line 4 columns, not 0, and move the next 2 lines too' }],
        output: inSub(
          '    # first',
          '',
          '    .local int a',
          '  loop:',
          '    # why',
          '    goto loop',
          '    # last',
        ),
      },
      moves(
        'a line of a sub at two',
        'b',
        AT_FOUR + inSub('  a()', '  a()', 'b()'),
        AT_FOUR + inSub('  a()', '  a()', '  b()'),
      ),
      moves(
        'a line of a loop body',
        'b',
        inSub('    f()', '  x:', '        a()', 'b()', '        goto x', '    g()'),
        inSub('    f()', '  x:', '        a()', '        b()', '        goto x', '    g()'),
      ),
      moves(
        'the first line of a loop body',
        'a',
        inSub('    f()', '  x:', '         a()', '        b()', '        goto x'),
        inSub('    f()', '  x:', '        a()', '        b()', '        goto x'),
      ),
      moves(
        'a sub that is one column off the others',
        'f',
        AT_FOUR + AT_FOUR + inSub('   f()', ' a:', '   g()'),
        AT_FOUR + AT_FOUR + inSub('    f()', '  a:', '    g()'),
      ),
      moves(
        'a label',
        'c',
        inSub('a:', '    f()', 'b:', '    f()', '  c:', '    f()'),
        inSub('a:', '    f()', 'b:', '    f()', 'c:', '    f()'),
      ),
      moves(
        'a label whose statements move back to its column',
        'a',
        inSub('  f()', '  f()', '  f()', '  a:', '   g()'),
        inSub('  f()', '  f()', '  f()', 'a:', '  g()'),
      ),
      moves(
        'a comment alone at the margin',
        '# note',
        inSub('    f()', '# note', '    g()'),
        inSub('    f()', '    # note', '    g()'),
      ),
      moves(
        'a comment that has slipped',
        '# note',
        inSub('    f()', '     # note', '    g()'),
        inSub('    f()', '    # note', '    g()'),
      ),
      moves(
        'an `.end`',
        '.end',
        lines('.sub a', '    f()', '  .end'),
        lines('.sub a', '    f()', '.end'),
      ),
      moves(
        'a `.sub`',
        '.sub',
        lines(' .sub a', '    f()', '.end'),
        lines('.sub a', '    f()', '.end'),
      ),
      moves(
        "a macro's body",
        '.label',
        lines('.macro m', '.label $a:', 'goto .$a', '.endm'),
        lines('.macro m', '  .label $a:', '    goto .$a', '.endm'),
      ),
      moves(
        "a macro's block, which goes along",
        '.If',
        inSub('.If(a, {', '    f()', '})'),
        inSub('    .If(a, {', '        f()', '    })'),
      ),
      moves(
        "a macro's first line, which goes back to its block",
        '.If',
        inSub('    g()', '.If(a, {', '        f()', '    })'),
        inSub('    g()', '    .If(a, {', '        f()', '    })'),
      ),
      moves(
        "a line in a macro's block",
        'g',
        inSub('    .If(a, {', '        f()', 'g()', '    })'),
        inSub('    .If(a, {', '        f()', '        g()', '    })'),
      ),
      moves(
        'PASM',
        'noop',
        lines('# Notice', '', '.pcc_sub main:', 'noop', 'L:', 'end', '', '# Coda'),
        lines('# Notice', '', '.pcc_sub main:', '    noop', '  L:', '    end', '', '# Coda'),
        'a.pasm',
      ),
      moves(
        'a block in POD, from its own margin',
        'noop',
        inPod('PIR', '  .sub a', '  noop', '  .end'),
        inPod('PIR', '  .sub a', '      noop', '  .end'),
        'a.pod',
      ),
    ],
  }),
);

test('a run of lines moves however long it is', () => {
  const table = (margin) => inSub('    f()', ...Array(2000).fill(`${margin}push a, 1`), '    g()');
  expect(runFix(table(''), 'pir-consistent-indent', { path: 'a.pir' }).text).toBe(table('    '));
});

test('pir-indent wins', () => {
  const code = lines(' .sub a', '  f()', '   g()', 'b:', '  .macro m', '  h()', '  .endm', ' .end');
  const { text, remaining } = runFix(code, ['layout', 'pir-indent'], { path: 'a.pir' });
  expect(remaining).toEqual([]);
  expect(text).toBe(
    lines('.sub a', '    f()', '    g()', '  b:', '  .macro m', '    h()', '  .endm', '.end'),
  );
});
