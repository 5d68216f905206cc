import type { CFile } from '../../../languages/c/c-file.js';
import { isMarker } from '../../../languages/c/comments/kinds.js';
import { runAround } from '../../../languages/c/comments/lines.js';
import { markerScope } from '../../../languages/c/comments/markers.js';
import { itemText } from '../../../languages/c/pod-item.js';
import type { Heading } from '../../../languages/c/recognize/headings.js';
import { type Comment, type Token, tokenBefore } from '../../../languages/c/token.js';
import type { Document } from '../../../languages/document.js';
import { podOf } from '../../../languages/pod/pod-of.js';
import type { PodCommand } from '../../../languages/pod/scanner.js';
import { blankStart } from '../../../source/blanks.js';
import { derived } from '../../../source/derived.js';
import { type Edit, partitionPoint } from '../../../source/span.js';
import { hasText } from '../shared/descriptions.js';
import { descriptionIn, isDecorated } from './comment-prose.js';

/** Puts a POD `=item` above a function. A comment that describes it there becomes the text. */
export function newItem(heading: Heading, signature: string, document: Document): Edit | undefined {
  const { c } = document;
  const { text } = c.source;
  const first = firstTokenOf(heading);
  if (!first || !c.startsLine(first)) return undefined;
  const above = c.commentsIn({ start: first.previous?.end ?? 0, end: first.start });
  let top = first.start;
  for (let last = above.at(-1); last && marksWhatFollows(last); last = above.at(-1)) {
    if (!c.startsLine(last) || linesBetween(last, top, c) > 1) break;
    top = last.start;
    above.pop();
  }
  const end = blankStart(text, top);
  const comments = lastParagraph(above, top, c);
  const prose = descriptionIn(comments, c.source);
  const start = prose === undefined ? end : blankStart(text, (comments[0] as Comment).start);

  const item = [itemText(signature), ...(prose === undefined ? [] : [prose])];
  const list = takesItems(document, start) ? item : ['=over 4', ...item, '=back'];
  const gap = /(?:^|\n[ \t]*\n)$/.test(text.slice(Math.max(0, start - 80), start)) ? '' : '\n';
  return { start, end, text: `${gap}${['/*', ...list, '=cut', '*/'].join('\n\n')}\n\n` };
}

/**
 * Where a definition starts. That is the `#if` where one chooses its return type or an attribute.
 * Undefined if such an `#if` holds other code too.
 */
function firstTokenOf(heading: Heading): Token | undefined {
  const isInDeclaration = (token: Token | undefined): token is Token =>
    token !== undefined && !/^[;{}]$/.test(token.text);
  let { first } = heading;
  if (!first.previous?.directive) return first;
  for (let before = tokenBefore(first); isInDeclaration(before); before = tokenBefore(before))
    first = before;
  let { branch } = first;
  if (branch === heading.first.branch) return first;
  while (branch && branch.parent !== heading.first.branch) branch = branch.parent;
  const hash = branch?.conditional.branches[0]?.directive.tokens[0];
  return hash && (tokenBefore(first)?.index ?? -1) < hash.index ? hash : undefined;
}

const marksWhatFollows = ({ text }: Comment): boolean => (markerScope(text) ?? 'place') !== 'place';

const linesBetween = ({ end }: Comment, offset: number, { source }: CFile): number =>
  source.lineAt(offset) - source.lineAt(end);

/** The comments in a row that end at an offset, or one blank line above it. */
function lastParagraph(above: readonly Comment[], offset: number, c: CFile): readonly Comment[] {
  const last = above.at(-1);
  if (!last) return [];
  const distance = linesBetween(last, offset, c);
  if (distance > 2) return [];
  const run = new Set(runAround(c, last));
  const isApart = (one: Comment): boolean => !run.has(one) || !c.startsLine(one) || isMarker(one);
  const comments = above.slice(above.findLastIndex(isApart) + 1);
  return distance > 1 && isDecorated(comments) ? [] : comments;
}

/** Whether a list of named items is open at an offset. POD allows an `=item` nowhere else. */
function takesItems(document: Document, offset: number): boolean {
  const { commands } = podOf(document);
  const before = partitionPoint(commands, ({ start }) => start < offset) - 1;
  return listStates(document)[before] === true;
}

/** For each command of a file, whether such a list is open after it. */
const listStates = derived((document: Document): readonly boolean[] => {
  const open: { over: PodCommand; firstItem?: PodCommand }[] = [];
  return podOf(document).commands.map((command) => {
    if (command.name === 'over') open.push({ over: command });
    else if (command.name === 'back') open.pop();
    else if (command.name.startsWith('head')) open.length = 0;
    const list = open.at(-1);
    if (!list) return false;
    if (command.name === 'item') list.firstItem ??= command;
    if (!list.firstItem) return !hasText(list.over, document.source);
    return !/^(?:\*|\d+\.?(?:\s|$)|$)/.test(list.firstItem.argument);
  });
});
