import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { addSubmodule, ENV, repository } from '../support/git.js';
import { places } from '../support/places.js';

const since = (revision, rules = 'no-cpp-comments') => ['--select', rules, '--since', revision];
const OLD = '// one\nint a;\n// two\nint b;\nint c;\nint d;\n';
const EDITED = OLD.replace('int a;\n', 'int a;\n// new\n');

test('reports changed lines, committed or not, and all of a new file', () => {
  const box = repository({ 'a.c': OLD, 'b.c': OLD, 'same.c': OLD, 'gone.c': '// gone\n' });
  box.git('rm', '-q', 'gone.c');
  box.commit({ 'a.c': EDITED });
  box.write('b.c', EDITED);
  box.write('new.c', '// a\n// b\n');
  utimesSync(box.path('same.c'), 1, 1);
  expect(places(box, since('HEAD~'))).toEqual({
    status: 1,
    found: ['a.c:3', 'b.c:3', 'new.c:1', 'new.c:2'],
    stderr: '',
  });
});

test('fixes only changed lines', () => {
  const box = repository({ 'a.c': OLD, 'same.c': OLD });
  box.write('a.c', EDITED);
  expect(box.run([...since('HEAD'), '--fix']).status).toBe(0);
  expect(box.read('a.c')).toBe(EDITED.replace('// new', '/* new */'));
  expect(box.read('same.c')).toBe(OLD);
});

test('does not count what the other branch did later', () => {
  const box = repository({ 'a.c': OLD });
  box.git('branch', 'topic');
  box.commit({ 'a.c': OLD.replace('// one', '/* one */') });
  box.git('checkout', '-q', 'topic');
  box.commit({ 'a.c': EDITED });
  expect(places(box, since('main')).found).toEqual(['a.c:3']);
});

test("follows renames and odd names from a subfolder, whatever the user's diff settings", () => {
  const odd = 'src/é "q"\t[1].c';
  const box = repository({
    'src/a.c': OLD,
    'src/b.c': `${OLD}int e;\n`,
    [odd]: OLD,
    'src/x y.c': OLD,
  });
  box.git('config', 'diff.noprefix', 'true');
  box.git('config', 'color.ui', 'always');
  box.git('mv', 'src/a.c', 'src/moved.c');
  box.git('mv', 'src/b.c', 'src/only-moved.c');
  for (const name of ['src/moved.c', odd, 'src/x y.c']) box.write(name, EDITED);
  expect(places(box, since('HEAD'), { cwd: 'src' }).found).toEqual([
    'moved.c:3',
    'x y.c:3',
    'é "q"\t[1].c:3',
  ]);
});

test('counts lines as git does where one ends in a lone CR', () => {
  const box = repository({ 'a.c': '// a\r// b\nint a;\n' });
  box.write('a.c', '// a\r// b\nint a;\n// new\n');
  expect(places(box, since('HEAD')).found).toEqual(['a.c:4']);
});

test('reports a fault of the whole file that a deletion made, but not one it had', () => {
  const guard = (name) => `#ifndef PARROT_${name}_H_GUARD\n#define PARROT_${name}_H_GUARD\n`;
  const box = repository({
    'a.h': `${guard('A')}int a;\n#endif /* PARROT_A_H_GUARD */\n`,
    'b.h': 'int a;\nint b;\n',
  });
  box.write('a.h', 'int a;\n');
  box.write('b.h', 'int a;\nint b;\nint c;\n');
  expect(places(box, since('HEAD', 'header-guard')).found).toEqual(['a.h:1']);
});

test('with --staged, takes the lines from the index', () => {
  const box = repository({ 'a.c': OLD });
  box.stage({ 'a.c': EDITED });
  box.write('a.c', `// unstaged\n${EDITED}`);
  expect(places(box, [...since('HEAD'), '--staged']).found).toEqual(['a.c:3']);
});

test('takes everything as new before the first commit', () => {
  const box = repository();
  box.stage({ 'a.c': OLD });
  expect(places(box, since('HEAD')).found).toEqual(['a.c:1', 'a.c:3']);
});

test('needs a repository and a revision', () => {
  expect(repository({ 'a.c': OLD }).run(since('nowhere'))).toMatchObject({
    status: 2,
    stderr: 'parrot-lint: --since: git knows no revision "nowhere"\n',
  });
  expect(sandbox().run(since('HEAD'))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^parrot-lint: --since needs a git working tree: .*\n$/),
  });
});

test('compares a file in a submodule with the commit recorded for it', () => {
  const box = repository({ 'a.c': OLD });
  addSubmodule(box, 'sub', { 'a.c': OLD, 'b.c': OLD, 'same.c': OLD });
  box.write('sub/b.c', EDITED);
  box.git('-C', 'sub', 'commit', '-qam', 'change');
  box.write('sub/a.c', EDITED);
  expect(places(box, [...since('HEAD'), 'sub/a.c']).found).toEqual(['sub/a.c:3']);
  expect(places(box, [...since('HEAD'), 'sub']).found).toEqual(['sub/a.c:3', 'sub/b.c:3']);
  expect(box.run([...since('HEAD~'), 'sub/a.c'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('sub/a.c: in another repository, with no commit to compare'),
  });
});

test("passes on git's advice where git refuses the owner", () => {
  const box = repository({ 'a.c': OLD });
  const env = { ...ENV, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', LC_ALL: 'C' };
  const { status, stderr } = box.run(since('HEAD'), { env });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^parrot-lint: --since needs a git working tree: [^\n]+\n$/);
  expect(stderr).toContain(`git config --global --add safe.directory ${box.root}`);
});
