// Nothing in this folder knows a language. `c/` reads the cells of C.

import { blankStart } from '../../source/blanks.js';
import type { SourceText } from '../../source/source-text.js';
import type { Span } from '../../source/span.js';
import { gridOf, LEVEL } from '../grid.js';

/** A place by which a cell may be lined up. A number is lined up by its end, a name by its start. */
export interface Edge {
  readonly offset: number;
  readonly side: 'start' | 'end';
  readonly column: number;
}

/** What a language tells of a cell. */
export interface CellSpec {
  /** Where its text starts. */
  readonly start: number;
  /** Cells line up only with cells of the same kind. */
  readonly kind: string;
  /** The likeliest first. If left out, the start. */
  readonly edges?: readonly Omit<Edge, 'column'>[];
  /** What its line is, if not code: `conditional` is `#if`, `#else` or `#endif`. */
  readonly directive?: 'conditional' | 'other' | undefined;
  /** The `(` around it. The lines of one such list share columns, however they are indented. */
  readonly list?: Span | undefined;
  /** It may join a column, but its own padding does not start one. */
  readonly onlyJoins?: boolean;
}

/** Something in a line that padding can move to the right, such as a `=` or a trailing comment. */
export interface Cell extends CellSpec {
  readonly line: number;
  /** Of its line. */
  readonly indent: number;
  /** The white space before it. It is empty in `1,-200`, where the cell is full. */
  readonly gap: Span;
  /** The width of the gap, in columns. */
  readonly padding: number;
  readonly hasTab: boolean;
  readonly edges: readonly Edge[];
}

/** Gives the cells of a line, from left to right. What starts the line is not a cell. */
export type CellReader = (line: number) => readonly Cell[];

export const COMMENT = 'comment';

export function measureCell(source: SourceText, line: number, spec: CellSpec): Cell {
  const { start, kind, directive, list, onlyJoins = false } = spec;
  const { edges = [{ offset: start, side: 'start' }] } = spec;
  const grid = gridOf(source);
  const gap = { start: blankStart(source.text, start), end: start };
  // Spreading `spec` would take longer than all the rest.
  return {
    start,
    kind,
    directive,
    list,
    onlyJoins,
    line,
    indent: grid.indent(line),
    gap,
    padding: grid.column(line, gap.end) - grid.column(line, gap.start),
    hasTab: source.slice(gap).includes('\t'),
    edges: edges.map(({ offset, side }) => ({ offset, side, column: grid.column(line, offset) })),
  };
}

/** A comment that follows code. If it ends on the same line, it may be lined up by either end. */
export function commentSpec(source: SourceText, line: number, { start, end }: Span): CellSpec {
  const edges = [
    { offset: start, side: 'start' },
    { offset: end, side: 'end' },
  ] as const;
  return { start, kind: COMMENT, edges: end <= source.lineEnd(line) ? edges : [edges[0]] };
}

/**
 * Whether a cell was put in its column on purpose, even if no other cell is there. A tab shows
 * that, and so does the wide gap in `#define A       1`.
 */
export const isAtStop = ({ hasTab, directive, padding }: Cell): boolean =>
  hasTab || (directive !== undefined && padding > LEVEL);

/** Whether two cells can share a column when their lines start `offset` columns apart. */
export function mayShareColumn(one: Cell, other: Cell, offset: number): boolean {
  const isOneList = one.list !== undefined && one.list === other.list;
  return Math.abs(offset) < LEVEL || isOneList || one.kind === COMMENT;
}
