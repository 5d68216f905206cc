import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(REPOSITORY, 'dist/cli.cjs');

/** A temporary folder with the given files, removed after the test, to run the built command in. */
export function sandbox(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'parrot-lint-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const box = {
    root,
    cli: CLI,
    path: (name) => join(root, name),
    read: (name, encoding = 'utf8') => readFileSync(join(root, name), encoding),
    write(name, content) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    },
    /** `options` are those of `spawnSync`, with `cwd` taken from the sandbox's root. */
    run: (args, { cwd = '.', ...options } = {}) =>
      spawnSync(process.execPath, [box.cli, ...args], {
        cwd: join(root, cwd),
        encoding: 'utf8',
        maxBuffer: 1 << 28,
        ...options,
      }),
    json: (args, options) => JSON.parse(box.run(['--format', 'json', ...args], options).stdout),
  };
  for (const [name, content] of Object.entries(files)) box.write(name, content);
  return box;
}
