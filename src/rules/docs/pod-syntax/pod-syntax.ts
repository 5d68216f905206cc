import { defineRule, type RuleContext } from '../../../engine/rule.js';
import { isPerl6 } from '../../../languages/perl/look-alikes.js';
import { podOf } from '../../../languages/pod/pod-of.js';
import type { PodBlock, PodCommand } from '../../../languages/pod/scanner.js';
import type { Span } from '../../../source/span.js';
import { addBack, addCut, addOver, removeCommand, removeLoneCut } from './fixes.js';

type Options = { commands: readonly string[] };

const COMMANDS = new Set([
  ...['head1', 'head2', 'head3', 'head4', 'head5', 'head6'],
  ...['pod', 'cut', 'over', 'item', 'back', 'begin', 'end', 'for', 'encoding'],
]);

/** Their compilers take any line that begins with `=` and a letter for the start of POD. */
const HIDES_CODE = new Set(['perl', 'pir']);

const LIST = '=over 4\n\n=item push\n\nAdds a value.\n';

export const podSyntax = defineRule<Options>({
  id: 'pod-syntax',
  group: 'docs',
  level: 'should',
  languages: ['c', 'pir', 'pod', 'perl'],
  fixes: ['unsafe'],
  options: {
    commands: {
      default: ['head0'],
      description: "Commands to take besides POD's own; Parrot's book uses `=head0`",
    },
  },
  docs: {
    summary: 'Write well-formed POD',
    reason:
      'POD tools read a file as one stream, so a list may open in one comment and close in ' +
      'another. But each `=over` needs its `=back` before the next heading, and each `=begin` ' +
      'its `=end`. Without `=cut`, the code after a comment is taken for documentation; in Perl ' +
      'and PIR a second `=cut` does the same, and the code does not run. What ' +
      'lies between `=begin` and `=end` is not checked, nor is the Pod of Perl 6 and NQP.\n\n' +
      'The fix adds a missing `=cut`, `=over` or `=back`, and removes one that closes nothing. It is ' +
      'unsafe because the author may have meant the list to end elsewhere.',
    section: 'pdd07, Code Comments',
    examples: [
      { path: 'docs/example.pod', bad: LIST, good: `${LIST}\n=back\n` },
      { bad: '/*\n\n=head1 Stacks\n\n*/\n', good: '/*\n\n=head1 Stacks\n\n=cut\n\n*/\n' },
    ],
  },
  create: (context) => ({
    file() {
      const { blocks, commands } = podOf(context.document);
      if (blocks.length === 0 || isPerl6(context.document)) return;
      for (const [index, block] of blocks.entries()) checkCut(block, blocks[index - 1], context);
      checkLists(outsideRegions(commands, context), context);
    },
  }),
});

const nameOf = ({ start, name }: PodCommand): Span => ({ start, end: start + 1 + name.length });
const formatOf = ({ argument }: PodCommand): string => /^\S*/.exec(argument)?.[0] ?? '';

function checkCut(
  block: PodBlock,
  previous: PodBlock | undefined,
  context: RuleContext<Options>,
): void {
  const { source, type, report } = context;
  const [first] = block.commands;
  if (block.isInComment && !block.isCut) {
    const at = { start: block.end, end: Math.min(block.end + 2, source.text.length) };
    const message = 'End the POD with `=cut` before the comment closes';
    report({ at, message, fix: addCut(block, source) });
  } else if (first?.name === 'cut' && previous?.isCut !== false) {
    const harm = HIDES_CODE.has(type.language)
      ? 'the code after it is skipped as POD'
      : 'POD tools stop with an error here';
    const fix = removeLoneCut(first, context.document);
    report({ at: first, message: `Remove this \`=cut\`: no POD is open, and ${harm}`, fix });
  }
}

/** Pairs `=begin` with `=end`, and gives the commands that no pair encloses. */
function outsideRegions(
  commands: readonly PodCommand[],
  { report }: RuleContext<Options>,
): PodCommand[] {
  const outside: PodCommand[] = [];
  const open: { begin: PodCommand; outsideCount: number }[] = [];
  let hasFor = false;
  for (const command of commands) {
    hasFor ||= command.name === 'for';
    // PseudoPod, in which Parrot's book is written, lets `=for` run on to an `=end for`.
    if (hasFor && command.name === 'end' && command.argument === 'for') continue;
    if (command.name === 'begin') open.push({ begin: command, outsideCount: outside.length });
    else if (command.name !== 'end') outside.push(command);
    else {
      const region = open.pop();
      const at = nameOf(command);
      if (!region) {
        report({ at, message: 'Remove this `=end`, or add its `=begin`' });
        continue;
      }
      outside.length = region.outsideCount;
      const format = formatOf(region.begin);
      if (formatOf(command) !== format) {
        report({ at, message: `Write \`=end ${format}\`, to match the open \`=begin\`` });
      }
    }
  }
  for (const { begin } of open) {
    report({ at: nameOf(begin), message: `Close this with \`=end ${formatOf(begin)}\`` });
  }
  return outside;
}

function checkLists(
  commands: readonly PodCommand[],
  { options, report, source, type }: RuleContext<Options>,
): void {
  const open: PodCommand[] = [];
  /** How many lists were reported as open at a heading. Their `=back` is not reported again. */
  let interrupted = 0;
  /** The first of some items that stand outside any list. */
  let loose: PodCommand | undefined;
  // A file with no `=over` may be included in another's list. In Perl, `=item` may be in a string.
  const needsLists = type.language !== 'perl' && commands.some(({ name }) => name === 'over');
  const endLooseItems = (): void => {
    const message = 'Open a list with `=over` above this `=item`';
    if (loose && needsLists) report({ at: nameOf(loose), message, fix: addOver(loose, source) });
    loose = undefined;
  };
  for (const [index, command] of commands.entries()) {
    const { name } = command;
    if (name === 'item' && open.length === 0 && interrupted === 0) loose ??= command;
    if (name === 'item' || name === 'cut') continue;
    if (name === 'over' || name.startsWith('head')) endLooseItems();
    if (name === 'over') open.push(command);
    else if (name === 'back') {
      if (open.pop()) continue;
      if (interrupted > 0) interrupted--;
      else {
        const fix = loose
          ? addOver(loose, source)
          : removeCommand(command, commands[index - 1], source);
        report({ at: nameOf(command), message: 'Remove this `=back`, or add its `=over`', fix });
      }
      loose = undefined;
    } else if (!COMMANDS.has(name) && !options.commands.includes(name)) {
      const message = `Use a POD command in place of \`=${name}\`, or indent the line`;
      report({ at: nameOf(command), message });
    } else if (name.startsWith('head')) {
      for (const over of open.splice(0)) {
        interrupted++;
        const line = source.lineAt(command.start);
        const message = `Close this list with \`=back\` before the heading on line ${line}`;
        report({ at: nameOf(over), message, fix: addBack(commands, index, source) });
      }
    }
  }
  endLooseItems();
  const last = commands.length - 1;
  for (const over of open) {
    const fix = commands[last]?.name === 'cut' ? addBack(commands, last, source) : undefined;
    report({ at: nameOf(over), message: 'Close this list with `=back`', fix });
  }
}
