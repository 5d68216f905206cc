import * as fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { checkFiles } from '../../src/index.js';
import { MOST_BYTES, MOST_FILES } from '../../src/workspace/cache/store.js';
import { trustedStamp } from '../../src/workspace/io/stamp.js';
import { sandbox } from '../support/cli.js';

const FILES = { 'a.c': '// a\n', 'b.c': '/* b */\n', 'c.c': '/* c */\n' };
const ARGS = ['--select', 'no-cpp-comments', '--format', 'compact'];
/** Longer than a file system's tick. */
const settle = () => setTimeout(150);

/** A project with a home of its own, whose runs also tell which C files they opened. */
function project(files = FILES, variables = (home) => ({ XDG_CACHE_HOME: home.root })) {
  const box = sandbox(files);
  const home = sandbox({
    'spy.cjs': `
      const fs = require('node:fs');
      const open = fs.openSync;
      fs.openSync = (path, ...more) => {
        if (/\\.[ch]$/.test(path)) fs.writeSync(3, require('node:path').basename(path) + ' ');
        return open(path, ...more);
      };`,
  });
  const env = {
    ...process.env,
    NODE_OPTIONS: `--require ${home.path('spy.cjs')}`,
    ...variables(home),
  };
  const run = (...args) => {
    const result = box.run(args, { env, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
    return { ...result, opened: [...new Set(result.output[3].match(/\S+/g))].sort() };
  };
  const stored = () => fs.readdirSync(home.path('parrot-lint'));
  return { box, home, stored, runAll: run, run: (...args) => run(...ARGS, ...args) };
}

describe('the folder', () => {
  test("is the user's and private, and nothing is left in the checkout", () => {
    const { box, home, run, stored } = project();
    run();
    const modeOf = (name) => fs.statSync(home.path(name)).mode & 0o777;
    expect([
      modeOf('parrot-lint'),
      ...stored().map((name) => modeOf(`parrot-lint/${name}`)),
    ]).toEqual([0o700, 0o600]);
    expect(fs.readdirSync(box.root)).toEqual(Object.keys(FILES));
  });

  test('is in XDG_CACHE_HOME for a user with no home', () => {
    const { home, run, stored } = project();
    const noHome = "require('node:os').homedir = () => { throw new Error('no home'); };";
    home.write('spy.cjs', noHome);
    run();
    expect(stored()).toHaveLength(1);
  });

  test.each([undefined, '', 'relative'])(
    'is under the home folder if XDG_CACHE_HOME is %j',
    (XDG_CACHE_HOME) => {
      const { box, home, run } = project(FILES, ({ root }) => ({ XDG_CACHE_HOME, HOME: root }));
      run();
      const caches = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
      expect(fs.readdirSync(home.path(`${caches}/parrot-lint`))).toHaveLength(1);
      expect(fs.readdirSync(box.root)).toEqual(Object.keys(FILES));
    },
  );

  test('is not made with --no-cache or --cache', () => {
    const { box, home, run } = project();
    expect([run('--no-cache').status, run('--cache').status]).toEqual([1, 1]);
    expect(fs.existsSync(home.path('parrot-lint'))).toBe(false);
    expect(fs.existsSync(box.path('.parrot-lint-cache'))).toBe(true);
    expect(run('--cache', '--no-cache').status).toBe(2);
  });

  test('is not used by the API', async () => {
    const { root: cwd } = sandbox(FILES);
    const folder = `${process.env.XDG_CACHE_HOME}/parrot-lint`;
    expect((await checkFiles(['.'], { cwd })).files).toHaveLength(3);
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    const holdsIt = (name) =>
      !name.endsWith('.tmp') && fs.readFileSync(`${folder}/${name}`).includes(cwd);
    expect(names.filter(holdsIt)).toEqual([]);
    expect(fs.readdirSync(cwd)).toEqual(Object.keys(FILES));
  });

  test('may be impossible to make', () => {
    const { home, run } = project();
    home.write('parrot-lint', 'a file is in the way');
    expect(run()).toMatchObject({ status: 1, stderr: '' });
  });

  test('is not trusted if others can write to it', async () => {
    const { home, run } = project();
    await settle();
    run();
    fs.chmodSync(home.path('parrot-lint'), 0o777);
    expect(run().opened).toEqual(Object.keys(FILES));
  });

  test.each([
    ['many', MOST_FILES + 5, 1, MOST_FILES],
    ['large', 5, MOST_BYTES / 4, 4],
  ])('loses the files used longest ago when they are too %s', (_, count, size, left) => {
    const { home, run, stored } = project();
    const names = Array.from({ length: count }, (_, age) => String(age).padStart(22, '0'));
    for (const [age, name] of names.entries()) {
      home.write(`parrot-lint/${name}`, '');
      fs.truncateSync(home.path(`parrot-lint/${name}`), size);
      fs.utimesSync(home.path(`parrot-lint/${name}`), 1e6 - age, 1e6 - age);
    }
    home.write('parrot-lint/notes.txt', 'not ours');
    fs.chmodSync(home.path('parrot-lint'), 0o700);
    run();
    expect(stored()).toHaveLength(left + 1);
    expect(stored()).toEqual(expect.arrayContaining(['notes.txt', ...names.slice(0, left - 1)]));
  });
});

describe('a later run', () => {
  async function warm(files = FILES) {
    const made = project(files);
    await settle();
    const first = made.run();
    expect(first.opened).toEqual(Object.keys(files));
    return { ...made, first };
  }

  test('reads no unchanged file', async () => {
    const { run, first } = await warm();
    expect(run()).toMatchObject({ status: 1, stdout: first.stdout, opened: [] });
  });

  test('sees an edit that keeps the size and the time of modification', async () => {
    const { box, run } = project();
    fs.utimesSync(box.path('b.c'), 1e6 + 0.5, 1e6 + 0.5);
    await settle();
    run();
    box.write('b.c', '// bbbb\n');
    fs.utimesSync(box.path('b.c'), 1e6 + 0.5, 1e6 + 0.5);
    expect(run()).toMatchObject({ stdout: expect.stringContaining('b.c:1:1'), opened: ['b.c'] });
  });

  test('reads a touched file once', async () => {
    const { box, run } = await warm();
    box.write('b.c', FILES['b.c']);
    await settle();
    expect([run().opened, run().opened]).toEqual([['b.c'], []]);
  });

  test('with --fix passes over files that have nothing to fix', async () => {
    const { box, run } = await warm();
    expect(run('--fix')).toMatchObject({ status: 0, opened: ['a.c'] });
    expect(box.read('a.c')).toBe('/* a */\n');
  });

  test('checks a file again only if an edit elsewhere gains or loses a name that it sought', async () => {
    const { box, runAll } = project({
      'a.c': 'int\npeek(int *cell)\n{\n    return *cell;\n}\n',
      'b.c': 'int b;\n',
      'c.c': 'int c;\n',
    });
    const run = () => runAll('--select', 'const-parameter', '--format', 'compact');
    await settle();
    const { stdout } = run();
    expect(stdout).toContain('a.c:2:');
    box.write('b.c', 'int bb;\n');
    expect(run()).toMatchObject({ stdout, opened: ['b.c'] });
    box.write('b.c', 'int (*hook)(int *) = peek;\n');
    expect(run().stdout).toBe('');
  });
});

test.each([
  ['long ago', 1000.5, 1000.5, 9000, true],
  ['within the tick', 8950.5, 8950.5, 9000, false],
  ['within the tick, with its time set back', 1000.5, 8950.5, 9000, false],
  ['a second ago, where times are whole seconds', 8000, 8000, 9000, false],
  ['in the future', 9500.5, 1000.5, 9000, false],
])('the stamp of a file changed %s', (_, mtimeMs, ctimeMs, now, isTrusted) => {
  expect(trustedStamp({ size: 1, ino: 2, mtimeMs, ctimeMs }, now)).toEqual(
    isTrusted ? { size: 1, ino: 2, mtimeMs, ctimeMs } : undefined,
  );
});
