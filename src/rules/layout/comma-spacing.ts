import { defineRule } from '../../engine/rule.js';
import { isCommaInColumn } from '../../format/alignment/c/padded.js';
import { gridOf } from '../../format/grid.js';
import { AFTER_COMMA } from '../../format/spacing/gaps.js';
import type { CFile } from '../../languages/c/c-file.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import type { Token } from '../../languages/c/token.js';
import { type Edit, remove, replace, through } from '../../source/span.js';
import { gapEdit, gapView } from './shared/gap-view.js';

export const commaSpacing = defineRule<{ before: boolean }>({
  id: 'comma-spacing',
  group: 'layout',
  level: 'should',
  languages: ['c'],
  fixes: ['safe'],
  options: {
    before: {
      default: true,
      description: "Report a space before a comma, which Parrot's own test allows",
    },
  },
  docs: {
    summary: 'Put a space after a comma and none before it',
    reason:
      'Commas are spaced as in prose. More than one space after a comma passes, as does a comma ' +
      'that begins its line or marks an empty macro argument.',
    section: 'pdd07, Code Formatting',
    examples: [{ bad: 'int sum = add(1,2 , 3);\n', good: 'int sum = add(1, 2, 3);\n' }],
  },
  create: ({ c, source, options, report }) =>
    gapView({ c, report, options: {} }, 'comma-spacing', (fault) => {
      const { gap, left, right } = fault;
      if (gap === AFTER_COMMA) {
        const edits = [...outdented(c, left), gapEdit(fault)];
        return { at: left, message: 'Put a space after `,`', edits };
      }
      if (!options.before) return undefined;
      const edit = padsTable(c, right)
        ? replace(through(fault, right), `,${source.slice(fault)}`)
        : remove(fault);
      return { at: fault, message: 'Remove the space before `,`', edits: [edit] };
    }),
});

/** A comma that starts its line moves one to the left, so that its item stays under the one above. */
function outdented(c: CFile, comma: Token): Edit[] {
  if (!c.startsLine(comma) || !comma.previous) return [];
  const grid = gridOf(c.source);
  const [first, second] = c.tokensIn(c.source.lineSpan(comma.previous.line));
  const above = first?.text === ',' ? second : first;
  const column = grid.columnOf(comma);
  const isUnder = above && grid.columnOf(above) === column + 1 && column > 0;
  const open = bracketAround(c, comma);
  // A comma under its `{` stays there.
  return isUnder && open?.text === '{' && grid.columnOf(open) !== column
    ? [grid.shift(comma.line, -1, 'right')]
    : [];
}

/** If the space before a comma pads a table, it goes after the comma, so that no cell moves. */
function padsTable(c: CFile, comma: Token): boolean {
  const { line, end, next } = comma;
  return next?.line === line && c.source.text[end] === ' ' && isCommaInColumn(c, comma);
}
