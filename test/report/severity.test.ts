import { expect, test } from 'vitest';
import { sandbox } from '../support/cli.js';

const FILES = {
  '.parrotlintrc': '{ "rules": { "no-tabs": "may", "final-newline": "should" } }',
  'a.c': '\tint a;',
  'b.c': '// b\nint b;',
  'c.c': '// c\n',
};
const ORDER = ['error b.c', 'error c.c', 'warning a.c', 'warning b.c'];
const report = (...args) =>
  sandbox(FILES).run(['--select', 'no-tabs,final-newline,no-cpp-comments', ...args]).stdout;

test('github gives the most severe findings first', () => {
  const lines = report('--format', 'github').matchAll(/^::(\w+) file=([^,]+)/gm);
  expect(Array.from(lines, ([, level, path]) => `${level} ${path}`)).toEqual([
    ...ORDER,
    'notice a.c',
  ]);
});

test('sarif gives the most severe findings first', () => {
  const { results } = JSON.parse(report('--format', 'sarif')).runs[0];
  expect(
    results.map(
      ({ level, locations }) => `${level} ${locations[0].physicalLocation.artifactLocation.uri}`,
    ),
  ).toEqual([...ORDER, 'note a.c']);
});

test.each([
  ['compact', /^\w\.c/gm],
  ['github', /(?<=file=)\w\.c/g],
  ['gitlab', /(?<="path":")\w\.c/g],
  ['sarif', /(?<="physicalLocation":\{"artifactLocation":\{"uri":")\w\.c/g],
])('--max-findings keeps the most severe in %s', (format, path) => {
  expect(report('--format', format, '--max-findings', '2').match(path)).toEqual(['b.c', 'c.c']);
});

test('--max-findings says that it leaves json whole', () => {
  const { stdout, stderr } = sandbox(FILES).run(['--format', 'json', '--max-findings', '1']);
  expect(JSON.parse(stdout).files.every(({ diagnostics }) => diagnostics.length > 0)).toBe(true);
  expect(stderr).toContain('--max-findings has no effect');
});
