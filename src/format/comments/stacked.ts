// Comments that stand under each other, and so read as one.

import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import { gridOf } from '../grid.js';

export const lastLineOf = ({ source }: CFile, { end }: Comment): number => source.lineAt(end - 1);

/** Whether a comment starts the line below another, in the same column, and so continues it. */
export function standsUnder(c: CFile, upper: Comment, lower: Comment): boolean {
  const grid = gridOf(c.source);
  return (
    lower.line === lastLineOf(c, upper) + 1 &&
    grid.columnOf(lower) === grid.columnOf(upper) &&
    c.startsLine(lower)
  );
}

/** The comment that stands under another, if one does. */
export function commentUnder(c: CFile, upper: Comment): Comment | undefined {
  const [lower] = c.commentsIn(c.source.lineSpan(lastLineOf(c, upper) + 1));
  return lower && standsUnder(c, upper, lower) ? lower : undefined;
}
