import { expect, test } from 'vitest';
import { FLAGS } from '../../src/cli/flags.js';
import { unknownName } from '../../src/config/spelling.js';

const OPTIONS = Object.keys(FLAGS).map((name) => `--${name}`);

test.each([
  ['--fixx', '--fix'],
  ['--fxi', '--fix'],
  ['--FIX', '--fix'],
  ['--unsafe', '--unsafe-fixes'],
  ['--basline', '--baseline'],
  ['--bad', undefined],
  ['--color', undefined],
  ['-q', undefined],
])('%s suggests %s', (typed, meant) => {
  expect(unknownName('option', typed, OPTIONS)).toBe(
    `unknown option "${typed}"${meant ? `; did you mean "${meant}"?` : ''}`,
  );
});

test('a few choices are listed if none is close', () => {
  expect(unknownName('level', 'fatal', ['must', 'may'])).toBe(
    'unknown level "fatal"; use one of must, may',
  );
});
