import type { Format } from './format.js';
import { printable, SEVERITY } from './text.js';

/** One line a finding, as gcc writes them. */
export const compact: Format = function* ({ files }) {
  for (const { path, diagnostics } of files) {
    const name = printable(path);
    for (const { line, column, level, message, rule } of diagnostics) {
      yield `${name}:${line}:${column}: ${SEVERITY[level]}: ${printable(message)} [${rule}]\n`;
    }
  }
};
