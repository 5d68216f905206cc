import { hashComments } from '../hash-comments.js';
import type { LanguageTraits } from '../traits.js';

export const MAKE_TRAITS: LanguageTraits = {
  commentSyntax: 'hash',
  seesAllStrings: false,

  comments: ({ source }) =>
    hashComments(source.text).map(({ start, end }) => {
      const line = source.lineStart(source.lineAt(start));
      const isContinued = source.text[line - 2] === '\\' || source.text[end - 1] === '\\';
      return { start, end, isSure: source.text[line] !== '\t' && !isContinued };
    }),

  pod: () => [],

  allowsCommentAbove({ source }, line) {
    const before = source.text.slice(0, source.lineStart(line));
    const count = (pattern: RegExp): number => before.match(pattern)?.length ?? 0;
    return !before.endsWith('\\\n') && count(/^(?:\w+ )?define\b/gm) <= count(/^endef\b/gm);
  },

  allowsCommentAfter: () => false,
  // A tab starts a command, and a variable's value keeps the spaces at its end.
  isData: () => true,
  mayTrim: () => false,
  mayEndsBeData: () => false,
};
