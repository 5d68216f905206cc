import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { ENV, repository } from '../support/git.js';

const INSTALL = ['install-hook', '--select', 'no-cpp-comments'];
const HOOK = '.git/hooks/pre-commit';
const COMMIT = ['commit', '-qm', 'change'];
const BAD = '// a\n';
const GOOD = '/* a */\n';

function hooked(files, ...args) {
  const box = repository(files);
  expect(box.run([...INSTALL, ...args]).status).toBe(0);
  return box;
}

test('stops a commit with a finding, and lets a clean one through', () => {
  const box = hooked(undefined);
  box.stage({ 'a.c': BAD });
  expect(box.tryGit(COMMIT)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.c:1:1: must'),
  });
  box.commit({ 'a.c': GOOD });
  expect(box.git('show', 'HEAD:a.c')).toBe(GOOD);
});

describe('with --fix, the fix is committed and unstaged work is not', () => {
  test.each([
    ['a plain commit', (box) => box.git('add', 'a.c') + box.git(...COMMIT)],
    ['a commit of one path', (box) => box.git(...COMMIT, 'a.c')],
    ['an amendment', (box) => box.git('add', 'a.c') + box.git(...COMMIT, '--amend')],
  ])('in %s', (_, commit) => {
    const box = hooked({ 'a.c': '', 'b.c': '' }, '--fix');
    box.write('a.c', BAD);
    box.write('b.c', BAD);
    commit(box);
    expect(box.git('show', 'HEAD:a.c', 'HEAD:b.c')).toBe(GOOD);
    expect(box.git('status', '--porcelain')).toBe(' M b.c\n');
    expect(box.read('b.c')).toBe(BAD);
  });

  test('in commit --all from a subfolder of a linked worktree', () => {
    const box = hooked({ 'src/a.c': '' }, '--fix');
    box.git('worktree', 'add', '-q', 'linked');
    box.write('linked/src/a.c', BAD);
    expect(box.tryGit([...COMMIT, '--all'], 'linked/src').status).toBe(0);
    expect(box.git('show', 'linked:src/a.c')).toBe(GOOD);
    expect(box.git('-C', 'linked', 'status', '--porcelain')).toBe('');
    expect(box.read('src/a.c')).toBe('');
  });
});

test('goes where core.hooksPath says, and names files from the top', () => {
  const box = repository({ 'src/a.c': BAD });
  box.git('config', 'core.hooksPath', 'my hooks');
  box.run(['--write-baseline', "src/it's old.json"]);
  expect(box.run([...INSTALL, '--baseline', "it's old.json"], { cwd: 'src' }).stdout).toBe(
    'Wrote ../my hooks/pre-commit, which runs: ' +
      "parrot-lint --staged --select no-cpp-comments --baseline 'src/it'\\''s old.json'\n",
  );
  expect(existsSync(box.path(HOOK))).toBe(false);
  box.commit({ 'src/a.c': `int a;\n${BAD}` });
  box.stage({ 'src/a.c': `${BAD}// new\n` });
  expect(box.tryGit(COMMIT).stderr).toMatch(/^src\/a\.c:2:1: .*1 finding /s);
});

test('replaces its own hook, but not once that is edited', () => {
  const box = hooked(undefined);
  expect(box.run(['install-hook', '--fix']).status).toBe(0);
  expect(box.read(HOOK)).toContain('set -- --staged --fix\n');
  const edited = box.read(HOOK).replace('set --', 'make test\nset --');
  box.write(HOOK, edited);
  expect(box.run(['install-hook']).status).toBe(2);
  expect(box.read(HOOK)).toBe(edited);
});

test('never overwrites another hook', () => {
  const box = repository();
  box.write(HOOK, '#!/bin/sh\nmake test\n');
  expect(box.run(['install-hook'])).toMatchObject({
    status: 2,
    stderr: `parrot-lint: ${HOOK}: not written: another hook is there; add this line to it: parrot-lint --staged || exit\n`,
  });
  expect(box.read(HOOK)).toBe('#!/bin/sh\nmake test\n');
});

test.each([
  [['--select', 'layuot'], 'unknown rule or group "layuot"; did you mean "layout"?'],
  [['--fail-on', 'all'], '--fail-on must be one of must, should, may, not "all"'],
  [['--baseline', 'gone'], 'gone: no such file; make it with --write-baseline'],
  [['--since', 'nowhere'], '--since: git knows no revision "nowhere"'],
  [['--diff'], '`parrot-lint install-hook` does not take --diff'],
])('%j is refused now, not at the next commit', (args, message) => {
  const box = repository();
  expect(box.run(['install-hook', ...args])).toMatchObject({
    status: 2,
    stderr: `parrot-lint: ${message}\n`,
  });
  expect(existsSync(box.path(HOOK))).toBe(false);
});

