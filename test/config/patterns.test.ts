import ignore from 'ignore';
import { expect, test } from 'vitest';
import { PatternList } from '../../src/config/patterns.js';
import { seeded } from '../support/seeded.js';

const PATTERN_PARTS = [
  'a',
  'b',
  'ab',
  'a.c',
  '*',
  '**',
  '*.c',
  'a?',
  '[ab]',
  '[!a]b',
  '\\a',
  'a*b',
  'b ',
  '#a',
  '.c',
  '*.a.c',
  'a.*',
  'a**',
  '[a.]c',
  ' ',
];
const PATH_PARTS = ['a', 'b', 'ab', 'bb', 'a.c', 'b.c', '#a', '.c', 'b.a.c', 'ac'];

test('narrowing the patterns never changes a verdict', () => {
  const { below, pick } = seeded(1);
  const joined = (parts) =>
    Array.from({ length: 1 + below(3) }, () => pick(parts)).join('/') + pick(['', '', '/']);
  let matches = 0;
  for (let round = 0; round < 3000; round++) {
    const lines = Array.from(
      { length: 4 },
      () => pick(['', '', '/', '!', '!/']) + joined(PATTERN_PARTS),
    );
    const list = new PatternList(lines);
    const whole = ignore({ ignorecase: false }).add(lines);
    for (const path of Array.from({ length: 10 }, () => joined(PATH_PARTS))) {
      const { ignored, unignored } = whole.test(path);
      matches += Number(ignored);
      expect(list.verdict(path), JSON.stringify([lines, path])).toBe(
        ignored || (unignored ? false : undefined),
      );
    }
  }
  expect(matches).toBeGreaterThan(1000);
});
