import { describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../../src/rules/index.js';
import { lint, runFix } from '../../support/engine.js';
import { wordRule } from '../../support/stand-in-rules.js';

const RULES = [
  wordRule('rule-a', 'AAA', 'aaa'),
  wordRule('rule-b', 'BBB', 'bbb'),
  'unused-suppression',
];
const expand = (code) => code.replaceAll('@', 'parrot-lint-');
const unused = (code, path?, rules = RULES) =>
  lint(expand(code), rules, { path }).filter(({ rule }) => rule === 'unused-suppression');

describe('unused-suppression', () => {
  test.each([
    'int AAA; /* @disable-line rule-a -- it is fine */\n',
    '/* @disable words */\nint AAA;\n/* @enable */\n',
    'int a; /* @disable-line no-cpp-comments */\n',
    'int a; /* @disable-line structure */\n',
    'int a; /* @disable-line */\n',
    '/* @disable no-cpp-comments */\n/* @enable no-cpp-comments */\n',
    'int a; /* @disable-line rule-a, unused-suppression */\n',
    'char *a = "/* @disable-line rule-a */";\n',
    '/* HEADERIZER BEGIN: static */\n/* @disable rule-a */\n/* HEADERIZER END: static */\n',
  ])('passes %j, which is used or whose rules are not running', (code) => {
    expect(unused(code)).toEqual([]);
  });

  test.each([
    ['a.c', 'int a; /* @disable-line rule-a */\n', 'int a;\n'],
    ['a.c', '  /* @disable-next-line rule-a */\nint a;\n', 'int a;\n'],
    ['a.c', '  /* @disable-line rule-a */ int/* @disable-file rule-b */a;\n', '  int a;\n'],
    ['a.c', '#define A \\\n/* @disable-line rule-a */\nint a;\n', '#define A \\\n\nint a;\n'],
    ['a.c', '// @disable rule-a\nint a;\n// @enable rule-a\n', 'int a;\n'],
    ['a.c', '/* @enable */\n', ''],
    ['a.c', '/*\n * @disable-file rule-a,\n * rule-b -- why\n */\n', ''],
    ['a.c', '/// @disable-file rule-a\n', ''],
    ['a.c', '/* @disable-file no-such, rule-a */\n', ''],
    [
      'a.c',
      'int AAA; /* @disable-line rule-b, rule-a, no-such -- x */\n',
      'int AAA; /* @disable-line rule-a -- x */\n',
    ],
    [
      'a.c',
      '/* @disable-file rule-a, rule-b, no-cpp-comments */\n',
      '/* @disable-file no-cpp-comments */\n',
    ],
    ['a.c', '// @disable rule-a\n// @enable rule-b\nint AAA;\n', '// @disable rule-a\nint AAA;\n'],
    ['a.c', '// @disable rule-a\n// @disable rule-a\nint AAA;\n', '// @disable rule-a\nint AAA;\n'],
    ['a.pir', 'say "a" # @disable-line rule-a\n', 'say "a"\n'],
    ['a.pl', 'f("#"); # @disable-line rule-a\n', 'f("#");\n'],
    ['makefiles/a.in', 'A = b # @disable-line rule-a\n', 'A = b \n'],
    ['a.pod', '=pod\n\n=for comment @disable rule-a\n\n  code\n', '=pod\n\n  code\n'],
    ['a.pir', '=for comment @disable rule-a\n\nText.\n\n=cut\n', '=pod\n\nText.\n\n=cut\n'],
  ])('fixes %s %j', (path, code, output) => {
    expect(runFix(expand(code), RULES, { path })).toMatchObject({
      text: expand(output),
      remaining: [],
    });
  });

  test('marks only the name at fault', () => {
    expect(unused('int AAA; /* @disable-line rule-a, rule-b, rule-z */\n')).toMatchObject([
      { text: 'rule-b', message: 'Remove `rule-b`, which hides nothing here' },
      { text: 'rule-z', message: expect.stringContaining('names no rule') },
    ]);
  });

  test('judges a comment without names when all the usual rules run', () => {
    const all = BUILT_IN_RULES.filter(({ optIn }) => !optIn);
    expect(unused('\nf(); # @disable-line\n\ng();\n', 'a.pl', all)).toHaveLength(1);
  });

  test.each([
    ['a.c', 'int AAA; /* @disable-line rule-a because */\n', null],
    ['a.c', '/* @disable-file rule-a\n *\n * Other words. */\n', null],
    ['a.c', '/* @disable-file rule-a -- Why.\n * Other words. */\n', null],
    ['a.c', '/* @disable-file rule-a\n * well-known */\n', null],
    ['a.c', 'int a; /* @disable-line rule-a -- NOLINT */\n', null],
    ['a.c', 'int a = f(1, /* @disable-line rule-a */\nCONST_STRING(i, "a"));\n', null],
    ['a.pl', 'print "a\n# @disable-line rule-a\n";\n', 'unsafe'],
    ['makefiles/a.in', 'a:\n\techo "b # @disable-line rule-a -- c"\n', 'unsafe'],
  ])('in %s, offers no safe fix for %j', (path, code, fix) => {
    expect(unused(code, path).at(-1)).toMatchObject({ fix });
  });
});

test.each([
  ['a.c', '// @disable-next-line rule-a -- a reason\n// that goes on\nint a;\n'],
  ['a.c', 'int a; /* @disable-line rule-a -- a reason */\n       /* that goes on */\n'],
  ['a.c', '// @disable-next-line rule-a\n// because it is a table\nint a;\n'],
  ['a.pir', '# @disable-next-line rule-a -- a reason\n# that goes on\n'],
])('half of a reason is not removed in %s: %j', (path, code) => {
  expect(unused(code, path)).toMatchObject([{ fix: null }]);
});

test('a comment below a whole reason does not hold back the fix', () => {
  const code = expand('// @disable-next-line rule-a -- A reason.\n// The count.\nint a;\n');
  expect(runFix(code, RULES).text).toBe('// The count.\nint a;\n');
});
