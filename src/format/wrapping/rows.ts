import type { CFile } from '../../languages/c/c-file.js';
import { macroBodyAt } from '../../languages/c/directives.js';
import { PRECEDENCE } from '../../languages/c/recognize/operators.js';
import { isControlHead, type Token } from '../../languages/c/token.js';
import { blankEnd } from '../../source/blanks.js';
import { type Grid, gridOf, LABEL_OUTDENT, LEVEL } from '../grid.js';
import { placeInStatement, type StatementPlace } from '../statement-place.js';
import { firstLineIn } from './bracket-lines.js';
import type { Break } from './breaks.js';

/** What each new line costs, so that few lines win over many lines with better breaks. */
const LINE_COST = 20;
/** What a hanging line costs more than one aligned with its bracket. */
const HANGING_COST = 6;
/** What it costs to break before a `:` and not before its `?`. */
const LONE_COLON_COST = 15;
/** What it costs to start a line left of the one that opens its bracket. */
const BACKWARD_COST = 70;
/** Under a bracket this far from its statement's start, lines are crowded against the limit. */
const CROWDED = 48;
const CROWDED_COST = 10;
/** What it costs to differ from the author's own lines in the same bracket. */
const UNLIKE_COST = 12;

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
  /** The loosest break so far that the row runs over, within the brackets that are still open. */
  readonly passed?: Break | undefined;
  /** The last `?` that it runs over. */
  readonly question?: Break | undefined;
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
    private readonly c: CFile,
    readonly first: Token,
    /** Where the line is to start, if not where it does. */
    column?: number,
  ) {
    this.#grid = gridOf(c.source);
    this.place = placeInStatement(c, first);
    const start = this.#grid.indentation(first.line).end;
    const indent = column ?? this.#grid.indent(first.line);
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
    const cost = above.cost + LINE_COST + at.cost;
    if (at.kind === 'statement' || at.kind === 'body') {
      const indent = this.#statementColumn(at, above);
      return [{ at, above, start, indent, margin: indent, cost }];
    }
    const { margin } = above;
    const isLoneColon = at.token.text === ':' && above.at?.token.text !== '?';
    const choices = isLoneColon
      ? this.#loneColonColumns(at, above)
      : this.#continuationColumns(at, above);
    return choices.map(([indent, extra]) => ({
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

  /** If the `?` does not start a line, its `:` goes under it where there is room. */
  #loneColonColumns(at: Break, above: Row): Choice[] {
    const others = costlier(this.#continuationColumns(at, above), 3 * LONE_COLON_COST);
    const { question } = above;
    if (!question || question.open !== at.open) return others;
    return [[this.columnIn(above, question.token.start), LONE_COLON_COST], ...others];
  }

  #continuationColumns(at: Break, above: Row): Choice[] {
    const model = this.#modelFor(at, above);
    if (model?.isSibling) return [[model.row.indent, 0]];
    // The rest of an argument must not look like the next one.
    if (model)
      return [
        [model.row.indent + LEVEL, 0],
        [model.row.indent, BACKWARD_COST],
      ];

    const { open, kind } = at;
    const { line } = this.first;
    const isOnLine = open?.line === line;
    const parent = isOnLine ? rowOf(above, open.start) : above;
    const hanging = this.#hangingColumns(at, parent, above.margin + LEVEL);
    // Not the next token: the first argument may start with a comment.
    const first = isOnLine && kind !== 'opener' ? blankEnd(this.c.source.text, open.end) : 0;
    const isInLaterItem =
      kind !== 'comma' && above.passed?.kind === 'comma' && above.passed.open === open;
    const aligned = first ? this.columnIn(parent, first) + (isInLaterItem ? LEVEL : 0) : 0;
    const choices: Choice[] =
      aligned >= above.margin + LEVEL || (needsNoLevel(open) && aligned > above.margin)
        ? [
            [aligned, aligned - above.margin > CROWDED ? CROWDED_COST : 0],
            ...hanging.filter(([indent]) => indent < aligned),
          ]
        : hanging;
    // The author's own continued lines show how the bracket is to be laid out.
    const later = open && firstLineIn(open, line);
    const below = later ? this.#grid.indent(later.line) : 0;
    if (below < above.margin + LEVEL || parent !== this.top) return choices;
    return [[below, 0], ...costlier(choices, UNLIKE_COST)];
  }

  #hangingColumns({ open }: Break, parent: Row, least: number): Choice[] {
    if (parent.indent >= least) {
      return [
        [parent.indent + LEVEL, HANGING_COST],
        [least, parent.indent > least ? BACKWARD_COST : HANGING_COST * 3],
      ];
    }
    // One level in, the line would look like the start of the body below it.
    const close = open?.pair;
    const hasBody = close && (isControlHead(close) || close.next?.text === '{');
    return [
      [least + LEVEL, HANGING_COST],
      [least, hasBody ? BACKWARD_COST : HANGING_COST + 1],
    ];
  }

  /**
   * The earlier row that decides the new row's column. A sibling starts another item of the same
   * list or another operand of the same chain. Any other starts the argument that is being broken.
   */
  #modelFor(at: Break, above: Row): { row: Row; isSibling: boolean } | undefined {
    const { open, kind, token } = at;
    const joinsItems = kind === 'comma' || kind === 'strings';
    for (let row = above; row.at && row.above; row = row.above) {
      if (row.at.kind === 'statement' || row.at.kind === 'body') return undefined;
      if (row.at.open !== open) continue;
      if (row.at.kind === kind) return { row, isSibling: true };
      if (row.at.kind === 'opener') return { row, isSibling: joinsItems };
      if (row.at.kind === 'comma') return { row, isSibling: joinsItems };
      if (row.at.rank < at.rank) return undefined;
    }
    const { top: row, first } = this;
    const { isItem, open: outer } = this.place;
    if (open !== outer.at(-1)) return undefined;
    if (isItem) return kind === 'comma' ? { row, isSibling: true } : undefined;
    if (row.indent < row.margin + LEVEL) return undefined;
    const continuesChain =
      first.kind === token.kind ||
      (kind === 'operator' && PRECEDENCE.has(first.previous?.text ?? ''));
    if (joinsItems || kind === 'clause' || continuesChain || first.previous === open)
      return { row, isSibling: true };
    return first.previous?.text === ',' ? { row, isSibling: false } : undefined;
  }
}

/** In a table's `{ a,` or the `(` around a macro's body, a line under the first item is deep enough. */
function needsNoLevel(open: Token | undefined): boolean {
  if (open?.text === '{') return true;
  const body = macroBodyAt(open);
  return open?.text === '(' && open === body?.[0] && open.pair === body.at(-1);
}

const costlier = (choices: readonly Choice[], more: number): Choice[] =>
  choices.map(([indent, cost]) => [indent, cost + more]);
