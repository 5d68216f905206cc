import { expect, test } from 'vitest';
import { EditMap } from '../../src/source/edit-map.js';
import { SourceText } from '../../src/source/source-text.js';

const edit = (start, end, text) => ({ start, end, text });
const edited = (text, edits) => new SourceText(text).edited(edits).text;

test('follows a character through edits, unless one replaces it', () => {
  const map = new EditMap([edit(1, 1, 'xx'), edit(3, 5, '')]);
  expect([0, 1, 2, 3, 4, 5].map((offset) => map.after(offset))).toEqual([
    0,
    3,
    4,
    undefined,
    undefined,
    5,
  ]);
});

test('two rounds of edits become one, wherever the second lies', () => {
  const text = 'abcdefghij';
  const first = [edit(1, 3, 'XYZ'), edit(5, 7, ''), edit(8, 8, 'QR')];
  const middle = edited(text, first);
  for (let start = 0; start <= middle.length; start++) {
    for (let end = start; end <= middle.length; end++) {
      const later = [edit(start, end, '--')];
      expect(edited(text, new EditMap(first).followedBy(later, middle))).toBe(
        edited(middle, later),
      );
    }
  }
});

test('moves spans of the edited text back', () => {
  // `ab cd ef` becomes `abXXX cd f`.
  const map = new EditMap([
    { start: 2, end: 2, text: 'XXX' },
    { start: 6, end: 7, text: '' },
  ]);
  const spans = (...pairs) => pairs.map(([start, end]) => ({ start, end }));
  expect(map.before(spans([0, 1], [6, 8], [9, 10]))).toEqual(spans([0, 1], [3, 5], [7, 8]));
});
