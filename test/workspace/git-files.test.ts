import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { ENV, repository } from '../support/git.js';
import { places } from '../support/places.js';
import { BAD, bad, ONLY, search } from '../support/search.js';

const writeAll = (box, files) => {
  for (const [name, content] of Object.entries(files)) box.write(name, content);
};

describe('a tracked file that matches .gitignore', () => {
  const tracked = () => {
    const box = repository(bad('a.c', 'out/kept.c'));
    writeAll(box, { '.gitignore': '*.c\n/out/\n', ...bad('b.c', 'out/made.c') });
    return box;
  };

  test.each([[[]], [['**/*.c']], [['a.c', 'out']]])('is checked by %j', (args) => {
    expect(search(tracked(), args).checked).toEqual(['a.c', 'out/kept.c']);
  });

  test('is checked by --staged and --since', () => {
    const box = tracked();
    box.stage({ 'a.c': `${BAD}// b\n` });
    expect(places(box, [...ONLY, '--staged']).found).toEqual(['a.c:1', 'a.c:2']);
    expect(places(box, [...ONLY, '--since', 'HEAD']).found).toEqual(['a.c:2']);
  });

  test('is seen by rules, whichever files are named', () => {
    const header = '#ifndef PARROT_A_GUARD\n#define PARROT_A_GUARD\nint a;\n#endif\n';
    const other = header.replace('int a', 'int b');
    const box = repository({ 'a.h': header, 'sub/b.h': other });
    writeAll(box, { '.gitignore': 'b.h\n', '.git/info/exclude': 'private.h\n' });
    box.write('private.h', header.replace('int a', 'int c'));
    const messages = (...paths) =>
      JSON.parse(box.run(['--select', 'unique-header-guard', '--format', 'json', ...paths]).stdout)
        .files.find(({ path }) => path === 'a.h')
        .diagnostics.map(({ message }) => message);
    expect(messages()).toEqual([expect.stringContaining('sub/b.h')]);
    expect(messages()[0]).not.toContain('private');
    expect(messages('a.h')).toEqual(messages());
    expect(messages('sub', 'a.h')).toEqual(messages());
  });
});

test('leaves alone what .git/info/exclude and core.excludesFile name', () => {
  const box = repository(bad('a.c'));
  writeAll(box, { '.git/info/exclude': 'mine.c\n', '.git/more': 'notes/\n' });
  box.git('config', 'core.excludesFile', box.path('.git/more'));
  writeAll(box, bad('new.c', 'src/mine.c', 'src/new.c', 'notes/deep/b.c'));
  expect(search(box, ['--fix'])).toEqual({
    checked: ['a.c', 'new.c', 'src/new.c'],
    notes: ['skipped notes: ignored by git', 'skipped src/mine.c: ignored by git'],
  });
  expect([box.read('src/mine.c'), box.read('notes/deep/b.c')]).toEqual([BAD, BAD]);
});

test('checks an ignored folder that is named, but not the ignored files of another', () => {
  const box = repository(bad('a.c'));
  writeAll(box, { '.git/info/exclude': 'mine.c\n/out/\n', ...bad('out/deep/b.c', 'src/mine.c') });
  expect(search(box, ['out']).checked).toEqual(['out/deep/b.c']);
  expect(search(box, [], { cwd: 'out/deep' }).checked).toEqual(['b.c']);
  expect(search(box, ['src']).checked).toEqual([]);
});

test.each([
  ['with git', repository],
  ['without git', sandbox],
])('a deeper .gitignore takes a folder back, %s', (_, make) => {
  const box = make();
  writeAll(box, { '.gitignore': 'gen/\n', 'src/.gitignore': '!gen/\n' });
  writeAll(box, bad('gen/a.c', 'src/gen/a.c', 'src/gen/deep/b.c'));
  expect(search(box).checked).toEqual(['src/gen/a.c', 'src/gen/deep/b.c']);
  expect(search(box, ['**/*.c']).checked).toEqual(['src/gen/a.c', 'src/gen/deep/b.c']);
});

test('says nothing of deleted files, those outside a sparse checkout, or empty folders', () => {
  const box = repository(bad('gone.c', 'in/a.c', 'out/b.c'));
  box.git('sparse-checkout', 'set', '--sparse-index', 'in');
  rmSync(box.path('gone.c'));
  mkdirSync(box.path('empty/too'), { recursive: true });
  expect(search(box)).toEqual({ checked: ['in/a.c'], notes: [] });
});

test('finds odd names, tracked or not, also through a link to the project', () => {
  const odd = ['-x.c', ':y.c', '? z.c', 'a\tb/é\n"[*]".c'];
  const box = repository(bad(...odd.map((name) => `p/old/${name}`)));
  writeAll(box, bad(...odd.map((name) => `p/[n]ew/${name}`)));
  symlinkSync('p', box.path('link'));
  expect(search(box, ['link/old']).checked).toEqual(odd.map((name) => `link/old/${name}`));
  expect(search(box, [], { cwd: 'p/[n]ew' }).checked).toEqual(odd);
});

