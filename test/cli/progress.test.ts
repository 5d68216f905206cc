import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Progress } from '../../src/cli/progress.js';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv('TERM', 'xterm');
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** What is written for a run whose files each take these many milliseconds. */
function shown(durations, isTTY = true) {
  const written = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  for (const [index, duration] of durations.entries()) {
    vi.advanceTimersByTime(duration);
    progress.update(index + 1, durations.length);
  }
  progress.clear();
  return written;
}

test('shows after a second, at most ten times a second, and is wiped at the end', () => {
  expect(shown([900, 100, 50, 50])).toEqual([
    '\r\x1b[KChecked 2 of 4 files',
    '\r\x1b[KChecked 4 of 4 files',
    '\r\x1b[K',
  ]);
});

test('stays away from a short run, a pipe and a dumb terminal', () => {
  expect(shown([400, 400])).toEqual([]);
  expect(shown([2000], false)).toEqual([]);
  vi.stubEnv('TERM', 'dumb');
  expect(shown([2000])).toEqual([]);
});
