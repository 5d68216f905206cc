import { defineRule, unsafeFix } from '../../src/engine/rule.js';
import { replace } from '../../src/source/span.js';

/** A rule for every language that reports a word and replaces it. */
export function wordRule(id, word, replacement) {
  return defineRule({
    id,
    group: 'words',
    level: 'must',
    languages: ['c', 'pir', 'pod', 'perl', 'make'],
    docs: { summary: '', reason: '', section: '', examples: [] },
    create: ({ source, report }) => ({
      file() {
        const { text } = source;
        for (let index = text.indexOf(word); index >= 0; index = text.indexOf(word, index + 1)) {
          const at = { start: index, end: index + word.length };
          const fix = unsafeFix(replace(at, replacement));
          report({ at, message: `Replace ${word}`, fix });
        }
      },
    }),
  });
}
