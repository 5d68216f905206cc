import { defineRule, FIX_STAGE, type Report } from '../../engine/rule.js';
import { gridOf, spaces } from '../../format/grid.js';
import { misplacedRuns, type Run } from '../../format/pir/runs.js';
import { pirFilesOf } from '../../languages/pir/blocks.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { byStart, replace, spanAt } from '../../source/span.js';
import { indentAdvice } from './shared/report-indent.js';

export const pirConsistentIndent = defineRule({
  id: 'pir-consistent-indent',
  group: 'layout',
  level: 'may',
  languages: PIR_HOSTS,
  fixes: ['safe'],
  // `no-tabs` and `pir-indent` edit the same white space, and go first.
  fixOrder: FIX_STAGE.alignment,
  docs: {
    summary: 'Indent each line of PIR like the rest of its sub',
    reason:
      'pdd07 sets no indentation for PIR, so each sub, macro or PASM file keeps its own, and only ' +
      'a line that is out of step moves. Lines that are indented further after a label, a jump or ' +
      'a `push_eh` stay. Where nothing is indented, statements get four columns and labels two. ' +
      'A run of such lines is one finding, and its fix takes their comments along. It stays if a ' +
      'line would get too long. Where `pir-indent` is on, this rule checks only the blocks in POD.',
    section: 'pdd07, Code Formatting',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'count'\n  $I0 = 0\n   $I1 = 9\nloop:\n    inc $I0\n    if $I0 < $I1 goto loop\n  say $I0\n.end\n",
        good: ".sub 'count'\n  $I0 = 0\n  $I1 = 9\nloop:\n    inc $I0\n    if $I0 < $I1 goto loop\n  say $I0\n.end\n",
      },
    ],
  },
  create: ({ document, report }) => ({
    file() {
      for (const file of pirFilesOf(document)) {
        if (file.isWholeFile && document.style.hasFixedPirIndent) continue;
        for (const run of misplacedRuns(file, document.style)) report(reportOn(run, file));
      }
    },
  }),
});

function reportOn({ line, followers, indents }: Run, { source, tokens }: PirFile): Report {
  const grid = gridOf(source);
  const { end: start } = grid.indentation(line);
  const advice = indentAdvice(indents.get(line) as number, grid.indent(line));
  const others = followers > 1 ? `next ${followers} lines` : 'next line';
  const edits = [...indents].map(([moved, to]) => replace(grid.indentation(moved), spaces(to)));
  return {
    at: spanAt(tokens, start) ?? { start, end: source.lineEnd(line) },
    message: followers > 0 ? `${advice}, and move the ${others} too` : advice,
    fix: { safety: 'safe', edits: edits.sort(byStart) },
  };
}
