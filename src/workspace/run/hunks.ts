import type { Hunk } from '../../report/result.js';
import type { SourceText } from '../../source/source-text.js';
import type { Edit } from '../../source/span.js';
import { detached } from '../../source/strings.js';

/** The characters shown on each side of an edit. A very long line may have thousands of findings. */
const REACH = 200;

/** Sorted edits as the lines that they change. Edits on the same or adjacent lines share a hunk. */
export function hunksOf(edits: readonly Edit[], source: SourceText, path?: string): Hunk[] {
  const groups: Edit[][] = [];
  let lastLine = Number.NEGATIVE_INFINITY;
  for (const edit of edits.map((one) => narrowed(one, source.text))) {
    if (source.lineAt(edit.start) > lastLine + 1) groups.push([]);
    groups.at(-1)?.push(edit);
    lastLine = source.lineAt(edit.end);
  }
  return groups.map((group) => {
    const { start } = group[0] as Edit;
    const { end } = group.at(-1) as Edit;
    const line = source.lineAt(start);
    const [lineStart, lineEnd] = [source.lineStart(line), source.lineEnd(source.lineAt(end))];
    const [from, to] = [Math.max(lineStart, start - REACH), Math.min(lineEnd, end + REACH)];
    const parts = group.flatMap((edit, index) => [
      source.text.slice(group[index - 1]?.end ?? from, edit.start),
      source.slice(edit),
      edit.text,
    ]);
    if (from > lineStart) parts[0] = `\u2026${parts[0]}`;
    parts.push(source.text.slice(end, to) + (to < lineEnd ? '\u2026' : ''));
    return { path, line, parts: parts.map(detached) };
  });
}

/** The edit without the unchanged words at its start and end. */
function narrowed(edit: Edit, text: string): Edit {
  const words = (part: string): string[] => part.match(/\w+|\W/gu) ?? [];
  const [old, fresh] = [words(text.slice(edit.start, edit.end)), words(edit.sketch ?? edit.text)];
  let { start, end } = edit;
  let same = 0;
  for (; same < old.length && old[same] === fresh[same]; same++) start += old[same]?.length ?? 0;
  while (old.length > same && fresh.length > same && old.at(-1) === fresh.at(-1)) {
    end -= old.pop()?.length ?? 0;
    fresh.pop();
  }
  return { start, end, text: fresh.slice(same).join('') };
}
