import { hashComments } from '../hash-comments.js';
import type { LanguageTraits } from '../traits.js';
import { scanPod } from './scanner.js';

export const POD_TRAITS: LanguageTraits = {
  commentSyntax: 'hash',
  seesAllStrings: true,
  comments: ({ source }) => hashComments(source.text),
  pod: ({ source }) => scanPod(source.text),
  // POD readers skip what is outside a block, but a command needs its blank line above.
  allowsCommentAbove: ({ source }, line) => source.lineText(line).startsWith('#'),
  allowsCommentAfter: () => false,
  isData: () => false,
  mayTrim: () => true,
  mayEndsBeData: () => false,
};
