import { commentFix, defineRule, type Fix } from '../../../engine/rule.js';
import { isNotC } from '../../../languages/c/look-alikes.js';
import type { Document } from '../../../languages/document.js';
import { isPerl6 } from '../../../languages/perl/look-alikes.js';
import { perlRegions } from '../../../languages/perl/regions.js';
import { type Edit, replace, type Span } from '../../../source/span.js';
import { type FoundCoda, findCodas } from './coda-search.js';
import { CODAS_BY_EDITION } from './coda-texts.js';
import { linesBeforeLastComment } from './file-ending.js';

const { c: [C_CODA] = [], pir: [PIR_CODA] = [] } = CODAS_BY_EDITION.current ?? {};

export const editorCoda = defineRule<{ edition: string }>({
  id: 'editor-coda',
  group: 'structure',
  level: 'must',
  languages: ['c', 'perl', 'make', 'pir'],
  wholeFile: true,
  fixes: ['safe'],
  options: {
    edition: {
      default: 'current',
      choices: Object.keys(CODAS_BY_EDITION),
      description:
        "Whose codas pass: `current` takes those of pdd07 and of Parrot's tests, `codetest` " +
        'only the latter, and `2007` and `2001` those of the earlier editions',
    },
  },
  docs: {
    summary: 'End each source file with one editor coda',
    reason:
      'The coda sets up Emacs and Vim for the house style, and both look for it only at the end ' +
      'of a file. In PIR it is a `should`. Perl with `__END__` or `__DATA__` needs none, and ' +
      'neither do Perl 6 and NQP.\n\n' +
      "pdd07 and Parrot's tests differ over the codas of C and makefiles. Both pass, and the fix " +
      'writes the one that the tests take. It keeps all other text of a comment that holds an ' +
      'old coda, and first closes open POD or the rules of a lexer. A file that ends inside a ' +
      'comment or heredoc is not fixed.',
    section: 'pdd07, Smart Editor Style Support',
    examples: [
      { bad: 'int depth;\n', good: `int depth;\n\n${C_CODA}\n` },
      {
        path: 'hello.pir',
        bad: '.sub main\n.end\n\n# vim: ft=imc sw=4:\n',
        good: `.sub main\n.end\n\n${PIR_CODA}\n`,
      },
    ],
  },
  create: ({ document, source, type, options, report }) => ({
    file() {
      const accepted = CODAS_BY_EDITION[options.edition]?.[type.language] ?? [];
      const [wanted] = accepted;
      const { text } = source;
      const end = text.trimEnd().length;
      const ending = accepted.find((coda) => text.endsWith(coda, end));
      const codaStart = end - (ending?.length ?? 0);
      const firstMark = Math.min(text.indexOf('ariables:'), text.indexOf('vim:'));
      if (!wanted || (ending && firstMark > codaStart) || isExempt(document)) return;

      const level = type.language === 'pir' ? 'should' : undefined;
      const found = findCodas(document);
      if (ending) {
        for (const coda of found.filter((other) => other.end <= codaStart)) {
          const fix = coda.removals.length > 0 ? commentFix(removalsOf([coda], text)) : undefined;
          report({ at: coda, level, fix, message: 'Remove this second editor coda' });
        }
        return;
      }
      const last = found.at(-1);
      report({
        at: last ?? source.lineSpan(source.lineAt(end)),
        level,
        message: adviceOn(last, accepted, document),
        fix: rewriteEnding(found, wanted, document),
      });
    },
  }),
});

function isExempt(document: Document): boolean {
  const { type, source } = document;
  // The template for pkg-config is kept among those for make.
  if (type.language === 'make') return /^Cflags:/m.test(source.text);
  if (type.language !== 'perl') return isNotC(document);
  return perlRegions(source).at(-1)?.kind === 'data' || isPerl6(document);
}

function adviceOn(
  coda: Span | undefined,
  accepted: readonly string[],
  { source }: Document,
): string {
  if (!coda) return 'End this file with the editor coda';
  if (accepted.includes(source.slice(coda))) return 'Move the editor coda to the end of the file';
  return source.text.trimEnd().length > coda.end
    ? 'Replace this with the standard editor coda, at the end of the file'
    : 'Replace this with the standard editor coda';
}

function rewriteEnding(
  found: readonly FoundCoda[],
  coda: string,
  document: Document,
): Fix | undefined {
  const closing = linesBeforeLastComment(document);
  if (closing === undefined) return undefined;
  const { source } = document;
  const { text } = source;
  const edits = removalsOf(found, text);
  let keptEnd = endOfText(text, text.length);
  for (let last = edits.at(-1); last && last.end >= keptEnd; last = edits.at(-1)) {
    keptEnd = endOfText(text, last.start);
    edits.pop();
  }
  // Spaces that end the last line stay: they may close a heredoc or end a make variable.
  const lineEnd = source.lineEnd(source.lineAt(keptEnd));
  if (keptEnd > 0 && text.slice(keptEnd, lineEnd).trim() === '') keptEnd = lineEnd;
  const ending = `${keptEnd > 0 ? '\n\n' : ''}${closing}${coda}\n`;
  return commentFix(edits, replace({ start: keptEnd, end: text.length }, ending));
}

/** Unlike `trimEnd`, this keeps a no-break space, which in a code page may be part of a letter. */
function endOfText(text: string, from: number): number {
  let end = from;
  while (/[ \t-\r]/.test(text.charAt(end - 1))) end--;
  return end;
}

/** Of the blank lines on both sides of a coda, one goes with it. */
function removalsOf(codas: readonly FoundCoda[], text: string): Edit[] {
  return codas.flatMap(({ removals }) => {
    const start = removals[0]?.start ?? 0;
    const followsBlank = start === 0 || text.startsWith('\n\n', start - 2);
    return removals.map((span, index) => {
      const endsLines = index === removals.length - 1 && text.startsWith('\n\n', span.end - 1);
      const partsTokens =
        /^\S\/\*$/.test(text.slice(span.start - 1, span.start + 2)) &&
        /\S/.test(text.charAt(span.end));
      const end = span.end + Number(followsBlank && endsLines);
      return replace({ start: span.start, end }, partsTokens ? ' ' : '');
    });
  });
}
