import { isAtLeast } from '../engine/level.js';
import type { Format } from './format.js';
import { oneLine, printable } from './text.js';

/** One test a file, with its findings as comments. Old harnesses reject a version line. */
export const tap: Format = function* ({ files, problems }, { failOn }) {
  const total = files.length + problems.length;
  yield total > 0 ? `1..${total}\n` : '1..0 # SKIP no files to check\n';
  let number = 0;
  // A bare `#` in a name could turn a failure into a TODO.
  const test = (passes: boolean, path: string): string =>
    `${passes ? 'ok' : 'not ok'} ${++number} - ${printable(path).replace(/[\\#]/g, '\\$&')}\n`;
  for (const { path, diagnostics } of files) {
    yield test(!diagnostics.some(({ level }) => isAtLeast(level, failOn)), path);
    for (const diagnostic of diagnostics) yield `# ${printable(oneLine(path, diagnostic))}\n`;
  }
  for (const { path, message } of problems) {
    yield `${test(false, path)}# ${printable(`${path}: ${message}`)}\n`;
  }
};
