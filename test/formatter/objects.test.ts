import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { runFix } from '../support/engine.js';
import { disturb, fixture } from './disturb.js';

const hasGcc = spawnSync('gcc', ['--version']).status === 0;

function compiled(code, flags = []) {
  const box = sandbox({ 'unit.c': code });
  execFileSync('gcc', ['-std=c89', '-w', '-c', ...flags, 'unit.c'], { cwd: box.root });
  return box.read('unit.o', 'hex');
}

describe.skipIf(!hasGcc)('the object that gcc makes', () => {
  test('shows a change of meaning', () => {
    const code = fixture('machine.c');
    expect(compiled(code.replace('- -top', '- top'))).not.toBe(compiled(code));
  });

  describe.each(['machine.c', 'text.c'])('of %s', (path) => {
    test.each([
      [1, 100, []],
      [2, 60, ['-DWIDE_CELLS']],
      [3, 44, []],
    ])('is the same after a fix (seed %i, %i columns)', (seed, max, flags) => {
      const code = disturb(fixture(path), seed);
      const { text } = runFix(code, 'layout', { path, options: { max } });
      expect(text).not.toBe(code);
      expect(compiled(text, flags)).toBe(compiled(code, flags));
    });
  });
});
