import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';
import { runFix } from '../support/engine.js';
import { needs } from '../support/programs.js';
import { rounds } from '../support/seeded.js';
import { macroProgram } from './macro-programs.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? rounds(40));
const TOKEN = /"(?:\\.|[^"\\])*"|\w+|\S/g;

/** The tokens that gcc's preprocessor gives, with and without `-DOTHER`. */
function preprocessed(files) {
  const { root } = sandbox(files);
  return ['-UOTHER', '-DOTHER'].map((flag) =>
    execFileSync('gcc', ['-E', '-P', flag, 'main.c'], { cwd: root, encoding: 'utf8' })
      .match(TOKEN)
      .join(' '),
  );
}

describe('what gcc -E makes of chains of macros across headers', () => {
  needs('gcc');

  test('shows a change of spacing in a string', () => {
    const program = (value) => ({ 'main.c': `#define STR(x) #x\nSTR(${value})\n` });
    expect(preprocessed(program('a-b'))).not.toEqual(preprocessed(program('a - b')));
  });

  test.each(Array.from({ length: ROUNDS }, (_, seed) => seed))(
    'is the same after a fix (seed %i)',
    (seed) => {
      const files = macroProgram(seed);
      const options = { max: seed % 2 === 0 ? 100 : 40 };
      const fixed = Object.fromEntries(
        Object.entries(files).map(([path, code]) => [
          path,
          runFix(code, 'layout', { path, files, options }).text,
        ]),
      );
      expect(fixed).not.toEqual(files);
      expect(preprocessed(fixed)).toEqual(preprocessed(files));
    },
  );
});
