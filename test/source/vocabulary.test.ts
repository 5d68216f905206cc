import { expect, test } from 'vitest';
import { Vocabulary } from '../../src/source/vocabulary.js';

test('tells apart words that have one hash, and classifies a repeated word once', () => {
  const classified = [];
  const words = new Vocabulary((text) => classified.push(text));
  const text = 'Aa Aa BB Aa';
  const read = [0, 3, 6, 9].map((start) => words.at(text, start, start + 2).text);
  expect(read).toEqual(['Aa', 'Aa', 'BB', 'Aa']);
  expect(classified).toEqual(['Aa', 'BB', 'Aa']);
});

test('reads a word that is too long to keep', () => {
  const words = new Vocabulary((text) => text.length);
  expect(words.at('(Parrot_str_new_constant)', 1, 24)).toEqual({
    text: 'Parrot_str_new_constant',
    kind: 23,
  });
});
