import { defineRule, safeFix } from '../../engine/rule.js';
import { gridOf, LABEL_OUTDENT, LEVEL, spaces } from '../../format/grid.js';
import { type Body, bodiesOf, type Row } from '../../format/pir/bodies.js';
import { commentsAbove } from '../../format/pir/comments.js';
import { replace } from '../../source/span.js';

export const pirIndent = defineRule({
  id: 'pir-indent',
  group: 'pir',
  level: 'may',
  optIn: true,
  languages: ['pir'],
  fixes: ['safe'],
  docs: {
    summary: 'Indent statements by four columns and labels by two',
    reason:
      "pdd07 sets no indentation for PIR, but most of Parrot's own follows this one. The rule " +
      'covers the lines of subs, macros and PASM files, and puts `.sub`, `.macro` and their ends at ' +
      'the margin. A comment directly above a line and in ' +
      'line with it moves too. Heredocs, POD and the arguments of a macro that span lines are ' +
      'left as they are.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'spin'\nagain:\n  # Until it is stopped.\n  goto again\n.end\n",
        good: ".sub 'spin'\n  again:\n    # Until it is stopped.\n    goto again\n.end\n",
      },
    ],
  },
  create: ({ document, source, report }) => ({
    file() {
      const grid = gridOf(source);
      for (const row of bodiesOf(document.pir).flatMap(coveredRows)) {
        const [indent, message] = placeOf(row);
        if (row.indent === indent && !source.slice(grid.indentation(row.line)).includes('\t'))
          continue;
        const lines = [...commentsAbove(document.pir, row).reverse(), row.line];
        const edits = lines.map((line) => replace(grid.indentation(line), spaces(indent)));
        report({ at: row.first, message, fix: safeFix(edits) });
      }
    },
  }),
});

function coveredRows({ opener, closer, outer, isArgument, rows }: Body): Row[] {
  if (isArgument || opener?.code.caller) return [];
  // In PASM, `.include` and the like stand among the statements, but are not statements.
  const inner = rows.filter(({ role }) => role !== 'arguments' && (opener || role !== 'heading'));
  return outer ? inner : [opener ?? [], inner, closer ?? []].flat();
}

function placeOf({ role, first }: Row): [indent: number, message: string] {
  if (role === 'opener' || role === 'closer') return [0, `Put \`${first.text}\` at the margin`];
  const indent = role === 'label' ? LEVEL - LABEL_OUTDENT : LEVEL;
  return [indent, `Indent this ${role === 'label' ? 'label' : 'statement'} by ${indent} spaces`];
}
