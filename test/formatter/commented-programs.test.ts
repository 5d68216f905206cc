import { expect, test } from 'vitest';
import { lint, runFix } from '../support/engine.js';
import { rounds } from '../support/seeded.js';
import { brokenPromises, commentedProgram } from './commented-programs.js';

const RULES = ['layout', 'no-cpp-comments'];
const SEEDS = Array.from({ length: rounds(150) }, (_, index) => index + 1);

test.each(SEEDS)('fixes keep what comments say and what they apply to (seed %i)', (seed) => {
  const { text: code, promises } = commentedProgram(seed);
  const setup = { options: { max: 50 + (seed % 6) * 10 } };
  expect(brokenPromises(code, promises)).toEqual([]);
  const { text } = runFix(code, RULES, setup);
  expect(text).not.toBe(code);
  expect(brokenPromises(text, promises)).toEqual([]);
  // Checking anew shows any fix that a rule offers and the safety check refuses.
  expect(lint(text, RULES, setup).filter(({ fix }) => fix)).toEqual([]);
});

test('the judge finds each kind of damage', () => {
  const promises = {
    sentences: ['one two'],
    wholeLines: ['TODO: three four'],
    markedLines: [{ id: 'five', code: 'a; b;', isBelow: false }],
    notes: [{ name: 'm', word: 'six' }],
    frozen: ['c=1;'],
  };
  const text =
    '/* two one\n * TODO: three\n * four */\na;\nb; // NOLINT five\n/**< six */\nint m;\nc = 1;\n';
  expect(brokenPromises(text, promises)).toHaveLength(5);
});
