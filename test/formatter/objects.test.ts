import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { runFix } from '../support/engine.js';
import { needs } from '../support/programs.js';
import { disturb, fixture } from './disturb.js';

function compiled(code, flags = []) {
  const box = sandbox({ 'unit.c': code });
  execFileSync('gcc', ['-std=c89', '-w', '-c', ...flags, 'unit.c'], { cwd: box.root });
  return box.read('unit.o', 'hex');
}

describe('the object that gcc makes', () => {
  needs('gcc');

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
