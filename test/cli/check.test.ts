import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CLI, sandbox } from '../support/cli.js';

const ONLY = ['--select', 'no-cpp-comments,unparsed-code'];
const FILES = { 'b.c': '\tint a; // b\n', 'a.c': 'int a b c;\n' };

describe('reports', () => {
  test('pretty marks the span and ends with counts', () => {
    expect(sandbox(FILES).run([...ONLY, 'b.c']).stdout).toBe(
      [
        'b.c:1:9: must: Write this comment as `/* ... */` [no-cpp-comments, fixable]',
        '    1 |         int a; // b',
        '      |                ^^^^',
        '',
        '1 finding (1 must, 0 should, 0 may); 1 file checked.',
        '--fix would fix 1.',
        '',
      ].join('\n'),
    );
  });

  test('json lists every file, sorted, from the current folder', () => {
    const box = sandbox({ 'src/b.c': FILES['b.c'], 'a.c': '', 'src/c.c': '/* DO NOT EDIT */\n' });
    const message = 'Write this comment as `/* ... */`';
    expect(box.json([...ONLY, '..'], { cwd: 'src' })).toEqual({
      version: 1,
      files: [
        { path: '../a.c', language: 'c', diagnostics: [] },
        {
          path: 'b.c',
          language: 'c',
          diagnostics: [
            {
              rule: 'no-cpp-comments',
              level: 'must',
              line: 1,
              column: 9,
              endLine: 1,
              endColumn: 13,
              message,
              fix: 'safe',
            },
          ],
        },
      ],
      summary: { files: 2, must: 1, should: 0, may: 0, fixed: 0, skipped: 1 },
    });
  });

  test('--statistics counts by rule', () => {
    const { stdout } = sandbox({ ...FILES, 'c.c': '// d\n' }).run([...ONLY, '--statistics']);
    expect(stdout.split('\n').slice(0, 2)).toEqual([
      '     2  must    no-cpp-comments  2 fixable',
      '     1  should  unparsed-code',
    ]);
  });

  test('colour is off in a pipe unless forced, and NO_COLOR wins', () => {
    const box = sandbox(FILES);
    const isColored = (env) => box.run(ONLY, { env }).stdout.includes('\x1b[');
    expect([{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColored)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

test.each([
  [['a.c'], 0],
  [['a.c', '--fail-on', 'should'], 1],
  [['a.c', '--fail-on', 'should', '--level', 'must'], 0],
  [['b.c'], 1],
  [['b.c', '--ignore', 'no-cpp-comments'], 0],
  [['b.c', '--fix'], 0],
  [['b.c', '--diff'], 1],
  [['a.c', '--diff'], 0],
])('%j exits %i', (args, status) => {
  const result = sandbox({ ...FILES, 'notes.txt': '' }).run([
    ...ONLY,
    ...args,
    '--verbose',
    'notes.txt',
  ]);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining('skipped notes.txt') });
});

test.each([
  [['--fixx'], 'unknown option "--fixx"; did you mean "--fix"?'],
  [['--format'], '--format needs a value'],
  [['--fix=yes'], '--fix takes no value'],
  [['--level', 'error'], '--level must be one of must, should, may, not "error"'],
  [['--select', 'layuot'], 'unknown rule or group "layuot"; did you mean "layout"?'],
  [['--preset', 'pdd7'], 'unknown preset "pdd7"; did you mean "pdd07"?'],
  [['--jobs', '0'], '--jobs must be a number from 1 to 256, not "0"'],
  [['--unsafe-fixes'], '--unsafe-fixes needs --fix or --diff'],
  [['--config', 'gone'], 'gone: cannot be read: no such file or folder'],
  [['gone.c'], 'gone.c: no such file or folder'],
  [['*.pmc'], '*.pmc: no file matches'],
])('%j gets one line and exit 2', (args, message) => {
  expect(sandbox(FILES).run(args)).toMatchObject({
    status: 2,
    stderr: `parrot-lint: ${message}\n`,
  });
});

test('--diff writes nothing, and git applies its patch byte for byte', () => {
  const latin = (text) => Buffer.from(text, 'latin1');
  const box = sandbox({ 'a "b".c': latin('// é\r\nint a;'), 'ü x.c': '// b' });
  const { stdout } = box.run([...ONLY, '--diff'], { encoding: 'buffer' });
  expect(box.read('ü x.c')).toBe('// b');
  expect(spawnSync('git', ['apply'], { cwd: box.root, input: stdout }).status).toBe(0);
  expect([box.read('a "b".c', 'latin1'), box.read('ü x.c')]).toEqual([
    '/* é */\r\nint a;',
    '/* b */',
  ]);
});

describe('standard input', () => {
  test('is checked under the name given', () => {
    const { files } = sandbox().json([...ONLY, '--stdin-filename', 'src/new.c'], {
      input: '// a\n',
    });
    expect(files).toMatchObject([{ path: 'src/new.c', diagnostics: [{ line: 1 }] }]);
  });

  test.each([
    ['b.c', '// a\n', '/* a */\n'],
    ['b.c', '/* DO NOT EDIT */ // a\n', '/* DO NOT EDIT */ // a\n'],
    ['notes.txt', '// a\n', '// a\n'],
  ])('as %s with --fix, %j prints as %j', (name, input, stdout) => {
    const box = sandbox(FILES);
    expect(box.run([...ONLY, '--fix', '--stdin-filename', name], { input })).toMatchObject({
      status: 0,
      stdout,
    });
    expect(box.read('b.c')).toBe(FILES['b.c']);
  });
});

describe('a pipe', () => {
  const through = (reader) => {
    const box = sandbox({ 'a.c': '// a\n'.repeat(20_000) });
    const script = `"$0" "$1" --select no-cpp-comments --format compact | ${reader}`;
    return spawnSync('sh', ['-c', script, process.execPath, CLI], {
      cwd: box.root,
      encoding: 'utf8',
    });
  };

  test('that closes early ends the run quietly', () => {
    expect(through('head -n 1')).toMatchObject({
      stdout: expect.stringMatching(/^a\.c:1:1: .*\n$/),
      stderr: '',
    });
  });

  test('that is slow gets everything', () => {
    expect(through('(sleep 1; wc -l)').stdout.trim()).toBe('20000');
  });
});

test('--help and --version answer on standard output', () => {
  const box = sandbox();
  expect(box.run(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--stdin-filename PATH'),
  });
  expect(box.run(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});
