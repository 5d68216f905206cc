import { describe, expect, test } from 'vitest';
import { lint, runFix } from '../support/engine.js';
import { disturb, disturbIndentation, fixture, tokensOf } from './disturb.js';

const SEEDS = Array.from({ length: 25 }, (_, index) => index + 1);
const PLAIN_C = ['machine.c', 'text.c'];
const ALL = [...PLAIN_C, 'box.pmc', 'box.ops'];
const WITH_OPT_IN = ['layout', 'bracket-continuation', 'vertical-alignment'];
/** Parrot's own compilers mind where lines break. */
const WITHIN_LINES = { gaps: 0.25, joins: 0, splits: 0, indents: 0.5 };

function expectSoundFix(code, rules, setup) {
  const { text } = runFix(code, rules, setup);
  expect(tokensOf(text)).toEqual(tokensOf(code));
  // Checking anew also shows any fix that a rule offers and the engine refuses.
  expect(lint(text, rules, setup).filter(({ fix }) => fix)).toEqual([]);
  expect(runFix(text, rules, setup).text).toBe(text);
  return text;
}

describe.each(ALL)('%s', (path) => {
  const original = fixture(path);
  const disturbed = (seed) =>
    disturb(original, seed, PLAIN_C.includes(path) ? undefined : WITHIN_LINES);

  test('conforms, hand alignment and all', () => {
    expect(lint(original, 'layout', { path })).toEqual([]);
  });

  test.each(SEEDS)('comes back to the standard from disturbed white space (seed %i)', (seed) => {
    const code = disturbed(seed);
    expect(tokensOf(code)).toEqual(tokensOf(original));
    expect(lint(code, 'layout', { path }).length).toBeGreaterThan(3);
    const text = expectSoundFix(code, 'layout', { path });
    const errors = lint(text, 'layout', { path }).filter(({ level }) => level === 'must');
    expect(errors.filter(({ rule }) => rule !== 'line-length')).toEqual([]);
  });

  test.each(SEEDS.slice(0, 8))(
    'settles with narrow lines and the opt-in rules (seed %i)',
    (seed) => {
      expectSoundFix(disturbed(seed), WITH_OPT_IN, { path, options: { max: 40 + seed * 4 } });
    },
  );

  test.each(SEEDS.slice(0, 8))(
    'gets the depth of each control statement back (seed %i)',
    (seed) => {
      const controls = (text) =>
        text
          .split('\n')
          .filter((line) => /^\s*(?:if|else|for|while|switch|case|return)\b/.test(line));
      const { text } = runFix(disturbIndentation(original, seed), 'layout', { path });
      const depths = (lines) => lines.map((line) => line.search(/\S/));
      // A block that is a macro's argument may stand at one of two depths.
      const strict = (lines) => lines.filter((line) => !line.includes('filter('));
      expect(depths(strict(controls(text)))).toEqual(depths(strict(controls(original))));
    },
  );
});

test('no two rules fight over a line within brackets that do not balance', () => {
  const code = 'int\nwidth(first do }\n= second)\n{\n}\n';
  expect(runFix(code, ['indent', 'bracket-continuation']).text).toBe(code);
});

test.each([
  '{{\n    case}}',
  '{\n#ifndef\n    A,\n#else\n    B()\n#endif\n    c;(\n        sizeof{}}',
])('text whose lines have no fixed place, %j, is left as it is', (text) => {
  expect(runFix(text, ['indent', 'continuation-indent']).text).toBe(text);
});
