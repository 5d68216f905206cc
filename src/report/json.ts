import type { Format } from './format.js';
import { summarize } from './result.js';
import { printableJson } from './text.js';

/** One line a file. */
export const json: Format = function* (run) {
  yield '{"version":1,"files":[';
  let separator = '\n';
  for (const { path, language, diagnostics } of run.files) {
    yield separator + printableJson({ path, language, diagnostics });
    separator = ',\n';
  }
  yield `\n],"summary":${JSON.stringify(summarize(run))}}\n`;
};
