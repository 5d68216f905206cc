import { spawnSync } from 'node:child_process';
import fontoxpath from 'fontoxpath';
import { parseXmlDocument } from 'slimdom';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { needs } from '../support/programs.js';

const MESSAGE = 'Write this comment as `/* ... */`';
const ONLY = ['--select', 'no-cpp-comments,final-newline'];
const FILES = { 'bad.c': 'int a;\nint b; // b\n', 'good.c': 'int a;\n', 'mild.c': 'int a;' };
const ODD_NAME = 'a <b>&"c", d: 5% # TODO \x1b[0m\n::e.c';

const report = (format, files = FILES, ...args) =>
  sandbox(files).run([...ONLY, '--format', format, ...args]);

describe('a column after a tab, an accent, a combining mark and an emoji', () => {
  // Before the comment: 10 code points, 11 UTF-16 units, and 17 cells of a screen.
  const files = { 'a.c': '\t"ée\u0301😀";  // b\n' };
  test.each([
    ['json', '"column":11,"endLine":1,"endColumn":15'],
    ['sarif', '"startLine":1,"startColumn":11,"endLine":1,"endColumn":15'],
    ['github', ',col=11,endColumn=15,'],
    ['junit', 'no-cpp-comments at 1:11"'],
    ['tap', '# a.c:1:11: '],
    ['compact', 'a.c:1:18: '],
    ['pretty', `\n      | ${' '.repeat(17)}^^^^\n`],
  ])('in %s', (format, expected) => {
    expect(report(format, files).stdout).toContain(expected);
  });
});

test.each(['pretty', 'compact', 'json', 'sarif', 'github', 'gitlab', 'junit', 'tap', 'html'])(
  '%s passes on no control character from a name or a line',
  (format) => {
    const { stdout, status } = report(format, { [ODD_NAME]: '// \x1b[2J\x07\x9b\u202e\n' });
    expect(status).toBe(1);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout).not.toMatch(/^::e\.c/m);
  },
);

test('compact is what gcc would write', () => {
  expect(report('compact').stdout).toMatch(
    /^bad\.c:2:8: error: Write .* \[no-cpp-comments\]\nmild\.c:1:7: warning: .* \[final-newline\]\n$/,
  );
});

test('pretty shows the part of a long line that holds the finding', () => {
  const [, source, marks] = report('pretty', { 'a.c': `${'a; '.repeat(500)}// b\n` }).stdout.split(
    '\n',
  );
  expect(source).toMatch(/^ {4}1 \| \.\.\..{40}\/\/ b$/);
  expect(marks.indexOf('^^^^')).toBe(source.indexOf('// b'));
});

describe('github', () => {
  test('annotates findings by level, and paths that could not be checked', () => {
    const lines = report('github', FILES, '.', 'gone.c').stdout.split('\n');
    expect(lines).toEqual([
      '::error file=bad.c,line=2,endLine=2,col=8,endColumn=12,title=parrot-lint (no-cpp-comments)' +
        `::bad.c:2:8: ${MESSAGE} [no-cpp-comments]`,
      expect.stringMatching(/^::warning file=mild\.c,line=1,/),
      '::error file=gone.c,title=parrot-lint::gone.c: no such file or folder',
      '',
    ]);
  });

  test('escapes a name, and gives no columns for several lines', () => {
    const { stdout } = report('github', { 'a,b:5%\n.c': '// a\\\nb\n' });
    expect(stdout).toMatch(/^::error file=a%2Cb%3A5%25%0A\.c,line=1,endLine=2,title=.*::a,b:5%25/);
  });
});

describe('gitlab', () => {
  const issues = (files) => JSON.parse(report('gitlab', files).stdout);

  test('has the fields that Code Quality requires', () => {
    expect(issues(FILES)).toEqual([
      {
        description: MESSAGE,
        check_name: 'no-cpp-comments',
        fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
        severity: 'major',
        location: { path: 'bad.c', lines: { begin: 2, end: 2 } },
      },
      expect.objectContaining({ check_name: 'final-newline', severity: 'minor' }),
    ]);
    expect(issues({ 'a.c': '' })).toEqual([]);
  });

  test('gives like findings fingerprints that differ, and that outlast a move', () => {
    const prints = (code) => issues({ 'a.c': code, 'b.c': code }).map((one) => one.fingerprint);
    const before = prints('// a\n// a\n');
    expect(new Set(before).size).toBe(4);
    expect(prints('int a;\n    // a\n\n// a\n')).toEqual(before);
  });
});

describe('junit, as a strict XML parser reads it,', () => {
  const query = (xml, path) => fontoxpath.evaluateXPathToString(path, parseXmlDocument(xml));
  const TOTALS = 'concat(/*/@tests, " ", /*/@failures, " ", /*/@errors, " ", count(//failure))';

  test('fails what fails the run', () => {
    const { stdout } = report('junit', FILES, '.', 'gone.c');
    expect(query(stdout, TOTALS)).toBe('4 1 1 1');
    expect(query(stdout, 'string(//testsuite[@name="bad.c"]//failure/@message)')).toBe(MESSAGE);
    expect(query(stdout, 'string(//testcase[system-out]/@file)')).toBe('mild.c');
    expect(query(report('junit', FILES, '--fail-on', 'should').stdout, TOTALS)).toBe('3 2 0 2');
  });

  test('keeps a name as text', () => {
    const { stdout } = report('junit', { [ODD_NAME]: '// a\n' });
    expect(query(stdout, 'string(//testcase/@file)')).toBe('a <b>&"c", d: 5% # TODO ␛[0m␊::e.c');
  });
});

describe('tap, as prove reads it,', () => {
  needs('prove');
  const prove = (tap) => {
    const { root } = sandbox({ 'lint.t': tap });
    return spawnSync('prove', ['--norc', '--exec', 'cat', 'lint.t'], {
      cwd: root,
      encoding: 'utf8',
    });
  };

  test('fails the files that fail the run', () => {
    const { stdout } = prove(report('tap', FILES, '.', 'gone.c').stdout);
    expect(stdout).toMatch(/Tests: 4 Failed: 2\)\n {2}Failed tests: {2}1, 4\n/);
    expect(stdout).not.toContain('Parse errors');
  });

  test('passes findings below --fail-on, and a run with no files', () => {
    expect(prove(report('tap', FILES, 'good.c', 'mild.c').stdout).stdout).toContain('Result: PASS');
    expect(prove(report('tap', {}).stdout)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('skipped: no files to check'),
    });
  });

  test('does not take a name for a TODO', () => {
    expect(prove(report('tap', { 'a # TODO.c': '// a\n' }).stdout).stdout).toContain(
      'Failed test:  1',
    );
  });
});

test('--statistics has a json form, and refuses those it lacks', () => {
  expect(JSON.parse(report('json', FILES, '--statistics').stdout).statistics).toEqual([
    { rule: 'final-newline', level: 'should', count: 1, fixable: 1 },
    { rule: 'no-cpp-comments', level: 'must', count: 1, fixable: 1 },
  ]);
  expect(report('tap', FILES, '--statistics')).toMatchObject({
    status: 2,
    stderr: 'parrot-lint: --statistics has no tap form\n',
  });
});
