import { defineRule } from '../../../engine/rule.js';
import type { PirFile } from '../../../languages/pir/pir-file.js';
import { shown, type Token } from '../../../languages/pir/token.js';
import { spanAt } from '../../../source/span.js';
import { visitPrograms } from '../shared/visit.js';
import { lineOf, withoutLabel, withoutLocal } from './removal.js';

const CONDITIONAL_JUMP = /^(?:if|unless|eq|ne|[lg][te])(?:_|$)/;
const FIRST_NUMBER = /(?<!\d)0*[01]$/;

export const pirUnused = defineRule({
  id: 'pir-unused',
  group: 'pir',
  level: 'may',
  languages: ['pir'],
  fixes: ['unsafe'],
  docs: {
    summary: 'Remove locals and labels that nothing uses',
    reason:
      'A name that is never used again is left over from an edit, or is a sign that another name ' +
      'was used by mistake. Parameters are left alone, as they shape the call, and so are the ' +
      'names in macros, in excerpts in POD, and in subs with a macro or include that cannot be seen. ' +
      'A label straight after a conditional jump forward names the other branch, and may stay. ' +
      'So may one that heads labels in use: `scan` with `scan_done`, `do_scan` with `end_scan`, or `try1` with `try2`. ' +
      'A use in a file that includes this one counts. The fix is unsafe because it can hide such a mistake.',
    section: 'pdd19, Directives',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'main'\n    .local int count, spare\n    count = 1\n  show:\n    say count\n.end\n",
        good: ".sub 'main'\n    .local int count\n    count = 1\n    say count\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(context, (program, report) => {
      if (!program.file.isWholeFile) return;
      const isOwn = (name: Token): boolean =>
        program.isWritten(name) && !spanAt(program.macroBodies, name.start);
      for (const { variables, labels, jumps, mentions, isOpaque } of program.subs) {
        if (isOpaque) continue;
        for (const { name, role, isUsed } of variables.values()) {
          if (role === 'local' && !isUsed && isOwn(name))
            report({
              at: name,
              message: `Remove the local ${shown(name)}, which is never used`,
              edits: withoutLocal(program.file, name),
            });
        }
        let series: ReadonlySet<string> | undefined;
        for (const at of labels.values()) {
          if (jumps.has(at.text) || mentions.has(at.text) || !isOwn(at)) continue;
          if (namesBranch(program.file, at, labels)) continue;
          series ??= seriesOf([...labels.keys()].filter((name) => jumps.has(name)));
          if (series.has(at.text.replace(FIRST_NUMBER, '#'))) continue;
          if (jumps.has(at.text.replace(/^(?:do|begin|start)_/, 'end_'))) continue;
          report({
            at,
            message: `Remove the label ${shown(at)}, which nothing jumps to`,
            edits: withoutLabel(program.file, at),
          });
        }
      }
    }),
});

/** The names that would head these labels: `scan` for `scan_done`, and `try#` for `try2`. */
function seriesOf(used: readonly string[]): Set<string> {
  return new Set(used.flatMap((name) => [name.replace(/_[^_]+$/, ''), name.replace(/\d+$/, '#')]));
}

/** As in `if x goto odd` and then `even:`, where the label serves as a comment. */
function namesBranch(file: PirFile, label: Token, labels: ReadonlyMap<string, Token>): boolean {
  let index = file.indexAt(label.start) - 1;
  while (file.tokens[index]?.kind === 'newline') index--;
  const last = file.tokens[index];
  const target = last?.kind === 'word' ? labels.get(last.text) : undefined;
  if (!last || !target || target.start < label.start) return false;
  const opcode = lineOf(file, last).find(({ kind }) => kind !== 'label');
  return CONDITIONAL_JUMP.test(opcode?.text ?? '');
}
