import { defineRule } from '../../engine/rule.js';
import type { Document } from '../../languages/document.js';
import { traitsOf } from '../../languages/table.js';
import { LANGUAGES } from '../../source/file-type.js';
import type { LineEnd } from '../../source/source-text.js';

const NAMES: Readonly<Record<LineEnd, string>> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export const lineEndings = defineRule<{ style: string }>({
  id: 'line-endings',
  group: 'layout',
  level: 'should',
  languages: LANGUAGES,
  wholeFile: true,
  fixes: ['safe'],
  options: {
    style: {
      default: 'consistent',
      choices: ['consistent', 'lf'],
      description: '`consistent` takes any one kind of line end; `lf` takes only LF',
    },
  },
  docs: {
    summary: 'End every line of a file the same way',
    reason:
      'Mixed line ends confuse editors, diffs and compilers. A file gets one finding, at the first ' +
      'odd line, and the fix gives all lines the commonest end. There is no fix where a line end may ' +
      'be data: in a heredoc, in Perl that may have one, or a lone CR among other line ends.',
    section: 'pdd07 (2007), Subversion Properties',
    examples: [{ bad: 'int a;\nint b;\r\nint c;\n', good: 'int a;\nint b;\nint c;\n' }],
  },
  create: ({ document, source, options, report }) => ({
    file() {
      if (source.saved === source.text) return;
      const lineEnd = options.style === 'lf' ? '\n' : source.usualLineEnd;
      const odd = source.savedLineEnds.flatMap((end, index) => (end === lineEnd ? [] : index + 1));
      const [first] = odd;
      if (first === undefined) return;
      const found = NAMES[source.savedLineEnds[first - 1] ?? lineEnd];
      const lines = odd.length === 1 ? 'this line' : `this line and ${odd.length - 1} more`;
      report({
        at: { start: source.lineEnd(first), end: source.lineEnd(first) },
        message: `End ${lines} with ${NAMES[lineEnd]}, not ${found}`,
        fix: mayBeData(document, odd)
          ? undefined
          : { safety: 'safe', edits: [], resave: { lineEnd } },
      });
    },
  }),
});

function mayBeData(document: Document, lines: readonly number[]): boolean {
  const { source, type } = document;
  if (source.savedLineEnds.includes('\r') && source.saved.includes('\n')) return true;
  return traitsOf(type).mayEndsBeData(document, lines);
}
