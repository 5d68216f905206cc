import {
  defineRule,
  FIX_STAGE,
  type Fix,
  type RuleContext,
  safeFix,
  unsafeFix,
} from '../../engine/rule.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf, LEVEL, spaces } from '../../format/grid.js';
import { lineBreak, maySplitLine } from '../../format/lines.js';
import { isSurelyC } from '../../format/surely-c.js';
import type { CFile } from '../../languages/c/c-file.js';
import { holdsPod } from '../../languages/c/comments/kinds.js';
import { isOnHashLine } from '../../languages/c/directives.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Comment, Token } from '../../languages/c/token.js';
import { isPerl6 } from '../../languages/perl/look-alikes.js';
import { perlRegions } from '../../languages/perl/regions.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { between, type Edit, insert, remove, replace, spanAt } from '../../source/span.js';

const MESSAGE = 'Put `else` on its own line';

export const noCuddledElse = defineRule({
  id: 'no-cuddled-else',
  group: 'layout',
  level: 'must',
  languages: ['c', 'perl'],
  fixes: ['safe', 'unsafe'],
  fixOrder: FIX_STAGE.lineBreaks,
  docs: {
    summary: 'Start `else` on a new line, not after `}`',
    reason:
      'Each branch then begins in the same column. A comment that stands above `} else` in the ' +
      "brace's column goes with the `else`. In a macro the fix adds the backslash. In Perl the " +
      'fix is unsafe, because the line may be part of a longer string.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nstep(void)\n{\n    if (ready) {\n        run();\n    } else {\n        wait();\n    }\n}\n',
        good: 'void\nstep(void)\n{\n    if (ready) {\n        run();\n    }\n    else {\n        wait();\n    }\n}\n',
      },
    ],
  },
  create: (context) => ({
    tokens: {
      else(token) {
        const close = token.previous;
        if (close?.text !== '}' || close.line !== token.line || !isSurelyC(context.c, token))
          return;
        context.report({ at: token, message: MESSAGE, fix: uncuddled(context.c, close, token) });
      },
    },
    file() {
      if (context.type.language === 'perl') checkPerl(context);
    },
  }),
});

function uncuddled(c: CFile, close: Token, word: Token): Fix | undefined {
  if (!maySplitLine(c, word) || !rigidRegions(c).allowsBreakAt(word.start)) return undefined;
  const { text } = c.source;
  const grid = gridOf(c.source);
  const column = isOnHashLine(word)
    ? LEVEL
    : grid.indent(c.startsLine(close) ? close.line : (close.pair ?? close).line);
  const gap = { start: blankStart(text, word.start), end: word.start };
  const shift = column - grid.columnOf(word);
  return safeFix(
    braceAboveComment(c, close, word) ?? [replace(gap, lineBreak(word, column))],
    followerEdits(c, word, () => shift),
  );
}

/** Moves `}` up past the comments that introduce its `else`, if there are any. */
function braceAboveComment(c: CFile, close: Token, word: Token): Edit[] | undefined {
  const { source } = c;
  const { previous } = close;
  if (!previous || !c.startsLine(close) || blankEnd(source.text, close.end) !== word.start)
    return undefined;
  const grid = gridOf(source);
  const column = grid.columnOf(close);
  const comments = c.commentsIn(between(previous, close));
  const isInside = (comment: Comment): boolean =>
    !c.startsLine(comment) || grid.columnOf(comment) !== column || holdsPod(comment);
  const first = comments.findLastIndex(isInside) + 1;
  if (first === comments.length) return undefined;
  const above = source.lineAt((comments[first - 1] ?? previous).end - 1);
  return [
    insert(source.lineStart(above + 1), `${spaces(column)}}${lineBreak(word, 0)}`),
    remove({ start: close.start, end: word.start }),
  ];
}

const PERL_CUDDLE = /\}[ \t]*else(?=[ \t]*(?:\{|$))/gm;
const PERL_NOT_CODE = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|(?<!\$)#.*/g;

function checkPerl({ document, report }: Pick<RuleContext, 'document' | 'report'>): void {
  const { source } = document;
  const lines = Array.from(source.text.matchAll(PERL_CUDDLE), ({ index }) => source.lineAt(index));
  if (lines.length === 0 || isPerl6(document)) return;
  for (const line of new Set(lines)) {
    const start = source.lineStart(line);
    if (spanAt(perlRegions(source), start)) continue;
    const code = source.lineText(line).replace(PERL_NOT_CODE, (text) => '_'.repeat(text.length));
    for (const { index, 0: cuddle } of code.matchAll(PERL_CUDDLE)) {
      const end = start + index + cuddle.length;
      const at = { start: end - 'else'.length, end };
      // After other code, the new line would need an indentation that only perl could tell.
      const margin = code.slice(0, index);
      const gap = { start: start + index + 1, end: at.start };
      const fix = margin.trim() === '' ? unsafeFix(replace(gap, `\n${margin}`)) : undefined;
      report({ at, message: MESSAGE, fix });
    }
  }
}
