import { spawnSync } from 'node:child_process';
import { beforeEach } from 'vitest';

/** Arguments with which each succeeds if it is whole: gcc may be there without the C headers. */
const PROBES = { gcc: ['-E', '-include', 'string.h', '-'], prove: ['--version'] };

const found = new Map();

function isInstalled(program) {
  if (!found.has(program))
    found.set(program, spawnSync(program, PROBES[program], { input: '' }).status === 0);
  return found.get(program);
}

/**
 * Call it inside `describe`, or at the top of a file. It skips those tests where the program is
 * absent, or fails them if `REQUIRE_ALL_TESTS` is set, as `.ci/run` does.
 */
export function needs(program) {
  beforeEach(({ skip }) => {
    if (isInstalled(program)) return;
    const reason = `${program} is not installed`;
    if (process.env.REQUIRE_ALL_TESTS) throw new Error(reason);
    skip(reason);
  });
}
