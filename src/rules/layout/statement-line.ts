import { defineRule, FIX_STAGE } from '../../engine/rule.js';
import type { LineBreak, LineBreakKind } from '../../format/spacing/line-breaks.js';
import { missingBreaks } from '../../format/spacing/model.js';
import { splitLine } from '../../format/spacing/splitting.js';
import { exportedConstants } from '../../languages/c/exported-constants.js';
import { addTo } from '../../source/lists.js';
import { spanAt } from '../../source/span.js';

const MESSAGES: Readonly<Record<LineBreakKind, string>> = {
  heading: "Start a new line after a function's attribute",
  open: "Put a function's `{` on its own line",
  first: 'Start a new line after `{`',
  statement: 'Start this statement on a new line',
  body: 'Start this statement on a new line',
  close: 'Put this `}` on a new line',
};

export const statementLine = defineRule({
  id: 'statement-line',
  group: 'layout',
  level: 'may',
  languages: ['c'],
  fixes: ['safe'],
  // It must see whether a block fitted on one line before other fixes split or widen that line.
  fixOrder: FIX_STAGE.originalLines,
  docs: {
    summary: 'Write one statement or declaration on a line',
    reason:
      'A statement at the end of a line is easy to miss. Nothing follows the `{` or comes before the ' +
      "`}` of a block that spans lines, and a function's `{` has its own line. What Parrot writes " +
      'on one line on purpose passes if it fits: `if (x) y;`, a `case` with all its statements, a ' +
      "macro's whole body, and a block of up to three plain statements, or of one if it is the body of " +
      'an op or of a PMC member. A line break that would change what the PMC compiler or the ' +
      'headerizer makes of the code is not asked for.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        bad: 'void\nswap(void) { int t = a;\n    a = b; b = t; }\n',
        good: 'void\nswap(void)\n{\n    int t = a;\n    a = b;\n    b = t;\n}\n',
      },
    ],
  },
  create({ c, document, report }) {
    return {
      file() {
        const byLine = new Map<number, LineBreak[]>();
        for (const lineBreak of missingBreaks(c)) {
          const { line, start } = lineBreak.right;
          if (!spanAt(exportedConstants(document), start)) addTo(byLine, line, lineBreak);
        }
        for (const breaks of byLine.values()) {
          const fix = { safety: 'safe', edits: splitLine(c, breaks) } as const;
          for (const { kind, right } of breaks) report({ at: right, message: MESSAGES[kind], fix });
        }
      },
    };
  },
});
