import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { installedWithout } from '../support/installed.js';

const ARGS = ['--select', 'no-cpp-comments,unparsed-code', '--format', 'compact', 'a.c', 'b.c'];
const FINDING = 'a.c:1:8: error: Write this comment as `/* ... */` [no-cpp-comments]\n';

function installed(...without) {
  const box = installedWithout(without, { 'a.c': 'int a; // a\n', 'b.c': 'int b;\n' });
  const start = (...options) =>
    spawnSync(process.execPath, [...options, 'dist/cli.cjs', '--no-cache', ...ARGS], {
      cwd: box.root,
      encoding: 'utf8',
    });
  return { ...box, start };
}

describe('saved bytecode', () => {
  const KEY_BYTES = 128 + 4096;

  /** V8 checks only the length of the text, so the output shows which of the two ran. */
  function withAlteredText() {
    const box = installed();
    const text = box.read('dist/cli.bundle.js');
    box.write('dist/cli.bundle.js', text.replaceAll('Write this comment', 'WRITE THIS COMMENT'));
    return box;
  }

  test('is run by the binary that made it', ({ skip }) => {
    skip(Boolean(process.config.variables.node_shared), 'this Node is a shared library');
    expect(withAlteredText().start().stdout).toBe(FINDING);
  });

  test.each([
    ['version', 2],
    ['build', KEY_BYTES - 3000],
  ])('is not run by another %s of Node', (_, offset) => {
    const box = withAlteredText();
    const saved = box.read('dist/cli.bytecode', null);
    saved[offset] ^= 1;
    box.write('dist/cli.bytecode', saved);
    expect(box.start().stdout).toContain('WRITE THIS COMMENT');
  });

  test('may be missing', () => {
    const box = installed();
    rmSync(box.path('dist/cli.bytecode'));
    expect(box.start()).toMatchObject({ status: 1, stdout: FINDING, stderr: '' });
  });
});

describe('a failure to start exits 2 with one line', () => {
  const expectFailure = ({ status, stdout, stderr }, words) => {
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^parrot-lint: [^\n]+\n$/);
    expect(stderr).toContain(words);
  };

  test.each([
    ['missing', (path) => rmSync(path), 'cli.bundle.js'],
    ['cut short', (path) => writeFileSync(path, '(function ('), 'cannot start'],
  ])('where the program is %s', (_, damage, words) => {
    const box = installed();
    damage(box.path('dist/cli.bundle.js'));
    expectFailure(box.start(), words);
  });

  test('where neither parser is installed', () => {
    expectFailure(
      installed('tree-sitter', 'web-tree-sitter').start(),
      'the C parser does not load',
    );
  });

  test('on a Node that is too old', () => {
    const box = installed();
    box.write('old.cjs', "Object.defineProperty(process.versions, 'node', { value: '18.1.0' });");
    expectFailure(box.start('--require', './old.cjs'), 'needs Node 20 or later');
  });

  test.each([
    ['never loads', 'await new Promise(() => {}); export default [];', 'stopped early'],
    [
      'throws later',
      "await new Promise(() => setTimeout(() => { throw new Error('late'); }));",
      'stopped by an error: late',
    ],
  ])('where a plugin %s', (_, code, words) => {
    const box = installed();
    box.write('own.mjs', code);
    box.write('.parrotlintrc', '{ "plugins": ["./own.mjs"] }');
    expectFailure(box.start(), words);
  });
});
