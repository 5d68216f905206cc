import { defineRule, safeFix } from '../../engine/rule.js';
import type { Document } from '../../languages/document.js';
import { traitsOf } from '../../languages/table.js';
import { blankStart } from '../../source/blanks.js';
import { LANGUAGES } from '../../source/file-type.js';
import { insert } from '../../source/span.js';

export const finalNewline = defineRule({
  id: 'final-newline',
  group: 'layout',
  level: 'should',
  languages: LANGUAGES,
  wholeFile: true,
  fixes: ['safe'],
  docs: {
    summary: 'End the file with a newline',
    reason:
      'C89 requires it, and line-based tools miss or mangle a last line without one. There is no ' +
      'fix where the newline would follow a backslash, or join a heredoc or the data of a Perl file.',
    section: 'pdd07, Language Standards and Portability',
    examples: [{ bad: 'int depth;', good: 'int depth;\n' }],
  },
  create: ({ document, source: { text }, report }) => ({
    file() {
      if (text === '' || text.endsWith('\n')) return;
      report({
        at: { start: text.length, end: text.length },
        message: 'End the file with a newline',
        fix: endsInData(document) ? undefined : safeFix(insert(text.length, '\n')),
      });
    },
  }),
});

function endsInData(document: Document): boolean {
  const { text } = document.source;
  if (text[blankStart(text, text.length) - 1] === '\\') return true;
  return traitsOf(document.type).mayEndsBeData(document, [document.source.lineCount]);
}
