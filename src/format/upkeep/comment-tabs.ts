import type { CFile } from '../../languages/c/c-file.js';
import type { EditMap } from '../../source/edit-map.js';
import { type Edit, replace } from '../../source/span.js';
import { gridOf, spaces } from '../grid.js';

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

function widthAt({ source }: CFile, start: number, length: number): number {
  const [grid, line] = [gridOf(source), source.lineAt(start)];
  return grid.column(line, start + length) - grid.column(line, start);
}
