import type { Format } from './format.js';
import { summarize } from './result.js';
import { printableJson } from './text.js';

/** One line a file. */
export const json: Format = function* (run, { changed }) {
  yield '{"version":1,"files":[';
  let separator = '\n';
  for (const { path, language, diagnostics } of run.files) {
    yield separator + printableJson({ path, language, diagnostics });
    separator = ',\n';
  }
  yield changed ? `\n],"changed":${printableJson(changed)}` : '\n]';
  yield `,"summary":${JSON.stringify(summarize(run))}}\n`;
};
