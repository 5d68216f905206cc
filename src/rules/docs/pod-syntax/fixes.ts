import { type Fix, unsafeFix } from '../../../engine/rule.js';
import type { Document } from '../../../languages/document.js';
import {
  followsBlankLine,
  type PodBlock,
  type PodCommand,
} from '../../../languages/pod/scanner.js';
import { blankStart } from '../../../source/blanks.js';
import type { SourceText } from '../../../source/source-text.js';
import { insert, remove, type Span, spanAt } from '../../../source/span.js';
import { hasText } from '../shared/descriptions.js';

/** Puts a command above the line at an offset, with the blank line that POD needs on each side. */
function addAbove(command: string, offset: number, { text }: SourceText): Fix | undefined {
  const start = blankStart(text, offset);
  if (text[start - 1] !== '\n') return undefined;
  return unsafeFix(insert(start, `${followsBlankLine(text, start) ? '' : '\n'}${command}\n\n`));
}

/** No fix if the last item has no text yet, or if there is an indented `=cut` already. */
export function addCut(block: PodBlock, source: SourceText): Fix | undefined {
  const last = block.commands.at(-1);
  if (last?.name === 'item' && !hasText(last, source)) return undefined;
  return source.slice(block).includes('=cut') ? undefined : addAbove('=cut', block.end, source);
}

export const addOver = (item: PodCommand, source: SourceText): Fix | undefined =>
  addAbove('=over 4', item.start, source);

/** Closes a list above a command, unless more of the list follows that. */
export function addBack(
  commands: readonly PodCommand[],
  index: number,
  source: SourceText,
): Fix | undefined {
  const place = commands[index];
  let next = index;
  while (commands[next] && !/^(?:over|item|back)$/.test(commands[next]?.name ?? '')) next++;
  if (!place || commands[next]?.name === 'item') return undefined;
  // POD reads a `=back` with no blank line above it as text. A second one would hide that mistake.
  const above = source.text.slice((commands[index - 1]?.start ?? 0) + 1, place.start);
  return above.includes('=back') ? undefined : addAbove('=back', place.start, source);
}

/** No fix for the first command of a POD block: without it, the text below is not POD. */
export function removeCommand(
  command: PodCommand,
  before: PodCommand | undefined,
  source: SourceText,
): Fix | undefined {
  if (!before || before.name === 'cut' || command.argument !== '') return undefined;
  return unsafeFix(remove({ start: command.start, end: afterBlankLine(command, source) }));
}

/**
 * Removes a `=cut` that closes nothing. In C, only with a comment that holds no more: the author may
 * have meant its text as POD. Not in Perl or PIR, where what follows would start to run.
 */
export function removeLoneCut(cut: PodCommand, document: Document): Fix | undefined {
  const { type, source } = document;
  if (type.language === 'pod')
    return unsafeFix(remove({ start: cut.start, end: afterBlankLine(cut, source) }));
  if (type.language !== 'c') return undefined;
  const { c } = document;
  const comment = spanAt(c.comments, cut.start);
  if (!comment || !/^\/\*\s*=cut\s*\*\/$/.test(comment.text)) return undefined;
  const start = c.startsLine(comment) ? blankStart(c.source.text, comment.start) : undefined;
  return start === undefined
    ? undefined
    : unsafeFix(remove({ start, end: afterBlankLine(comment, c.source) }));
}

function afterBlankLine({ end }: Span, { text }: SourceText): number {
  return end + (/^\n{1,2}/.exec(text.slice(end, end + 2))?.[0].length ?? 0);
}
