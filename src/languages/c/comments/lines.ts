// The lines of a comment, each with its kind.

import { derived } from '../../../source/derived.js';
import { partitionPoint } from '../../../source/span.js';
import type { Comment } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';
import { holdsPod } from './kinds.js';
import { kindsOf, type LineKind, podLineKind } from './line-kinds.js';
import { type TextLine, textLinesOf } from './text.js';

export interface CommentLine extends TextLine {
  readonly kind: LineKind;
}

/** Holds only the comments that were asked about, which are few. */
const readComments = derived((_: TokenizedFile) => new Map<Comment, readonly CommentLine[]>());

export function linesOf(c: TokenizedFile, comment: Comment): readonly CommentLine[] {
  const known = readComments(c);
  if (!known.has(comment)) {
    const run = runAround(c, comment);
    const texts = run.map((one) => textLinesOf(c.source, one));
    const kinds = holdsPod(comment) ? podKindsOf(texts.flat()) : kindsOf(texts.flat());
    let at = 0;
    for (const [index, one] of run.entries()) {
      const lines = texts[index]?.map((line) => ({ ...line, kind: kinds[at++] as LineKind }));
      known.set(one, lines ?? []);
    }
  }
  return known.get(comment) ?? [];
}

/** One-line comments on consecutive lines are read as one text, which may hold a table. */
export function runAround(c: TokenizedFile, comment: Comment): readonly Comment[] {
  const { comments } = c;
  const joinsNext = (index: number): boolean => {
    const [upper, lower] = [comments[index], comments[index + 1]];
    if (!upper || lower?.line !== upper.line + 1 || lower.style !== upper.style) return false;
    return c.startsLine(lower) && !(upper.text + lower.text).includes('\n');
  };
  let first = partitionPoint(comments, ({ start }) => start < comment.start);
  let last = first;
  while (joinsNext(first - 1)) first--;
  while (joinsNext(last)) last++;
  return comments.slice(first, last + 1);
}

/** All the lines of an `=item` paragraph count as an item, since a signature is wrapped anew. */
function podKindsOf(lines: readonly TextLine[]): LineKind[] {
  let isInItem = false;
  return lines.map(({ text, column }) => {
    isInItem = text !== '' && (isInItem || text.startsWith('=item'));
    return isInItem ? 'item' : podLineKind(column > 0 ? ` ${text}` : text);
  });
}
