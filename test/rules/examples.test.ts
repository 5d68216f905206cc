import { describe, expect, test } from 'vitest';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { lint, runFix } from '../support/engine.js';

describe.each(BUILT_IN_RULES.map((rule) => [rule.id, rule]))('the examples of %s', (id, rule) => {
  test('exist', () => {
    expect(rule.docs.examples.length).toBeGreaterThan(0);
  });

  test.each(rule.docs.examples)('hold (%#)', (example) => {
    const found = lint(example.bad, id, example);
    expect(found.length).toBeGreaterThan(0);
    expect(lint(example.good, id, { ...example, path: example.goodPath ?? example.path })).toEqual(
      [],
    );
    for (const { fix } of found) expect([null, ...(rule.fixes ?? [])]).toContain(fix);
    if (found.some(({ fix }) => fix)) {
      expect(runFix(example.bad, id, { ...example, unsafe: true }).text).toBe(example.good);
    }
  });
});
