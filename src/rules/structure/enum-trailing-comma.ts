import { defineRule } from '../../engine/rule.js';
import { isInParentheses } from '../../languages/c/recognize/enclosing.js';
import { opensEnum } from '../../languages/c/recognize/tags.js';
import type { Token } from '../../languages/c/token.js';
import { replace } from '../../source/span.js';

export const enumTrailingComma = defineRule({
  id: 'enum-trailing-comma',
  group: 'structure',
  level: 'must',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Put no comma after the last constant of an enum',
    reason:
      'C89 allows that comma in an initialiser but not in an enum, and strict compilers refuse it.',
    section: 'pdd07, Language Standards and Portability',
    examples: [{ bad: 'enum color { RED, GREEN, };\n', good: 'enum color { RED, GREEN };\n' }],
  },
  create: ({ document, source, report }) => ({
    tokens: {
      '{'(open) {
        if (!open.pair || !opensEnum(open)) return;
        for (const comma of lastTokensBefore(open.pair)) {
          if (comma.text !== ',') continue;
          // A space in its place keeps a column of comments in line.
          const isAligned = /^ +\/\*/.test(source.text.slice(comma.end, comma.end + 100));
          const edit = replace(comma, isAligned ? ' ' : '');
          report({
            at: comma,
            message: 'Remove the comma after the last constant',
            // In a macro's parentheses, the comma also separates two arguments.
            fix: isInParentheses(document.c, open)
              ? undefined
              : { safety: 'safe', edits: [edit], changesTokens: true },
          });
        }
      },
    },
  }),
});

/** The token before this one. If that is an `#endif`, the last token of each of its branches. */
function lastTokensBefore(token: Token, isInMacro = token.directive !== undefined): Token[] {
  let before = token.previous;
  if (isInMacro) return before ? [before] : [];
  while (before?.directive?.name === 'define' || before?.directive?.name === 'undef') {
    before = before.directive.tokens[0]?.previous;
  }
  if (!before?.directive) return before ? [before] : [];
  const { name, conditional } = before.directive;
  if (name !== 'endif' || !conditional) return [];
  const ends = [
    ...conditional.branches.slice(1).map(({ directive }) => directive),
    before.directive,
  ];
  return ends.flatMap(({ tokens: [hash] }) => (hash ? lastTokensBefore(hash, false) : []));
}