test('keeps to one repository, but searches each of those in a plain folder', () => {
  const box = repository(bad('a.c'));
  box.git('worktree', 'add', '-q', 'linked');
  box.git('init', '-q', 'nested');
  writeAll(box, { 'nested/.git/info/exclude': 'mine.c\n', ...bad('nested/b.c', 'nested/mine.c') });
  expect(search(box)).toEqual({
    checked: ['a.c'],
    notes: ['skipped linked: another git repository', 'skipped nested: another git repository'],
  });
  expect(search(box, ['linked', 'nested']).checked).toEqual(['linked/a.c', 'nested/b.c']);
  rmSync(box.path('.git'), { recursive: true });
  expect(search(box).checked).toEqual(['a.c', 'linked/a.c', 'nested/b.c']);
});

test('is not led to another repository by the variables of a hook', () => {
  const [box, other] = [repository(bad('a.c')), repository(bad('b.c'))];
  writeAll(box, { '.gitignore': '*.c\n', ...bad('b.c') });
  const env = { ...ENV, GIT_DIR: other.path('.git'), GIT_INDEX_FILE: other.path('.git/index') };
  expect(search(box, [], { env }).checked).toEqual(['a.c']);
});

test.each([
  ['is missing', (box) => ({ PATH: box.path('nowhere') })],
  ['takes the owner for someone else', () => ({ GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })],
])('reads .gitignore itself when git %s', (_, variables) => {
  const box = repository(bad('a.c', 'b.c'));
  box.write('.gitignore', 'b.c\n');
  expect(search(box, [], { env: { ...ENV, ...variables(box) } })).toEqual({
    checked: ['a.c'],
    notes: ['skipped b.c: ignored by .gitignore'],
  });
});

test("does not start the program in a repository's core.fsmonitor", () => {
  const box = repository(bad('a.c'));
  box.write('.git/monitor', `#!/bin/sh\n: > '${box.path('ran')}'\nexit 1\n`);
  chmodSync(box.path('.git/monitor'), 0o755);
  box.git('config', 'core.fsmonitor', box.path('.git/monitor'));
  expect(search(box).checked).toEqual(['a.c']);
  expect(box.run([...ONLY, '--staged', '--since', 'HEAD']).status).toBe(0);
  expect(existsSync(box.path('ran'))).toBe(false);
  box.git('status');
  expect(existsSync(box.path('ran'))).toBe(true);
});

test('finds a tracked file whose name on disk differs in case', () => {
  const box = repository(bad('name.c'));
  box.git('config', 'core.ignoreCase', 'true');
  renameSync(box.path('name.c'), box.path('Name.c'));
  expect(search(box).checked).toEqual(['Name.c']);
});

describe('under core.symlinks=false', () => {
  const withStandIn = () => {
    const box = repository({ 'a.c': 'int a;' });
    symlinkSync('a.c', box.path('link.c'));
    box.git('add', 'link.c');
    box.git('config', 'core.symlinks', 'false');
    rmSync(box.path('link.c'));
    box.git('checkout', '--', 'link.c');
    return box;
  };

  test.each([[[]], [['*.c']], [['a.c', 'link.c']]])('%j skips the stand-in of a link', (args) => {
    const box = withStandIn();
    const { stderr } = box.run(['--select', 'editor-coda', '--fix', '--verbose', ...args]);
    expect(stderr).toBe('parrot-lint: fixed a.c\nparrot-lint: skipped link.c: a symbolic link\n');
    expect(box.read('link.c')).toBe('a.c');
    expect(box.read('a.c')).toContain('Local variables');
  });

  test('an editor that filters the stand-in gets it back as it was', () => {
    const args = ['--select', 'editor-coda', '--fix', '--stdin-filename', 'link.c'];
    expect(withStandIn().run(args, { input: 'a.c' }).stdout).toBe('a.c');
  });

  test('source that has taken the place of a link is checked', () => {
    const box = withStandIn();
    box.write('link.c', BAD);
    expect(search(box).checked).toEqual(['a.c', 'link.c']);
  });
});

describe('no link gets a file past `ignore`', () => {
  test.each([
    ['a link to the file', 'project', () => ['link.c']],
    ['a link to its folder', 'project', () => ['folder/v.c', 'folder']],
    ['a link from outside the project', '.', () => ['outside.c']],
    [
      'a path through a link',
      'project',
      (box) => ['--config', '.parrotlintrc', box.path('door/lib/v.c')],
    ],
    [
      '--config through a link',
      'project',
      (box) => ['--config', box.path('door/.parrotlintrc'), 'lib/v.c'],
    ],
  ])('%s', (_, cwd, args) => {
    const box = repository({
      'project/.parrotlintrc': '{ "ignore": ["/lib/"] }',
      ...bad('project/lib/v.c'),
    });
    symlinkSync('lib/v.c', box.path('project/link.c'));
    symlinkSync('lib', box.path('project/folder'));
    symlinkSync('project/lib/v.c', box.path('outside.c'));
    symlinkSync('project', box.path('door'));
    expect(search(box, ['--fix', ...args(box)], { cwd })).toEqual({
      checked: [],
      notes: [expect.stringMatching(/^skipped .*: ignored by .*\.parrotlintrc$/)],
    });
    expect(box.read('project/lib/v.c')).toBe(BAD);
  });
});
