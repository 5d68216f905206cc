import { expect, test } from 'vitest';
import { lint, runFix } from '../support/engine.js';

const numbers = (count) => Array.from({ length: count }, (_, index) => index * 7);
const withoutSpace = (text) => text.replace(/\s/g, '');

test('a table with more fixes than the stack has room for is fixed', () => {
  const tableOf = (comma) => `int t[] = {\n${`    ${numbers(16).join(comma)},\n`.repeat(9000)}};\n`;
  const { text, remaining } = runFix(tableOf(','), 'comma-spacing');
  expect(text === tableOf(', ')).toBe(true);
  expect(remaining).toEqual([]);
});

test.each([
  ['numbers', `int t[] = { ${numbers(3000).join(', ')} };\n`, /^ {4}\d.*(?:,| };)$/],
  ['a row of its own', `int t[] = {\n    ${numbers(3000).join(',')}\n};\n`, /^(?: {4}\d.*|};)$/],
  [
    'pairs, which stay whole',
    `int t[][2] = { ${numbers(900).map((one) => `{ ${one}, 0 }`)} };\n`,
    /^ {4}\{ .*\}(?:,| };)$/,
  ],
])('a generated line is wrapped: %s', (_, code, laterLine) => {
  const { text, remaining } = runFix(code, 'layout');
  expect(remaining).toEqual([]);
  expect(withoutSpace(text)).toBe(withoutSpace(code));
  const [, ...later] = text.trimEnd().split('\n');
  expect(later.filter((line) => !laterLine.test(line))).toEqual([]);
  expect(later.slice(0, -2).filter((line) => line.length < 85)).toEqual([]);
});

test.each([
  [
    'under a suppression',
    `int t[] = { ${numbers(900).join(', ')} }; /* parrot-lint-disable-line c89 */\n`,
  ],
  ['in a directive', `#define T { ${numbers(900).join(', ')} }\n`],
])('a generated line %s is only reported', (_, code) => {
  expect(lint(code, 'line-length')).toMatchObject([{ fix: null }]);
});
