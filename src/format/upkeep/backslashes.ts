import type { CFile } from '../../languages/c/c-file.js';
import type { Directive } from '../../languages/c/token.js';
import { blankStart, isBlank } from '../../source/blanks.js';
import type { EditMap } from '../../source/edit-map.js';
import { addTo } from '../../source/lists.js';
import { type Edit, replace, type Span, spanAt } from '../../source/span.js';
import { gridOf, spaces } from '../grid.js';
import { spliceOf } from '../lines.js';

/** The white space before a backslash that joins two lines. */
interface Padding extends Span {
  /** The column where the line's text ends. */
  readonly from: number;
  /** The column of the backslash. */
  readonly to: number;
}

/** Keeps the backslashes of each edited directive in their column, or at their usual distance. */
export function realignedBackslashes(before: CFile, after: CFile, map: EditMap): Edit[] {
  return before.directives.flatMap((directive) => {
    const own = map.touching({ start: directive.start - 1, end: directive.end });
    const old = own.length > 0 ? paddingsOf(before, directive) : [];
    // A fix that changes only the padding does so on purpose.
    const isPadding = (edit: Edit): boolean =>
      old.some(({ start, end }) => start <= edit.start && edit.end <= end);
    if (old.length === 0 || own.every(isPadding)) return [];
    const successor = spanAt(after.directives, map.after(directive.start) ?? -1);
    if (!successor) return [];
    const change = {
      old,
      paddings: paddingsOf(after, successor),
      map,
      limit: before.style.width,
    };
    const column = sharedColumn(old);
    return column === undefined ? atUsualDistance(change) : inColumn(change, column);
  });
}

/** The paddings of one directive before and after a batch of fixes. */
interface Paddings {
  readonly old: readonly Padding[];
  readonly paddings: readonly Padding[];
  readonly map: EditMap;
  readonly limit: number;
}

const endsAfter = (map: EditMap, paddings: readonly Padding[]): Set<number | undefined> =>
  new Set(paddings.map(({ end }) => map.after(end)));

function inColumn({ old, paddings: all, map, limit }: Paddings, column: number): Edit[] {
  if (column >= limit) return [];
  const setApart = endsAfter(
    map,
    old.filter(({ to }) => to < column),
  );
  const stuckOut = endsAfter(
    map,
    old.filter(({ from, to }) => from >= column && to < limit),
  );
  const paddings = all.filter(({ end }) => !setApart.has(end));
  const overfull = paddings.filter(
    ({ from, end }) => from >= column && from + 1 < limit && !stuckOut.has(end),
  );
  // Where the author let some lines stick out, as many others may. More move the column.
  const wanted = (overfull.length > stuckOut.size ? overfull : []).reduce(
    (most, { from }) => Math.max(most, from + 1),
    column,
  );
  return paddings.flatMap((padding) => {
    const width = Math.max(1, wanted - padding.from);
    const isRight = padding.to === padding.from + width;
    return isRight || (width === 1 && stuckOut.has(padding.end))
      ? []
      : [replace(padding, spaces(width))];
  });
}

/** Where most backslashes have two spaces before them, so do new ones. */
function atUsualDistance({ old, paddings, map, limit }: Paddings): Edit[] {
  if (old.filter(({ from, to }) => to - from === 2).length * 2 <= old.length) return [];
  const known = endsAfter(map, old);
  return paddings
    .filter(({ from, to, end }) => to - from === 1 && to + 1 < limit && !known.has(end))
    .map((padding) => replace(padding, spaces(2)));
}

function paddingsOf(c: CFile, { start, end }: Directive): Padding[] {
  const { source } = c;
  const grid = gridOf(source);
  const paddings: Padding[] = [];
  for (let line = source.lineAt(start); source.lineStart(line) < end; line++) {
    const splice = spliceOf(c, line);
    if (splice === undefined || c.isInsideToken(splice)) continue;
    const gap = blankStart(source.text, splice);
    // With no white space on either side, the backslash may be in the middle of a word.
    if (gap === splice && !isBlank(source.text.charCodeAt(source.lineStart(line + 1)))) continue;
    paddings.push({
      start: gap,
      end: splice,
      from: grid.column(line, gap),
      to: grid.column(line, splice),
    });
  }
  return paddings;
}

/** The column that most backslashes are padded to, where that is more than chance. */
function sharedColumn(paddings: readonly Padding[]): number | undefined {
  const byColumn = new Map<number, Padding[]>();
  for (const padding of paddings) addTo(byColumn, padding.to, padding);
  const [fullest] = [...byColumn].sort(([a, inA], [b, inB]) => inB.length - inA.length || a - b);
  const [column = 0, shared = []] = fullest ?? [];
  const widths = shared.map(({ from, to }) => to - from);
  const isPadded =
    widths.some((width) => width > 2) ||
    (shared.length === paddings.length && new Set(widths).size > 1);
  const withRoom = paddings.filter(({ from }) => from < column).length;
  return isPadded && shared.length * 2 > withRoom ? column : undefined;
}
