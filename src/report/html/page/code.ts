import { addChildren, counted, element } from './dom.js';
import type { Finding, Hunk } from './findings.js';

/** How many lines of each side of a hunk are shown until the user asks for the rest. */
const FEW_ROWS = 12;

interface Piece {
  readonly text: string;
  readonly isMarked: boolean;
}

type Row = Piece[];
type Kind = 'source' | 'removed' | 'added';

const SIGNS: Readonly<Record<Kind, string>> = { source: '', removed: '\u2212', added: '+' };

/** A finding's line, and its fix as a diff. If the diff has that line, only it is shown. */
export function codeOf({ path, line, source, from, to, hunks }: Finding): HTMLElement {
  const diffs = hunks.map((hunk) => ({ hunk, ...sidesOf(hunk) }));
  const showsLine = diffs.some(
    ({ hunk, first, removed }) =>
      hunk.path === path && first <= line && line < first + Math.min(removed.length, FEW_ROWS),
  );
  const sourceRow: Row = [
    { text: source.slice(0, from), isMarked: false },
    { text: source.slice(from, to), isMarked: true },
    { text: source.slice(to), isMarked: false },
  ];
  const blocks = diffs.map(({ hunk, first, removed, added }, index) =>
    element(
      'div',
      { class: 'hunk' },
      hunk.path !== (hunks[index - 1]?.path ?? path) &&
        element('div', { class: 'elsewhere' }, `Also in ${hunk.path}`),
      folded(removed, 'removed', first),
      folded(added, 'added', undefined),
    ),
  );
  const above = diffs.filter(({ hunk, first }) => hunk.path === path && first <= line).length;
  if (!showsLine)
    blocks.splice(above, 0, element('div', { class: 'hunk' }, drawn(sourceRow, 'source', line)));
  return element('div', { class: 'code' }, blocks);
}

/** The lines before and after, less those at either end that stay as they are. */
function sidesOf({ line, parts }: Hunk): { first: number; removed: Row[]; added: Row[] } {
  const side = (own: number): Row[] =>
    rowsOf(
      parts.flatMap((text, at) =>
        at % 3 === 0 || at % 3 === own ? { text, isMarked: at % 3 > 0 } : [],
      ),
    );
  const [removed, added] = [side(1), side(2)];
  const isSame = (a: Row | undefined, b: Row | undefined): boolean =>
    a !== undefined && b !== undefined && textOf(a) === textOf(b);
  while (isSame(removed.at(-1), added.at(-1))) for (const rows of [removed, added]) rows.pop();
  let first = line;
  for (; isSame(removed[0], added[0]); first++) for (const rows of [removed, added]) rows.shift();
  return { first, removed, added };
}

const textOf = (row: Row): string => row.map(({ text }) => text).join('');

function rowsOf(pieces: readonly Piece[]): Row[] {
  const rows: Row[] = [[]];
  for (const { text, isMarked } of pieces) {
    for (const [index, part] of text.split('\n').entries()) {
      if (index > 0) rows.push([]);
      if (part) rows.at(-1)?.push({ text: part, isMarked });
    }
  }
  return rows;
}

function folded(rows: readonly Row[], kind: Kind, first: number | undefined): HTMLElement[] {
  const draw = (start: number, end?: number): HTMLElement[] =>
    rows.slice(start, end).map((row, at) => drawn(row, kind, first && first + start + at));
  if (rows.length <= FEW_ROWS + 1) return draw(0);
  const rest = element(
    'details',
    { class: kind },
    element('summary', {}, counted(rows.length - FEW_ROWS, 'more line')),
  );
  rest.addEventListener('toggle', () => addChildren(rest, draw(FEW_ROWS)), { once: true });
  return [...draw(0, FEW_ROWS), rest];
}

function drawn(row: Row, kind: Kind, line: number | undefined): HTMLElement {
  const tag = kind === 'removed' ? 'del' : kind === 'added' ? 'ins' : 'mark';
  // A line that is wholly new or gone has its own colour already.
  const isPlain =
    kind !== 'source' && row.every(({ isMarked }) => isMarked) && /\S/.test(textOf(row));
  return element(
    'div',
    { class: `row ${kind}` },
    element('span', { class: 'gutter' }, line === undefined ? '' : String(line)),
    element('span', { class: 'sign' }, SIGNS[kind]),
    element(
      'code',
      {},
      row.map(({ text, isMarked }) =>
        isMarked && !isPlain ? element(tag, {}, withTabs(text)) : text,
      ),
    ),
  );
}

/** A tab would look just like the spaces that replace it. */
const withTabs = (text: string): (Node | string)[] =>
  text
    .split(/(\t)/)
    .map((part, at) => (at % 2 === 1 ? element('span', { class: 'tab' }, part) : part));
