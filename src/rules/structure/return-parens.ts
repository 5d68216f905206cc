import { defineRule } from '../../engine/rule.js';
import { isMacroParameter } from '../../languages/c/directives.js';
import { outsideBrackets, type Token, tokenAfter, tokensOf } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { type Edit, remove, replace, through } from '../../source/span.js';

export const returnParens = defineRule({
  id: 'return-parens',
  group: 'structure',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  docs: {
    summary: 'Do not put a returned value in parentheses without need',
    reason:
      '`return` is not a function. Parentheses may stay around a value that spans lines, where they ' +
      'guide an editor, and around a comma expression or a parameter of a macro.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'int\ntwice(int n)\n{\n    return (n * 2);\n}\n',
        good: 'int\ntwice(int n)\n{\n    return n * 2;\n}\n',
      },
    ],
  },
  create: ({ source, report }) => ({
    tokens: {
      return(keyword) {
        const open = keyword.next;
        const close = open?.text === '(' ? open.pair : undefined;
        if (!open || !close || keyword.branch?.isDead) return;
        const end = tokenAfter(close);
        if (end?.text !== ';' || end.line !== keyword.line || areNeeded(open, close)) return;
        report({
          at: through(open, close),
          message: 'Remove the parentheses around the returned value',
          fix: {
            safety: 'safe',
            edits: removeParens(source.text, open, close),
            changesTokens: true,
          },
        });
      },
    },
  }),
});

function areNeeded(open: Token, close: Token): boolean {
  const first = open.next;
  if (!first || first === close || first.text === '{') return true;
  if (first.next === close) return isMacroParameter(first);
  return outsideBrackets(tokensOf({ first, last: close })).some(({ text }) => text === ',');
}

function removeParens(text: string, open: Token, close: Token): Edit[] {
  const valueStart = blankEnd(text, open.end);
  const valueEnd = blankStart(text, close.start);
  const gap = open.previous?.end === open.start ? ' ' : '';
  return [
    replace({ start: open.start, end: valueStart }, gap),
    remove({ start: valueEnd, end: close.end }),
  ];
}
