import { spanAt } from '../../source/span.js';
import { scanPod } from '../pod/scanner.js';
import type { LanguageTraits } from '../traits.js';

export const C_TRAITS: LanguageTraits = {
  commentSyntax: 'c',
  seesAllStrings: true,
  comments: ({ c }) => c.comments,

  pod({ c: { comments, foreign }, source, type }) {
    const inComments = comments.flatMap(({ style, text, start }) => {
      if (style !== 'block' || !text.includes('\n=')) return [];
      return scanPod(text.endsWith('*/') ? text.slice(0, -2) : text, start, true);
    });
    if (foreign.length === 0 || (type.kind !== 'ops' && type.kind !== 'pmc')) return inComments;
    const bare = foreign.flatMap((span) => scanPod(source.slice(span), span.start));
    return inComments.concat(bare).sort((a, b) => a.start - b.start);
  },

  allowsCommentAbove({ c, source }, line) {
    const start = source.lineStart(line);
    const isInComment = (spanAt(c.comments, start)?.start ?? start) < start;
    return (
      !isInComment &&
      !c.isInsideToken(start) &&
      !spanAt(c.foreign, start) &&
      !spanAt(c.generated, start)
    );
  },

  allowsCommentAfter: ({ c, source }, line) => !spanAt(c.comments, source.lineEnd(line)),
  isData: ({ c }, offset) => c.isInsideToken(offset),

  mayTrim({ c, source: { text }, type }, offset) {
    // Compilers disagree on whether a backslash with a space after it joins two lines.
    if (text[offset - 1] === '\\' || text.endsWith('??/', offset))
      return spanAt(c.comments, offset)?.style === 'block' && text[offset - 2] !== '*';
    // In input for gperf, the space would be part of a keyword.
    if (type.isTemplate && text[offset - 1] !== '\n' && spanAt(c.foreign, offset)) return false;
    return !c.isInsideToken(offset);
  },

  mayEndsBeData: () => false,
};
