import { defineRule } from '../../engine/rule.js';
import type { PirFile } from '../../languages/pir/pir-file.js';
import { makeToken } from '../../languages/pir/token.js';
import { PIR_HOSTS } from '../../project/pir/programs.js';
import { spanAt } from '../../source/span.js';
import { addToPreamble } from './shared/preamble.js';
import {
  type Reporter,
  type StandaloneOption,
  standaloneOption,
  visitPrograms,
} from './shared/visit.js';

export const pirSyntax = defineRule<StandaloneOption>({
  id: 'pir-syntax',
  group: 'pir',
  level: 'must',
  languages: PIR_HOSTS,
  fixes: ['unsafe'],
  options: { standalone: standaloneOption('its macros') },
  docs: {
    summary: 'Write PIR and PASM that the compiler can read',
    reason:
      "Parrot's compiler stops at its first fault, often with no more than the name of a token. " +
      'This rule reads every line, with macros expanded and includes followed, and reports ' +
      'unbalanced subs, macros and call blocks, unclosed strings and heredocs, heredocs in ' +
      'macros, code outside a ' +
      'sub, unknown directives, macros, types and flags, keywords used as names, and clashing ' +
      'declarations. A file that others include is read as they have it. After an include that cannot be found, it is silent about macros that the ' +
      "include might define. A missing include of Parrot's own is reported once, and the unsafe fix " +
      'adds it. A `=cut` with anything after it does not end POD for the compiler, ' +
      'which skips the code that follows; that is reported as `should`.',
    section: 'pdd19, Basic Syntax',
    examples: [
      {
        path: 'example.pir',
        bad: ".sub 'next'\n    .param int count\n    count = count +1\n    .return (count)\n",
        good: ".sub 'next'\n    .param int count\n    count = count + 1\n    .return (count)\n.end\n",
      },
    ],
  },
  create: (context) =>
    visitPrograms(
      context,
      (program, report) => {
        const { faults, file, surroundings } = program;
        const advised = new Set<string>();
        for (const fault of faults) {
          const { include, needsMacro } = fault;
          if (needsMacro && context.options.standalone === false) continue;
          if (!include || fault.at.origin) report(fault);
          else if (!advised.has(include)) {
            advised.add(include);
            const fits = file.form !== 'pasm' || include.endsWith('.pasm');
            report({
              ...fault,
              edits: fits ? addToPreamble(program, '.include', include) : undefined,
            });
          }
        }
        checkPodEnds(file, report);
        if (file.isWholeFile && context.options.standalone !== false)
          checkFileEnd(file, surroundings !== undefined, report);
      },
      context.options,
    ),
});

const at = (start: number, end: number) => makeToken('sign', '', start, end);

function checkPodEnds({ pod, span, source }: PirFile, report: Reporter): void {
  if (pod.length === 0) return;
  for (const { 0: line, index } of source.slice(span).matchAll(/=cut\b.+/g)) {
    const start = span.start + index;
    if ((source.text[start - 1] ?? '\n') === '\n' && spanAt(pod, start)) {
      report({
        at: at(start, start + line.length),
        level: 'should',
        message: 'Leave nothing after `=cut`, not even a space, or Parrot reads on as POD',
      });
    }
  }
}

function checkFileEnd(
  { tokens, comments, pod, form, span, source }: PirFile,
  isPart: boolean,
  report: Reporter,
): void {
  const lastPod = pod.at(-1);
  if (form === 'pasm' && lastPod?.end === span.end) {
    const message = 'Close this POD with a `=cut` line: a PASM file cannot end inside it';
    report({ at: at(lastPod.start, source.lineEnd(source.lineAt(lastPod.start))), message });
  }
  const last = tokens.at(-1);
  if (!last) {
    if (form === 'pir' && !isPart)
      report({
        at: at(0, 0),
        message: 'Add a sub or a comment: the compiler refuses a file with neither',
      });
    return;
  }
  if (last.text !== '') return;
  const comment = comments.at(-1)?.end === span.end ? comments.at(-1) : undefined;
  const line = tokens.slice(
    tokens.findLastIndex((token) => token !== last && token.kind === 'newline') + 1,
    -1,
  );
  // An included file needs no last newline: the one after its `.include` ends the line.
  const needsNone =
    isPart ||
    line.length === 0 ||
    line.at(-1)?.text === '.end' ||
    line[0]?.text === '.const' ||
    line[0]?.text === '.include';
  if (comment || !needsNone) {
    report({
      at: at(span.end - 1, span.end),
      message: 'End the last line with a newline, or the compiler refuses it',
    });
  }
}
