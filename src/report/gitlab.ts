import type { Format } from './format.js';
import { printableJson } from './text.js';

const SEVERITIES = { must: 'major', should: 'minor', may: 'info' };

/** A GitLab Code Quality report, one line a finding. */
export const gitlab: Format = function* ({ files }) {
  yield '[';
  let separator = '\n';
  for (const { path, diagnostics, details } of files) {
    for (const [index, { rule, level, line, endLine, message }] of diagnostics.entries()) {
      yield separator +
        printableJson({
          description: message,
          check_name: rule,
          fingerprint: details?.[index]?.fingerprint,
          severity: SEVERITIES[level],
          location: { path, lines: { begin: line, end: endLine } },
        });
      separator = ',\n';
    }
  }
  yield '\n]\n';
};
