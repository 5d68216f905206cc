import { defineRule, type Fix, type RuleContext, safeFix } from '../../engine/rule.js';
import { followerEdits } from '../../format/followers.js';
import { gridOf, LEVEL, spaces } from '../../format/grid.js';
import { isHandWritten, lineBreak, maySplitLine } from '../../format/lines.js';
import { keepLastColumn } from '../../format/padding.js';
import { isSurelyC } from '../../format/surely-c.js';
import { widthLimit } from '../../format/width-limit.js';
import type { CFile } from '../../languages/c/c-file.js';
import { rigidRegions } from '../../languages/c/recognize/rigid-regions.js';
import type { Token } from '../../languages/c/token.js';
import { perlRegions } from '../../languages/perl/regions.js';
import { blankStart } from '../../source/blanks.js';
import { replace, spanAt } from '../../source/span.js';

const MESSAGE = 'Put `else` on its own line';

export const noCuddledElse = defineRule({
  id: 'no-cuddled-else',
  group: 'layout',
  level: 'must',
  languages: ['c', 'perl'],
  fixes: ['safe'],
  docs: {
    summary: 'Start `else` on a new line, not after `}`',
    reason:
      'Each branch then begins in the same column. In a macro the fix adds the backslash. Perl is ' +
      'reported but not fixed.',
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
  const isOnDefineLine = word.directive?.tokens[0]?.line === word.line;
  const column = isOnDefineLine
    ? LEVEL
    : grid.indent(c.startsLine(close) ? close.line : (close.pair ?? close).line);
  const gap = { start: blankStart(text, word.start), end: word.start };
  const ending = lineBreak(c, word, grid.column(word.line, gap.start), widthLimit(c.source));
  const shift = column - grid.columnOf(word);
  return safeFix(
    replace(gap, ending + spaces(column)),
    ...(word.directive && isHandWritten(c, word.line) ? keepLastColumn(c, word.line, shift) : []),
    ...followerEdits(c, word, () => shift),
  );
}

const PERL_CUDDLE = /\}[ \t]*else(?=[ \t]*(?:\{|$))/gm;
const PERL_NOT_CODE = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|(?<!\$)#.*/g;

function checkPerl({ source, report }: Pick<RuleContext, 'source' | 'report'>): void {
  const lines = Array.from(source.text.matchAll(PERL_CUDDLE), ({ index }) => source.lineAt(index));
  for (const line of new Set(lines)) {
    const start = source.lineStart(line);
    if (spanAt(perlRegions(source), start)) continue;
    const code = source.lineText(line).replace(PERL_NOT_CODE, (text) => '_'.repeat(text.length));
    for (const { index, 0: cuddle } of code.matchAll(PERL_CUDDLE)) {
      const end = start + index + cuddle.length;
      report({ at: { start: end - 'else'.length, end }, message: MESSAGE });
    }
  }
}
