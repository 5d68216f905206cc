import { defineRule, safeFix, unsafeFix } from '../../engine/rule.js';
import { isInsideToken } from '../../format/lines.js';
import type { CFile } from '../../languages/c/c-file.js';
import type { Document } from '../../languages/document.js';
import { isPerlData } from '../../languages/perl/regions.js';
import { blankStart, isBlank } from '../../source/blanks.js';
import { remove, type Span, spanAt } from '../../source/span.js';

export const noTrailingSpace = defineRule({
  id: 'no-trailing-space',
  group: 'layout',
  level: 'must',
  languages: ['c', 'pir', 'perl', 'make'],
  fixes: ['safe', 'unsafe'],
  docs: {
    summary: 'End no line with spaces or tabs',
    reason:
      'Trailing space cannot be seen, and clutters diffs. It is reported but not removed where it ' +
      'may be data: in a heredoc or string, in makefiles, and after a backslash, where ' +
      'compilers disagree on whether the line goes on. In Perl the fix is unsafe, because the line ' +
      'may be part of a longer string.',
    section: "Parrot's t/codingstd/trailing_space.t",
    examples: [{ bad: 'int depth;  \n', good: 'int depth;\n' }],
  },
  create: ({ document, source, report }) => ({
    file() {
      const { text } = source;
      for (let line = 1; line <= source.lineCount; line++) {
        const end = source.lineEnd(line);
        if (!isBlank(text.charCodeAt(end - 1))) continue;
        const at = { start: blankStart(text, end), end };
        const offer = document.type.language === 'perl' ? unsafeFix : safeFix;
        const fix = isRemovable(document, at) ? offer(remove(at)) : undefined;
        report({ at, message: 'Remove the white space at the end of this line', fix });
      }
    },
  }),
});

function isRemovable(document: Document, space: Span): boolean {
  const { type, source } = document;
  if (type.language === 'c') return isRemovableInC(document.c, space);
  if (type.language === 'perl')
    return source.text[space.start - 1] !== '\\' && !isPerlData(source, space.start);
  if (type.language !== 'pir') return false;
  const line = document.pir.lines[source.lineAt(space.start) - 1];
  if (line?.kind !== 'code') return line?.kind === 'pod';
  const hasOpenString = /["']/.test(
    source.slice(line).replace(/"(?:\\.|[^"\\])*"|'[^']*'|(["']).*/g, '$1'),
  );
  return line.comment !== undefined || !hasOpenString;
}

function isRemovableInC(c: CFile, { start }: Span): boolean {
  const { text } = c.source;
  if (text[start - 1] === '\\' || text.endsWith('??/', start)) {
    return spanAt(c.comments, start)?.style === 'block' && text[start - 2] !== '*';
  }
  // In input for gperf, the space would be part of a keyword.
  if (c.type.isTemplate && text[start - 1] !== '\n' && spanAt(c.foreign, start)) return false;
  return !isInsideToken(c, start);
}
