import type { Document } from '../../languages/document.js';
import { podOf } from '../../languages/pod/pod-of.js';
import type { PodBlock } from '../../languages/pod/scanner.js';
import { traitsOf } from '../../languages/table.js';
import type { LanguageTraits } from '../../languages/traits.js';
import { partitionPoint, spanAt } from '../../source/span.js';

/** How a comment is written: in C, after `#`, or as a POD command. */
export type Syntax = LanguageTraits['commentSyntax'] | 'pod';

/** The syntax of a comment on a new line above this one, if one can go there and change nothing. */
export function syntaxAbove(document: Document, line: number): Syntax | undefined {
  const { source, type } = document;
  const start = source.lineStart(line);
  // Past a last line that has no end, or above a shebang.
  if (start > 0 ? source.text[start - 1] !== '\n' : source.text.startsWith('#!')) return undefined;
  const block = spanAt(podOf(document).blocks, start);
  if (block) return fitsInPod(block, document, line) ? 'pod' : undefined;
  const traits = traitsOf(type);
  return traits.allowsCommentAbove(document, line) ? traits.commentSyntax : undefined;
}

/** Between paragraphs, but for those that readers of POD take together. */
function fitsInPod(
  { commands, start: blockStart }: PodBlock,
  { source }: Document,
  line: number,
): boolean {
  const start = source.lineStart(line);
  if (start === blockStart) return commands[0]?.name !== 'cut';
  const text = source.lineText(line);
  if (text.trim() === '' || source.lineText(line - 1).trim() !== '') return false;
  const earlier = commands.slice(
    0,
    partitionPoint(commands, (command) => command.start < start),
  );
  const named = (name: string): number => earlier.filter((command) => command.name === name).length;
  if (named('begin') > named('end')) return false;
  const above =
    source.text
      .slice(blockStart, start)
      .trimEnd()
      .split(/\n[ \t]*\n/)
      .at(-1) ?? '';
  const paragraph = above.replace(/^(?:[ \t]*\n)+/, '');
  const areVerbatim = /^[ \t]/.test(paragraph) && /^[ \t]/.test(text);
  return !areVerbatim && !/^=(?:over|item|head1 +NAME)\b/.test(paragraph);
}
