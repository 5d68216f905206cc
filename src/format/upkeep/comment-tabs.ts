import type { CFile } from '../../languages/c/c-file.js';
import type { Comment } from '../../languages/c/token.js';
import type { EditMap } from '../../source/edit-map.js';
import { type Edit, replace, spanAt } from '../../source/span.js';
import { lastLineOf } from '../comments/stacked.js';
import { gridOf, spaces } from '../grid.js';
import { filledLines } from '../lines.js';

const INNER_BLANKS = /(?<=\S)[ \t]+/g;

/** A tab changes its width when it moves sideways. In a comment that moved, it becomes spaces. */
export function keptCommentTabs(before: CFile, after: CFile, map: EditMap): Edit[] {
  if (!before.source.text.includes('\t')) return [];
  const edits: Edit[] = [];
  for (const comment of before.comments) {
    if (!comment.text.includes('\t')) continue;
    const moved = [...comment.text.matchAll(INNER_BLANKS)].flatMap(({ index, 0: blank }) => {
      if (!blank.includes('\t')) return [];
      const { length } = blank;
      const old = comment.start + index;
      const start = map.after(old);
      if (start === undefined || map.after(old + length - 1) !== start + length - 1) return [];
      const width = widthAt(before, old, length);
      const hasChanged = widthAt(after, start, length) !== width;
      return { hasChanged, edit: replace({ start, end: start + length }, spaces(width)) };
    });
    if (moved.some(({ hasChanged }) => hasChanged)) for (const { edit } of moved) edits.push(edit);
  }
  return edits;
}

/**
 * A comment with tabs before some lines and spaces before others was straight only at its author's
 * tab width. When it is indented anew, each of its stars goes under the first.
 */
export function alignedStars(before: CFile, after: CFile, map: EditMap): Edit[] {
  if (!before.source.text.includes('\t')) return [];
  const grid = gridOf(after.source);
  return before.comments.flatMap((comment) => {
    const start = hasMixedTabs(before, comment) ? map.after(comment.start) : undefined;
    const lead = { start: before.source.lineStart(comment.line), end: comment.end };
    const moved = start === undefined ? undefined : spanAt(after.comments, start);
    if (!moved || map.touching(lead).length === 0) return [];
    const margin = spaces(grid.columnOf(moved) + 1);
    return filledLines(after, moved.line + 1, lastLineOf(after, moved))
      .map((line) => replace(grid.indentation(line), margin))
      .filter((edit) => after.source.slice(edit) !== margin);
  });
}

/** Whether all its later lines start with a star, and its lines start with unequal numbers of tabs. */
function hasMixedTabs(c: CFile, comment: Comment): boolean {
  if (!comment.text.includes('\n') || !c.startsLine(comment)) return false;
  const lines = filledLines(c, comment.line, lastLineOf(c, comment)).map((line) =>
    c.source.lineText(line),
  );
  const tabCounts = new Set(lines.map((line) => /^\s*/.exec(line)?.[0].split('\t').length));
  return tabCounts.size > 1 && lines.slice(1).every((line) => /^\s*\*/.test(line));
}

function widthAt({ source }: CFile, start: number, length: number): number {
  const [grid, line] = [gridOf(source), source.lineAt(start)];
  return grid.column(line, start + length) - grid.column(line, start);
}
