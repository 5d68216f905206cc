import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  lstatSync,
  readdirSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, sandbox } from '../support/cli.js';

const FIX = ['--fix', '--select', 'no-cpp-comments'];
const OLD = '// a\n';
const NEW = '/* a */\n';

/** A project whose own rule runs `body` for each file, with `path` in scope. */
function withPlugin(body, files) {
  return sandbox({
    ...files,
    '.parrotlintrc': '{ "plugins": ["./own.mjs"] }',
    'own.mjs': `
      import * as fs from 'node:fs';
      import { isMainThread } from 'node:worker_threads';
      export default { id: 'own', group: 'own', level: 'may', languages: ['c'], docs: { summary: '' },
        create: ({ path }) => ({ file() { ${body} } }) };`,
  });
}

describe('writing', () => {
  test('keeps permissions and a link that was named', () => {
    const box = sandbox({ 'real/a.c': OLD });
    chmodSync(box.path('real/a.c'), 0o751);
    symlinkSync('real/a.c', box.path('link.c'));
    box.run([...FIX, 'link.c']);
    expect(box.read('real/a.c')).toBe(NEW);
    expect(statSync(box.path('real/a.c')).mode & 0o777).toBe(0o751);
    expect(lstatSync(box.path('link.c')).isSymbolicLink()).toBe(true);
  });

  test('leaves a read-only file, reports its findings, and goes on', () => {
    const box = sandbox({ 'a.c': OLD, 'b.c': OLD });
    chmodSync(box.path('a.c'), 0o444);
    const { status, stdout, stderr } = box.run([...FIX, '--format', 'json']);
    expect([status, stderr]).toEqual([2, 'parrot-lint: a.c: not fixed: it is read-only\n']);
    expect(JSON.parse(stdout).summary).toMatchObject({ must: 1, fixed: 1 });
    expect([box.read('a.c'), box.read('b.c')]).toEqual([OLD, NEW]);
  });

  test('names a folder or file that permissions close', () => {
    const box = sandbox({ 'shut/a.c': OLD, 'secret.c': OLD });
    // The superuser is not bound by permissions, so the run drops to another user once loaded.
    const drop = 'if (process.getuid() === 0) process.seteuid(65534);';
    box.write('own.mjs', `${drop} export default [];`);
    box.write('.parrotlintrc', '{ "plugins": ["./own.mjs"] }');
    if (process.getuid() === 0) chownSync(box.path('shut/a.c'), 65534, 65534);
    for (const [name, mode] of [
      ['.', 0o755],
      ['shut', 0o555],
      ['secret.c', 0],
    ])
      chmodSync(box.path(name), mode);
    const { status, stderr } = box.run(FIX);
    chmodSync(box.path('shut'), 0o755);
    expect(stderr).toBe(
      'parrot-lint: secret.c: cannot be read: permission denied\nparrot-lint: shut/a.c: not fixed: permission denied\n',
    );
    expect([status, box.read('shut/a.c')]).toEqual([2, OLD]);
  });

  test('that is cut short leaves the old file and nothing else', () => {
    const content = OLD.repeat(5000);
    const box = sandbox({ 'a.c': content });
    const script = 'trap "" XFSZ; ulimit -f 8; exec "$@"';
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', script, 'sh', process.execPath, CLI, ...FIX],
      {
        cwd: box.root,
        encoding: 'utf8',
      },
    );
    expect([status, stderr]).toEqual([
      2,
      'parrot-lint: a.c: not fixed: the file would be larger than the system allows\n',
    ]);
    expect([box.read('a.c'), readdirSync(box.root)]).toEqual([content, ['a.c']]);
  });

  test('never overwrites an edit made during the run', () => {
    const box = withPlugin("fs.writeFileSync(path, '// newer\\n');", { 'a.c': OLD });
    const { status, stderr } = box.run(['--fix', '--select', 'own,no-cpp-comments']);
    expect([status, stderr]).toEqual([
      2,
      'parrot-lint: a.c: not fixed: it was edited during the run\n',
    ]);
    expect(box.read('a.c')).toBe('// newer\n');
  });

  test.each(['SIGINT', 'SIGKILL'])('stopped by %s leaves each file whole', async (signal) => {
    const names = Array.from({ length: 1000 }, (_, index) => `${index}.c`);
    const box = sandbox(Object.fromEntries(names.map((name) => [name, OLD])));
    const child = spawn(process.execPath, [CLI, ...FIX], { cwd: box.root, stdio: 'ignore' });
    const watcher = watch(box.root, (_, name) => {
      if (!name.endsWith('.c')) return;
      watcher.close();
      child.kill(signal);
    });
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(new Set(names.map((name) => box.read(name)))).toEqual(new Set([OLD, NEW]));
    if (signal === 'SIGINT') expect(readdirSync(box.root)).toHaveLength(names.length);
  });
});

describe('one file is all that is lost', () => {
  test('to a rule that throws', () => {
    const box = withPlugin("if (path === 'a.c') throw new Error('oops');", {
      'a.c': OLD,
      'b.c': OLD,
    });
    const { status, stderr } = box.run(['--fix', '--select', 'own,no-cpp-comments']);
    expect([status, stderr]).toEqual([2, 'parrot-lint: a.c: rule own failed: oops\n']);
    expect([box.read('a.c'), box.read('b.c')]).toEqual([OLD, NEW]);
  });

  test('to a worker that dies', () => {
    // The main thread waits on its first file until the worker has taken one.
    const body = `
      if (!isMainThread) { fs.writeFileSync('taken', path); process.exit(3); }
      while (!fs.existsSync('taken'));`;
    const box = withPlugin(body, { 'a.c': OLD, 'b.c': OLD, 'c.c': OLD });
    const { status, stdout, stderr } = box.run(['--jobs', '2', '--format', 'json']);
    expect([status, stderr]).toEqual([
      2,
      `parrot-lint: ${box.read('taken')}: the thread checking it died: exit status 3\n`,
    ]);
    expect(JSON.parse(stdout).summary.files).toBe(2);
  });

  test.each([
    ['binary', Buffer.alloc(99), 'a binary file, not text'],
    ['huge', ' '.repeat(8 * 1024 * 1024 + 1), 'larger than the limit of 8 MiB'],
    [
      'deep in brackets',
      `int a = ${'('.repeat(5000)}`,
      'brackets are nested more than 256 deep at line 1',
    ],
    ['deep in #ifs', '#if A\n'.repeat(5000), '#if is nested more than 256 deep at line 257'],
    [
      'one long chain',
      `int a = ${'b + '.repeat(5000)}c;`,
      'statements or operators are chained more than 1000 deep',
    ],
  ])('to being %s', (_, content, message) => {
    const { status, stdout, stderr } = sandbox({ 'a.c': content, 'b.c': OLD }).run([
      '--format',
      'json',
    ]);
    expect([status, stderr]).toEqual([2, `parrot-lint: a.c: ${message}\n`]);
    expect(JSON.parse(stdout).files.map(({ path }) => path)).toEqual(['b.c']);
  });
});

test("a test file is fixed when it is the first to need a Parrot checkout's lists", () => {
  const box = sandbox({
    'lib/Parrot/Distribution.pm': '# Lists nothing.\n',
    't/a.t': '#!./parrot\n.sub main \n.end\n',
  });
  expect(box.run(['--fix', '--select', 'no-trailing-space', 't/a.t']).stderr).toBe('');
  expect(box.read('t/a.t')).toBe('#!./parrot\n.sub main\n.end\n');
});
