import {
  defineRule,
  FIX_STAGE,
  type Fix,
  type RuleContext,
  safeFix,
  unsafeFix,
} from '../../engine/rule.js';
import { moveOffLongLine } from '../../format/comments/trailing.js';
import { wrapComment } from '../../format/comments/wrap.js';
import { gridOf } from '../../format/grid.js';
import { isHandWritten } from '../../format/lines.js';
import { wrapCode } from '../../format/wrapping/code.js';
import { fillGeneratedList } from '../../format/wrapping/generated-lists.js';
import { hangCall } from '../../format/wrapping/hanging.js';
import { openMacroBlock } from '../../format/wrapping/macro-blocks.js';
import { halveNumberRow } from '../../format/wrapping/number-rows.js';
import { pullLeft, trimPadding } from '../../format/wrapping/padding.js';
import { wrapItem, wrapPod } from '../../format/wrapping/pod.js';
import { splitString } from '../../format/wrapping/strings.js';
import type { CFile } from '../../languages/c/c-file.js';
import { markedLines } from '../../languages/c/comments/markers.js';
import type { Document } from '../../languages/document.js';
import { spanAt } from '../../source/span.js';
import { STANDARD_STYLE } from '../../source/style.js';
import { displayWidth } from '../../source/width.js';

const EXEMPT = /\b(?:https?|ftp):\/\/|\bCONST_STRING(?:_GEN)?\s*\(/;

export const lineLength = defineRule<{ max: number }>({
  id: 'line-length',
  group: 'layout',
  level: 'must',
  languages: ['c', 'pir', 'pod'],
  fixes: ['safe', 'unsafe'],
  fixOrder: FIX_STAGE.wrapping,
  // `config/resolve.ts` puts this into the file's `Style`, where every rule reads it.
  options: {
    max: { default: STANDARD_STYLE.width, description: 'The most columns that a line may fill' },
  },
  docs: {
    summary: 'Keep lines within 100 columns',
    reason:
      'Tabs count to the next multiple of eight. Lines with a URL or a `CONST_STRING`, and those of ' +
      'a PIR heredoc or a lex pattern, cannot be split and pass; in PIR the rule is a `should`. The fix breaks C ' +
      'after commas and before the loosest operator, gives a call a hanging indent where ' +
      'that takes fewer lines, continues macros with backslashes, and wraps ' +
      'plain comments, ordinary POD paragraphs and signatures in an `=item`. A long comment after code goes above its line, ' +
      'or below if it is one like `FALLTHROUGH`. The unsafe fix splits a long string into adjacent ' +
      'literals, which a search for its text then misses. The statement of a `CONST_STRING` and ' +
      'what the PMC and ops compilers read by pattern are never split, and a line that cannot be ' +
      'made to fit is left as it is.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        options: { max: 40 },
        bad: 'int area = multiply(width + margin, height + margin);\n',
        good: 'int area = multiply(width + margin,\n                    height + margin);\n',
      },
    ],
  },
  create: (context) => ({ file: () => checkLines(context) }),
});

function checkLines({ document, source, type, report }: RuleContext<unknown>): void {
  const max = document.style.width;
  const grid = gridOf(source);
  for (let line = 1; line <= source.lineCount; line++) {
    const width = grid.width(line);
    const end = source.lineEnd(line);
    if (width <= max || isExempt(document, line, end)) continue;
    let over = source.lineStart(line);
    while (grid.column(line, over + 1) <= max) over++;
    report({
      at: { start: over, end },
      message: `Shorten this line from ${width} columns to ${max}`,
      level: type.language === 'pir' ? 'should' : undefined,
      fix: shortened(document, line, max),
    });
  }
}

function isExempt(document: Document, line: number, end: number): boolean {
  const text = document.source.lineText(line);
  if (EXEMPT.test(text)) return true;
  // A wide character counts once, so that no result depends on a font or a Unicode version.
  if (displayWidth(text.replace(/[^\t]/gu, ' ')) <= document.style.width) return true;
  if (document.type.kind === 'lex') return spanAt(document.c.foreign, end - 1) !== undefined;
  return document.type.language === 'pir' && spanAt(document.pir.heredocs, end - 1) !== undefined;
}

function shortened(document: Document, line: number, max: number): Fix | undefined {
  const prose = wrapPod(document, line, max) ?? wrapItem(document, line, max);
  if (prose) return safeFix(prose);
  return document.type.language === 'c' ? shortenedC(document.c, line, max) : undefined;
}

function shortenedC(c: CFile, line: number, max: number): Fix | undefined {
  if (markedLines(c).has(line)) return undefined;
  if (!isHandWritten(c, line)) {
    const rows = fillGeneratedList(c, line, max);
    return rows && safeFix(rows);
  }
  const edits =
    trimPadding(c, line) ??
    wrapComment(c, line, max) ??
    moveOffLongLine(c, line, max) ??
    openMacroBlock(c, line) ??
    halveNumberRow(c, line) ??
    hangCall(c, line) ??
    wrapCode(c, line) ??
    pullLeft(c, line) ??
    wrapCode(c, line, true);
  if (edits) return safeFix(edits);
  const split = splitString(c, line);
  return split && unsafeFix(split);
}
