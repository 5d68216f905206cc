import type { CFile } from '../../languages/c/c-file.js';
import type { Token } from '../../languages/c/token.js';
import { type Grid, gridOf, LABEL_OUTDENT, LEVEL } from '../grid.js';
import { placeInStatement, type StatementPlace } from '../statement-place.js';
import type { Break } from './breaks.js';

/** What each new line costs, so that a few worse breaks beat many good ones. */
const LINE_COST = 20;
/** What a hanging line costs more than one aligned with its bracket. */
const HANGING_COST = 6;
/** What it costs to break before a `:` and not before its `?`. */
const LONE_COLON_COST = 15;

/** One line of a wrapped line, and through `above` all those before it. */
export interface Row {
  /** Undefined for the first. */
  readonly at: Break | undefined;
  readonly above: Row | undefined;
  /** The offset where its text starts, and the column where that goes. */
  readonly start: number;
  readonly indent: number;
  /** The column of the statement that it belongs to. */
  readonly margin: number;
  readonly cost: number;
}

export function rowOf(last: Row, offset: number): Row {
  let row = last;
  while (row.above && row.start > offset) row = row.above;
  return row;
}

type Choice = readonly [indent: number, extraCost: number];

/** Knows the columns at which the rows of one line may start. */
export class RowPlacer {
  readonly place: StatementPlace;
  readonly top: Row;
  readonly #grid: Grid;

  constructor(
    c: CFile,
    private readonly first: Token,
  ) {
    this.#grid = gridOf(c.source);
    this.place = placeInStatement(c, first);
    const start = this.#grid.indentation(first.line).end;
    const indent = this.#grid.indent(first.line);
    const { margin } = this.place;
    this.top = { at: undefined, above: undefined, start, indent, margin, cost: 0 };
  }

  /** The column that an offset of the line has when it is in a row. */
  columnIn(row: Row, offset: number): number {
    const { line } = this.first;
    return row.indent + this.#grid.column(line, offset) - this.#grid.column(line, row.start);
  }

  /** The ways to start a row at a break. */
  rowsAt(at: Break, start: number, above: Row): Row[] {
    const isLoneColon = at.token.text === ':' && above.at?.token.text !== '?';
    const cost = above.cost + LINE_COST + at.cost + (isLoneColon ? LONE_COLON_COST : 0);
    if (at.kind === 'statement' || at.kind === 'body') {
      const indent = this.#statementColumn(at, above);
      return [{ at, above, start, indent, margin: indent, cost }];
    }
    const { margin } = above;
    return this.#continuationColumns(at, above).map(([indent, extra]) => ({
      at,
      above,
      start,
      indent,
      margin,
      cost: cost + extra,
    }));
  }

  #statementColumn({ kind, token, open }: Break, above: Row): number {
    if (kind === 'body')
      return above.margin + (token.previous?.text === ':' ? LABEL_OUTDENT : LEVEL);
    if (open?.line === token.line) return rowOf(above, open.start).margin + LEVEL;
    if (this.first.text === '#') return LEVEL;
    return this.top.margin + (/^(?:case|default)$/.test(this.first.text) ? LABEL_OUTDENT : 0);
  }

  #continuationColumns(at: Break, above: Row): Choice[] {
    const { open, kind } = at;
    const { line } = this.first;
    const least = above.margin + LEVEL;
    const sibling = this.#siblingOf(at, above);
    if (sibling)
      return [
        [sibling.indent, 0],
        [Math.min(least, sibling.indent), HANGING_COST * 4],
      ];

    const isOnLine = open?.line === line;
    const parent = isOnLine ? rowOf(above, open.start) : above;
    const hanging: Choice[] =
      parent.indent >= least
        ? [
            [parent.indent + LEVEL, HANGING_COST],
            [least, HANGING_COST * 3],
          ]
        : [
            [least + LEVEL, HANGING_COST],
            [least, HANGING_COST + 1],
          ];
    const aligned =
      isOnLine && open.next && kind !== 'opener' ? this.columnIn(parent, open.next.start) : 0;
    // The author's own continued lines show how the bracket is to be laid out.
    const below = (open?.pair?.line ?? 0) > line ? this.#grid.indent(line + 1) : 0;
    if (below >= least && below <= least + LEVEL && below !== aligned) hanging.unshift([below, -1]);
    return aligned >= least
      ? [[aligned, 0], ...hanging.filter(([indent]) => indent < aligned)]
      : hanging;
  }

  /** An earlier row that starts an item of the same list, or an operand of the same chain. */
  #siblingOf({ open, kind, token }: Break, above: Row): Row | undefined {
    for (let row = above; row.at && row.above; row = row.above) {
      if (row.at.kind === 'statement' || row.at.kind === 'body') return undefined;
      if (row.at.open !== open) continue;
      return row.at.kind === kind || row.at.kind === 'opener' || kind === 'comma' ? row : undefined;
    }
    const { isItem, open: outer } = this.place;
    if (open !== outer.at(-1)) return undefined;
    if (isItem) return kind === 'comma' ? this.top : undefined;
    const isAlike =
      kind === 'comma' ||
      kind === 'clause' ||
      kind === 'strings' ||
      this.first.kind === token.kind ||
      this.first.previous === open;
    return isAlike && this.top.indent >= this.top.margin + LEVEL ? this.top : undefined;
  }
}
