import { chmodSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addSubmodule, repository } from '../support/git.js';
import { places } from '../support/places.js';

const STAGED = ['--select', 'no-cpp-comments', '--staged'];
const BAD = '// a\n';
const GOOD = '/* a */\n';

test('checks the index, not the working copy', () => {
  const box = repository({ 'old.c': BAD });
  box.stage({ 'bad.c': BAD, 'good.c': GOOD, 'removed.c': BAD, 'notes.txt': BAD });
  box.write('bad.c', GOOD);
  box.write('good.c', BAD);
  box.write('untracked.c', BAD);
  box.write('intended.c', BAD);
  box.git('add', '-N', 'intended.c');
  rmSync(box.path('removed.c'));
  expect(places(box, STAGED)).toEqual({ status: 1, found: ['bad.c:1', 'removed.c:1'], stderr: '' });
});

test('takes renames, deletions and links in its stride', () => {
  const box = repository({ 'a.c': BAD, 'b.c': '// b\n' });
  box.git('mv', 'a.c', 'moved.c');
  box.git('rm', '-q', 'b.c');
  symlinkSync('// a', box.path('link.c'));
  box.git('add', 'link.c');
  expect(places(box, STAGED)).toEqual({ status: 1, found: ['moved.c:1'], stderr: '' });
});

test('from a subfolder checks all that is staged, or the paths given', () => {
  const box = repository();
  box.stage({ 'a.c': BAD, 'src/b.c': BAD });
  expect(places(box, STAGED, { cwd: 'src' }).found).toEqual(['../a.c:1', 'b.c:1']);
  expect(places(box, [...STAGED, '.'], { cwd: 'src' }).found).toEqual(['b.c:1']);
});

test('shows rules the other files as they are staged', () => {
  let count = 0;
  const header = (name) => `#ifndef ${name}\n#define ${name}\nint a${count++};\n#endif\n`;
  const box = repository({ 'a.h': header('PARROT_A_GUARD') });
  box.stage({ 'b.h': header('PARROT_A_GUARD'), 'c.h': header('PARROT_C_GUARD') });
  box.write('a.h', header('PARROT_OTHER_GUARD'));
  box.write('untracked.h', header('PARROT_C_GUARD'));
  expect(places(box, ['--staged', '--select', 'unique-header-guard']).found).toEqual(['b.h:1']);
});

test('names a file with a merge conflict', () => {
  const box = repository({ 'a.c': 'int a;\n' });
  box.git('branch', 'topic');
  box.commit({ 'a.c': 'int b;\n' });
  box.git('checkout', '-q', 'topic');
  box.commit({ 'a.c': 'int c;\n' });
  box.tryGit(['merge', 'main']);
  expect(box.run([...STAGED, '--fix'])).toMatchObject({
    status: 2,
    stderr: 'parrot-lint: a.c: has a merge conflict\n',
  });
});

describe('with --fix', () => {
  test('fixes and restages on a first commit, keeping odd names and modes', () => {
    const names = ['src/a b.c', 'é\n"[*]".c', '-x.c', ':y.c'];
    const box = repository();
    box.write(names[0], BAD);
    chmodSync(box.path(names[0]), 0o755);
    box.stage(Object.fromEntries(names.map((name) => [name, BAD])));
    expect(box.run([...STAGED, '--fix'], { cwd: 'src' })).toMatchObject({ status: 0, stderr: '' });
    for (const name of names) expect(box.read(name)).toBe(GOOD);
    expect(box.git('diff', '--raw')).toBe('');
    expect(box.git('ls-files', '--stage', names[0])).toMatch(/^100755 /);
  });

  test('reports a partly staged file and leaves both its versions', () => {
    const box = repository();
    box.stage({ 'part.c': BAD, 'whole.c': BAD });
    box.write('part.c', `${BAD}int unstaged;\n`);
    expect(places(box, [...STAGED, '--fix'])).toEqual({
      status: 1,
      found: ['part.c:1'],
      stderr: 'parrot-lint: part.c: not fixed, because it is only partly staged\n',
    });
    expect(box.read('part.c')).toBe(`${BAD}int unstaged;\n`);
    expect(box.git('show', ':part.c', ':whole.c')).toBe(BAD + GOOD);
  });

  test('sees unstaged work that git was told to overlook', () => {
    const box = repository();
    box.stage({ 'a.c': BAD });
    box.git('update-index', '--assume-unchanged', 'a.c');
    box.write('a.c', `${BAD}int unstaged;\n`);
    expect(box.run([...STAGED, '--fix']).status).toBe(1);
    expect([box.git('show', ':a.c'), box.read('a.c')]).toEqual([BAD, `${BAD}int unstaged;\n`]);
  });

  test('lets git convert line ends', () => {
    const box = repository();
    box.git('config', 'core.autocrlf', 'true');
    box.stage({ 'a.c': '// a\r\n' });
    expect(box.run([...STAGED, '--fix']).status).toBe(0);
    expect([box.git('show', ':a.c'), box.read('a.c')]).toEqual([GOOD, '/* a */\r\n']);
  });

  test('says so when the index is locked', () => {
    const box = repository();
    box.stage({ 'a.c': BAD });
    box.write('.git/index.lock', '');
    expect(box.run([...STAGED, '--fix'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^parrot-lint: a\.c: fixed but not restaged: .*index\.lock/),
    });
  });
});

test('--diff from a subfolder gives a patch that git applies', () => {
  const box = repository();
  const names = ['top.c', 'src/a b.c', 'src/"q".c'];
  box.stage(Object.fromEntries(names.map((name) => [name, BAD])));
  box.write('.git/all.patch', box.run([...STAGED, '--diff'], { cwd: 'src' }).stdout);
  box.git('apply', '--cached', '.git/all.patch');
  expect(box.git('show', ...names.map((name) => `:${name}`))).toBe(GOOD.repeat(3));
  expect(box.tryGit(['apply', '../.git/all.patch'], 'src').status).toBe(0);
  expect(box.read('src/a b.c')).toBe(GOOD);
});

test('says that a file in a submodule has an index of its own', () => {
  const box = repository({ 'a.c': GOOD });
  addSubmodule(box, 'sub', { 'a.c': GOOD });
  box.write('sub/a.c', BAD);
  box.git('-C', 'sub', 'add', 'a.c');
  expect(box.run([...STAGED, 'sub/a.c'])).toMatchObject({
    status: 2,
    stderr: 'parrot-lint: sub/a.c: in another repository; run --staged from there\n',
  });
});
