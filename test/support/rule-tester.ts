import { describe, expect, test } from 'vitest';
import { lint, runFix } from './engine.js';

const titleOf = ({ name, code }) => name ?? JSON.stringify(String(code)).slice(0, 90);

/**
 * Turns tables of snippets into tests. A case is its code, or an object with `code` and any of
 * `name`, `path`, `options`, `files` and `years`. An invalid case also has:
 *
 * - `findings`: for each, the text that it marks, or some of its fields (`line`, `level`, `fix`...);
 * - `output`: the code after all fixes, unsafe ones too. Left out, there must be no fix;
 * - `changed`: the new text of each other file that those fixes change.
 */
export function testRule(id, { valid = [], invalid = [] }) {
  describe(id, () => {
    for (const entry of valid) {
      const setup = typeof entry === 'string' ? { code: entry } : entry;
      test(`passes ${titleOf(setup)}`, () => {
        expect(lint(setup.code, id, setup)).toEqual([]);
      });
    }
    for (const setup of invalid) {
      test(`reports ${titleOf(setup)}`, () => {
        const found = lint(setup.code, id, setup);
        expect(setup.findings.length).toBeGreaterThan(0);
        expect(found).toMatchObject(
          setup.findings.map((one) => (typeof one === 'string' ? { text: one } : one)),
        );
        if (setup.output === undefined) expect(found.filter(({ fix }) => fix)).toEqual([]);
        else {
          const { text, changed } = runFix(setup.code, id, { ...setup, unsafe: true });
          expect(text).toBe(setup.output);
          expect(changed).toEqual(setup.changed ?? {});
        }
      });
    }
  });
}