test('needs a repository', () => {
  expect(sandbox().run(['install-hook'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('install-hook needs a git working tree'),
  });
});

describe('when a merge is concluded', () => {
  const lines = (first, middle, last) =>
    `${first}\nint a;\nint b;\n${middle}\nint c;\nint d;\n${last}\n`;
  const merging = (...args) => {
    const box = repository({ 'both.c': lines('int x;', 'int y;', 'int z;') });
    box.git('checkout', '-qb', 'other');
    box.commit({ 'both.c': lines('// theirs', 'int theirs;', 'int z;'), 'theirs.c': BAD });
    box.git('checkout', '-q', 'main');
    box.commit({ 'both.c': lines('int x;', 'int ours;', '// ours') });
    expect(box.run([...INSTALL, ...args]).status).toBe(0);
    expect(box.tryGit(['merge', 'other']).status).toBe(1);
    return box;
  };

  test('only the lines that differ from both parents are fixed', () => {
    const box = merging('--fix', '--since', 'HEAD');
    box.commit({ 'both.c': lines('// theirs', '// merged', '// ours') });
    expect(box.git('show', 'HEAD:both.c')).toBe(lines('// theirs', '/* merged */', '// ours'));
    expect(box.git('show', 'HEAD:theirs.c')).toBe(BAD);
  });

  test("the other side's lines do not stop it", () => {
    const box = merging('--since', 'HEAD');
    box.stage({ 'both.c': lines('// theirs', 'int merged;', '// ours') });
    expect(box.tryGit(COMMIT)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1 file checked'),
    });
  });

  test("without --since, the other side's files are left alone", () => {
    const box = merging('--fix');
    box.commit({ 'both.c': BAD });
    expect(box.git('show', 'HEAD:both.c', 'HEAD:theirs.c')).toBe(GOOD + BAD);
  });

  test('a fault of the whole file that either parent had is not new', () => {
    const body = 'int a;\nint b;\nint c;\nint d;\n';
    const guarded = (text) => `#ifndef PARROT_A_H_GUARD\n#define PARROT_A_H_GUARD\n${text}#endif\n`;
    const box = repository({ 'a.h': guarded(body) });
    box.git('checkout', '-qb', 'other');
    box.commit({ 'a.h': body });
    box.git('checkout', '-q', 'main');
    box.commit({
      'a.h': guarded(body.replace('int b', 'long b')).replace(
        '#endif',
        '#endif /* PARROT_A_H_GUARD */',
      ),
    });
    box.tryGit(['merge', '--no-commit', 'other']);
    box.stage({ 'a.h': body.replace('int b', 'long b') });
    expect(box.run(['--staged', '--since', 'HEAD', '--select', 'header-guard'])).toMatchObject({
      status: 0,
      stdout: 'No findings; 1 file checked.\n',
    });
  });
});

describe('with a global core.hooksPath', () => {
  const install = (box, hooksPath) => {
    box.write('.git/global', `[core]\nhooksPath = ${hooksPath}\n`);
    return box.run(INSTALL, { env: { ...ENV, GIT_CONFIG_GLOBAL: box.path('.git/global') } });
  };

  test('refuses a shared folder, and gives a line that spares other repositories', () => {
    const [box, shared] = [repository(), sandbox()];
    const { status, stderr } = install(box, shared.root);
    expect(status).toBe(2);
    expect(stderr).toContain('core.hooksPath gives this hook to all your repositories');
    expect(existsSync(shared.path('pre-commit'))).toBe(false);
    const script = `lint() { echo "$@"; }; ${stderr.split('add this line to it: ')[1]}`;
    const runIn = ({ root }) =>
      spawnSync('sh', ['-c', script.replace('parrot-lint --', 'lint --')], {
        cwd: root,
        env: ENV,
        encoding: 'utf8',
      });
    expect(runIn(box).stdout).toBe('--staged --select no-cpp-comments\n');
    expect(runIn(repository())).toMatchObject({ status: 0, stdout: '' });
  });

  test('takes a folder that each repository has for itself', () => {
    const box = repository();
    expect(install(box, '.hooks').status).toBe(0);
    expect(existsSync(box.path('.hooks/pre-commit'))).toBe(true);
  });
});
