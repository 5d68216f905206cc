import { spanAt } from '../../source/span.js';
import { scanPod } from '../pod/scanner.js';
import type { LanguageTraits, Readers } from '../traits.js';
import { perlComments } from './comments.js';
import { perlRegions } from './regions.js';

export const PERL_TRAITS: LanguageTraits = {
  commentSyntax: 'hash',
  seesAllStrings: false,
  comments: ({ source }) => perlComments(source),

  pod: ({ source }) =>
    perlRegions(source)
      .filter(({ kind }) => kind === 'pod' || kind === 'data')
      .flatMap((span) => scanPod(source.slice(span), span.start)),

  allowsCommentAbove: startsStatement,
  allowsCommentAfter: () => false,
  isData,
  mayTrim: (file, offset) => file.source.text[offset - 1] !== '\\' && !isData(file, offset),

  // This does not ask `perlRegions`, which can miss a heredoc.
  mayEndsBeData({ source }, lines) {
    const { text } = source;
    if (/^[ \t]*__(?:DATA|END)__\b/m.test(text)) return true;
    // A last line that has no end cannot be part of a heredoc's text.
    return text.includes('<<') && lines.some((line) => source.lineEnd(line) < text.length);
  },
};

function isData({ source }: Readers, offset: number): boolean {
  const kind = spanAt(perlRegions(source), offset)?.kind;
  return kind === 'heredoc' || kind === 'data';
}

/** A quote that the line does not close, which may run on over the next. */
const OPEN_QUOTE = /(?<![\w$@%&>-])(?:q[qwrx]?|m|s|tr|y) ?[{([<]\s*$|\}\s*\{$|^format\b/;

/** Within a statement, a line may lie in a string, a pattern or `qw( )`. */
function startsStatement({ source }: Readers, line: number): boolean {
  const regions = perlRegions(source);
  if (
    spanAt(regions, source.lineStart(line)) ||
    (regions.at(-1)?.isClosed === false && source.lineStart(line) === source.text.length)
  )
    return false;
  const comments = perlComments(source);
  for (let above = line - 1; above > 0; above--) {
    const { start, end } = source.lineSpan(above);
    const code = source.text.slice(start, spanAt(comments, end - 1)?.start ?? end).trim();
    if (code !== '' && !spanAt(regions, start))
      return /[;{}]$/.test(code) && !OPEN_QUOTE.test(code);
  }
  return true;
}
