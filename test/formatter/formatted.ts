import { expect } from 'vitest';
import { lint, runFix } from '../support/engine.js';

/** The layout rules turn one text into the other, and then find nothing. */
export function expectFormatted(before, after, setup = {}) {
  expect(runFix(before, 'layout', setup).text).toBe(after);
  expect(lint(after, 'layout', setup)).toEqual([]);
}
