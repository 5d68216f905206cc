import { describe, expect, test } from 'vitest';
import { lint, runFix } from '../support/engine.js';
import { wordRule } from '../support/stand-in-rules.js';

const RULES = [wordRule('rule-a', 'AAA', 'aaa'), wordRule('rule-b', 'BBB', 'bbb')];
const linesOf = (code, path?) => lint(code, RULES, { path }).map(({ line }) => line);

describe.each([
  ['a.c', '/* % */'],
  ['a.h', '// %'],
  ['a.pmc', '/** % **/'],
  ['a.pir', '# %'],
  ['a.pl', '## %'],
  ['a.pod', '# %'],
  ['makefiles/a.in', '#%'],
])('suppression in %s as %s', (path, form) => {
  const says = (words) => form.replace('%', `parrot-lint-${words}`);

  test.each([
    ['disable-line', ['AAA;', `AAA; ${says('disable-line')}`, 'AAA;'], [1, 3]],
    ['disable-next-line', [says('disable-next-line rule-a -- why'), 'AAA;', 'AAA;'], [3]],
    ['a region', ['AAA;', says('disable words'), 'AAA;', says('enable words'), 'AAA;'], [1, 5]],
    ['disable-file', ['AAA;', says('disable-file rule-b, rule-a'), says('enable'), 'AAA;'], []],
    ['another rule', [`AAA; ${says('disable-line rule-b')}`], [1]],
  ])('%s hides and keeps what it covers', (_, lines, expected) => {
    const code = `${lines.join('\n')}\n`;
    expect(linesOf(code, path)).toEqual(expected);
    const fixed = lines.map((line, at) =>
      expected.includes(at + 1) ? line.replace('AAA', 'aaa') : line,
    );
    expect(runFix(code, RULES, { path, unsafe: true }).text).toBe(`${fixed.join('\n')}\n`);
  });
});

test.each([
  ['a.ops', '# parrot-lint-disable-next-line\nAAA;\nAAA;\n', [3]],
  ['a.pod', '=for comment parrot-lint-disable-next-line\n\nAAA\nAAA\n', [4]],
  [
    'a.pir',
    '=for comment parrot-lint-disable\n\nAAA\n\n=for comment parrot-lint-enable\n\nAAA\n',
    [7],
  ],
  ['a.c', '/*\n=for comment parrot-lint-disable-next-line\n\nAAA\nAAA\n\n=cut\n*/\n', [5]],
  ['a.c', '/*\n * parrot-lint-disable-next-line rule-a,\n *   rule-b\n */\nAAA BBB;\n', []],
  ['a.c', 'char *AAA = "/* parrot-lint-disable-line */";\n', [1]],
  ['a.c', 'AAA; /* see parrot-lint-disable-line */ /* parrot-lint-disabled */\n', [1]],
  ['a.pl', 'AAA(" # parrot-lint-disable-line");\nprint <<E;\n# parrot-lint-disable-file\nE\n', [1]],
  ['a.pir', 'print <<"E"\n# parrot-lint-disable-file\nE\nAAA\n', [4]],
])('in %s, %j leaves lines %j', (path, code, expected) => {
  expect(linesOf(code, path)).toEqual(expected);
});

test('enable ends only what it names, by id or by group', () => {
  const code = (off, on) =>
    `/* parrot-lint-disable ${off} */\nAAA;\n/* parrot-lint-enable ${on} */\nAAA;\nBBB;\n`;
  expect(linesOf(code('', 'rule-b'))).toEqual([5]);
  expect(linesOf(code('words', 'rule-a'))).toEqual([4]);
  expect(linesOf(code('rule-a', 'words'))).toEqual([4, 5]);
  expect(linesOf(code('rule-a', 'rule-b'))).toEqual([5]);
});

describe('a fix that breaks a line', () => {
  const fixed = (code) =>
    runFix(code, [wordRule('wrap', ' + ', '\n+ '), ...RULES], { unsafe: true }).text;

  test.each([
    'int a = AAA + 1; /* parrot-lint-disable-line rule-a */\n',
    '/* parrot-lint-disable-next-line rule-a */\nint a = 1 + AAA;\n',
  ])('does not separate a comment from its code in %j', (code) => {
    expect(fixed(code)).toBe(code);
  });

  test('goes ahead in a region, and beside a covered line', () => {
    const region = '/* parrot-lint-disable rule-a */\nint a = 1 + AAA;\n';
    expect(fixed(region)).toBe(region.replace(' + ', '\n+ '));
    const beside = 'int AAA; /* parrot-lint-disable-line rule-a */\nint a = 1 + 2;\n';
    expect(fixed(beside)).toBe(beside.replace(' + ', '\n+ '));
  });
});

test('the coda goes below a suppressed last line', () => {
  const code = 'int AAA; /* parrot-lint-disable-line rule-a */\n';
  const { text, remaining } = runFix(code, [...RULES, 'editor-coda', 'unused-suppression']);
  expect(text.startsWith(`${code}\n/*\n * Local variables:`)).toBe(true);
  expect(remaining).toEqual([]);
});

test('the formatter leaves a long line whole when wrapping would strand its suppression', () => {
  const call = `    f (${'argument, '.repeat(10)}last);`;
  const body = (line) => `void\ng(void)\n{\n${line}\n}\n`;
  const rules = ['layout', 'unused-suppression'];
  const code = body(`${call} /* parrot-lint-disable-line call-spacing */`);
  expect(runFix(code, rules)).toMatchObject({
    text: code,
    remaining: [{ rule: 'line-length', fix: null }],
  });
  expect(runFix(body(call), rules).remaining).toEqual([]);
});
