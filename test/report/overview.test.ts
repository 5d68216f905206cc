import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI, sandbox } from '../support/cli.js';
import { repository } from '../support/git.js';

const SELECT = ['--select', 'no-cpp-comments,final-newline,macro-arg-parens'];
const FILES = {
  'a.c': 'int a;',
  'b c/d.c': 'a; // b\n'.repeat(60),
  'b c/e.c': '#define F(a) (a * 2)\n',
};

const places = (stdout) => stdout.match(/^[\w/ ]+\.c:\d+:\d+: \w+/gm);
const steps = (stdout) => stdout.match(/(?<=^ {2})parrot-lint .*?(?= +# )/gm);

/** Node takes a pipe for a terminal when it is told so before the command starts. */
function onTerminal(box, args) {
  box.write('.terminal.cjs', 'process.stdout.isTTY = true;');
  const env = { ...process.env, NO_COLOR: '1' };
  const command = ['--require', box.path('.terminal.cjs'), CLI, ...SELECT, ...args];
  return spawnSync(process.execPath, command, { cwd: box.root, encoding: 'utf8', env });
}

test('a terminal gets the 50 most severe findings, a table and the next steps', () => {
  const { stdout, status } = onTerminal(sandbox(FILES), []);
  expect(status).toBe(1);
  expect(places(stdout)).toEqual(
    Array.from({ length: 50 }, (_, at) => `b c/d.c:${at + 1}:4: must`),
  );
  expect(stdout).toContain(`Showing the 50 most severe of 62 findings.

  Findings  Fixable  Level   Rule
        60       60  must    no-cpp-comments
         1           must    macro-arg-parens
         1        1  should  final-newline

62 findings (61 must, 1 should, 0 may); 3 files checked.

Next steps:
`);
  const same = SELECT.join(' ');
  expect(steps(stdout)).toEqual([
    `parrot-lint --fix ${same}`,
    `parrot-lint --fix --unsafe-fixes ${same}`,
    `parrot-lint --write-baseline .parrot-lint-baseline.json ${same}`,
    `parrot-lint --baseline .parrot-lint-baseline.json ${same}`,
    'parrot-lint --select no-cpp-comments',
    'parrot-lint explain no-cpp-comments',
    `parrot-lint --format html ${same} > parrot-lint-report.html`,
    `parrot-lint --max-findings 0 ${same}`,
  ]);
});

test('a pipe, and --max-findings 0, get every finding', () => {
  const box = sandbox(FILES);
  const { stdout } = box.run(SELECT);
  expect(places(stdout)).toHaveLength(62);
  expect(stdout).toMatch(/\n--fix would fix 61, and 1 more with --unsafe-fixes\.\n$/);
  expect(places(onTerminal(box, ['--max-findings', '0']).stdout)).toHaveLength(62);
  expect(places(onTerminal(box, ['--format', 'compact']).stdout)).toHaveLength(62);
});

test('each step runs as it is printed, on the same files', () => {
  const box = sandbox(FILES);
  const commands = steps(box.run([...SELECT, '--max-findings', '1', 'b c']).stdout);
  expect(commands).toHaveLength(8);
  for (const command of commands.toReversed()) {
    const script = command.replace('parrot-lint', '"$0" "$1"');
    // The baseline is read before it is written, as the list is run from its end.
    box.run(['--write-baseline', '.parrot-lint-baseline.json', 'a.c']);
    const { stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], {
      cwd: box.root,
      encoding: 'utf8',
    });
    expect(stderr, command).toMatch(/^(?:parrot-lint: recorded 61 findings in .*\n)?$/);
  }
  expect([box.read('a.c'), box.read('b c/e.c')]).toEqual(['int a;', '#define F(a) ((a) * 2)\n']);
  expect(box.read('parrot-lint-report.html')).toMatch(/^<!doctype html>/);
});

test('gives only the steps that apply', () => {
  const box = repository();
  box.stage(FILES);
  expect(steps(onTerminal(box, ['a.c', '--no-config']).stdout)).toEqual([
    `parrot-lint --fix ${SELECT.join(' ')} --no-config a.c`,
    'parrot-lint explain final-newline --no-config',
  ]);
  const staged = steps(box.run([...SELECT, '--staged', '--max-findings', '1']).stdout);
  expect(staged[0]).toMatch(/--fix .* --staged$/);
  expect(staged.join()).not.toContain('baseline');
  expect(onTerminal(box, ['--fix', 'a.c']).stdout).toBe(
    'Fixed 1 finding in 1 file.\nNo findings; 1 file checked.\n',
  );
});

test.each(['-1', 'all', '1.5'])('--max-findings=%s is refused before any fix', (value) => {
  const box = sandbox(FILES);
  expect(box.run(['--fix', `--max-findings=${value}`])).toMatchObject({
    status: 2,
    stderr: `parrot-lint: --max-findings must be a number, or 0 for all, not "${value}"\n`,
  });
  expect(box.read('a.c')).toBe('int a;');
});
