import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../src/rules/index.js';

const page = readFileSync(new URL('../../docs/standard.md', import.meta.url), 'utf8');

const rows = page.split(/^## /m).flatMap((section) =>
  section
    .split('\n')
    .filter((line) => /^\| (?!Requirement +\||---)/.test(line))
    .map((line) => {
      const [requirement, , rules, notes] = line
        .split('|')
        .slice(1)
        .map((cell) => cell.trim());
      const ids = rules ? rules.split(', ').map((id) => id.replaceAll('`', '')) : [];
      return { heading: section.split('\n')[0], requirement, ids, notes };
    }),
);

test('every rule that docs/standard.md names exists', () => {
  const known = BUILT_IN_RULES.map(({ id }) => id);
  expect(rows.flatMap(({ ids }) => ids).filter((id) => !known.includes(id))).toEqual([]);
});

test('every rule that is taken from pdd07 is named, under the section that it cites', () => {
  const taken = BUILT_IN_RULES.filter(({ docs }) => docs.section.startsWith('pdd07'));
  const missing = taken.filter(({ id, docs }) => {
    const cited = /^pdd07, (.*)/.exec(docs.section)?.[1] ?? 'From earlier editions';
    return !rows.some(({ heading, ids }) => heading === cited && ids.includes(id));
  });
  expect(taken.length).toBeGreaterThan(60);
  expect(missing.map(({ id }) => id)).toEqual([]);
});

test('a requirement that has no rule has a reason', () => {
  expect(rows.filter(({ ids, notes }) => ids.length === 0 && !notes)).toEqual([]);
});
