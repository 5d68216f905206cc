import type { CFile } from '../../../../languages/c/c-file.js';
import type { Token } from '../../../../languages/c/token.js';
import { type Edit, replace, spanAt } from '../../../../source/span.js';
import { followerEdits } from '../followers.js';
import { blankEnd, blankStart, type Grid, gridOf, LEVEL, spaces } from '../grid.js';
import { lineBreak, maySplitLine, sharesStatementWithConstString, spliceOf } from '../lines.js';
import { isSurelyC } from '../surely-c.js';
import { type Break, breaksAmong, surroundingsOf } from './breaks.js';

/** What each new line costs, so that a few worse breaks beat many good ones. */
const LINE_COST = 20;
/** What a hanging line costs more than one aligned with its bracket. */
const HANGING_COST = 6;
const LABEL_OUTDENT = 2;

/** One line of the result, and through `above` all those before it. */
interface Row {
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

/** Breaks a line of code so that every part fits, or else not at all. */
export function wrapCode(c: CFile, line: number, max: number): Edit[] | undefined {
  const span = c.source.lineSpan(line);
  const tokens = c.tokensIn(span);
  const [first] = tokens;
  if (!first || !isSurelyC(c, first) || !maySplitLine(c, first)) return undefined;
  if (tokens.some((token) => token.end > span.end || spanAt(c.foreign, token.start - 1)))
    return undefined;
  if (
    tokens.some(
      (token) =>
        (token === first || token.previous?.text === ';') &&
        sharesStatementWithConstString(c, token),
    )
  )
    return undefined;
  const wrapper = new Wrapper(c, first, max);
  const last = wrapper.cheapest(tokens);
  return last && wrapper.edits(last);
}

class Wrapper {
  readonly #grid: Grid;
  readonly #line: number;
  /** Where the line's text ends, a joining backslash left out. */
  readonly #end: number;
  readonly #splice: number | undefined;

  constructor(
    private readonly c: CFile,
    private readonly first: Token,
    private readonly max: number,
  ) {
    this.#grid = gridOf(c.source);
    this.#line = first.line;
    this.#splice = spliceOf(c, first.line);
    this.#end = blankStart(c.source.text, this.#splice ?? c.source.lineEnd(first.line));
  }

  /** The last row of the cheapest layout. Each break keeps its best aligned and hanging rows. */
  cheapest(tokens: readonly Token[]): Row | undefined {
    const { head, open } = surroundingsOf(this.first);
    const start = this.#grid.indentation(this.#line).end;
    const indent = this.#grid.indent(this.#line);
    const isOwnMargin =
      (open.length === 0 && this.first.previous?.text === ',') ||
      (head.directive && open.length === 0);
    const margin = isOwnMargin ? indent : Math.min(indent, this.#grid.indent(head.line));
    let rows: Row[] = [{ at: undefined, above: undefined, start, indent, margin, cost: 0 }];
    const backslash = this.first.directive ? 2 : 0;
    for (const at of breaksAmong(this.c, tokens, open)) {
      const { text } = this.c.source;
      const gapStart = this.#gapStart(at);
      rows = rows.filter((row) => this.#columnIn(row, gapStart) + backslash <= this.max);
      const best = new Map<number, Row>();
      for (const above of rows) {
        for (const row of this.#rowsAt(at, blankEnd(text, gapStart), above)) {
          if (row.cost <= (best.get(row.indent)?.cost ?? row.cost)) best.set(row.indent, row);
        }
      }
      rows.push(...[...best.values()].sort((a, b) => a.cost - b.cost).slice(0, 3));
    }
    const tail = this.#splice === undefined ? 0 : 2;
    return rows
      .filter((row) => row.above && this.#columnIn(row, this.#end) + tail <= this.max)
      .reduce<Row | undefined>(
        (best, row) => (best && best.cost < row.cost ? best : row),
        undefined,
      );
  }

  edits(last: Row): Edit[] {
    const { c, first, max } = this;
    const edits: Edit[] = [];
    for (let row = last; row.at && row.above; row = row.above) {
      const start = this.#gapStart(row.at);
      const ending = lineBreak(c, first, this.#columnIn(row.above, start), max);
      edits.unshift(replace({ start, end: row.start }, ending + spaces(row.indent)));
    }
    if (this.#splice !== undefined) {
      const ending = lineBreak(c, first, this.#columnIn(last, this.#end), max);
      edits.push(
        replace({ start: this.#end, end: this.#splice }, ending.replace(/\\?\n/, '') || ' '),
      );
    }
    const shiftOf = ({ start }: Token): number =>
      this.#columnIn(rowOf(last, start), start) - this.#grid.column(this.#line, start);
    return [...edits, ...followerEdits(c, first, shiftOf)];
  }

  /** A comment before the token goes down with it, unless it ends a statement. */
  #gapStart({ token, kind }: Break): number {
    const afterCode = token.previous?.end ?? token.start;
    return kind === 'comma' || kind === 'opener'
      ? afterCode
      : blankStart(this.c.source.text, token.start);
  }

  #columnIn(row: Row, offset: number): number {
    const grid = this.#grid;
    return row.indent + grid.column(this.#line, offset) - grid.column(this.#line, row.start);
  }

  /** The ways to start a row at a break. */
  #rowsAt(at: Break, start: number, above: Row): Row[] {
    const { open, kind } = at;
    const cost = above.cost + LINE_COST + at.cost;
    const row = (indent: number, extra: number, margin = above.margin): Row => ({
      at,
      above,
      start,
      indent,
      margin,
      cost: cost + extra,
    });
    const inner =
      open?.line === this.#line && open.next
        ? this.#columnIn(rowOf(above, open.next.start), open.next.start)
        : undefined;
    if (kind === 'statement') {
      const indent =
        open?.text === '{' && inner !== undefined
          ? above.margin + LEVEL
          : statementColumn(above, this.first);
      return [row(indent, 0, open?.text === '{' && inner !== undefined ? above.margin : indent)];
    }
    if (kind === 'body') {
      const indent = above.margin + (at.token.previous?.text === ':' ? LABEL_OUTDENT : LEVEL);
      return [row(indent, 0, indent)];
    }
    const least = above.margin + LEVEL;
    const isContinued = above.indent >= least;
    // A row of a table, or of arguments that began above, goes on in the same column.
    const continuesList =
      inner === undefined && (kind === 'comma' || kind === 'strings' || kind === 'operator');
    if (
      continuesList &&
      isContinued &&
      (kind !== 'operator' ||
        above.at?.kind === kind ||
        this.first.kind === 'punct' ||
        this.first.previous?.text === '(')
    )
      return [row(above.indent, 0)];
    if (kind === 'comma' && !open && this.#isListItem()) return [row(above.indent, 0)];

    const isSibling =
      above.at !== undefined &&
      above.at.open === open &&
      (above.at.kind === kind || above.at.kind === 'opener');
    if (isSibling)
      return [row(above.indent, above.at?.kind === 'opener' || above.indent === inner ? 0 : 1)];
    const base =
      open && inner !== undefined
        ? Math.max(above.margin, rowOf(above, open.start).indent)
        : Math.max(above.margin, above.indent);
    const hanging = isContinued
      ? [row(base + LEVEL, HANGING_COST), row(least, HANGING_COST * 3)]
      : [row(least + LEVEL, HANGING_COST), row(least, HANGING_COST + 1)];
    // The author's own continuation lines show how the bracket is to be laid out.
    const below = (open?.pair?.line ?? 0) > this.#line ? this.#grid.indent(this.#line + 1) : 0;
    if (below >= least && below <= least + LEVEL && below !== inner)
      hanging.unshift(row(below, -1));
    const canAlign = inner !== undefined && kind !== 'opener' && inner >= least;
    return canAlign ? [row(inner, 0), ...hanging.filter(({ indent }) => indent < inner)] : hanging;
  }

  /** Whether the line starts an item of an initialiser or enumeration whose `{` ended its line. */
  #isListItem(): boolean {
    const { head } = surroundingsOf(this.first);
    const brace = head.previous;
    const opensList =
      brace?.text === '{' &&
      brace.pair?.previous?.text !== ';' &&
      brace.pair?.next?.text !== undefined &&
      /^[;,}]$|^\w/.test(brace.pair.next.text) &&
      brace.previous?.text !== ')';
    return opensList || (brace?.text === '}' && head.text === ',');
  }
}

function rowOf(last: Row, offset: number): Row {
  let row = last;
  while (row.above && row.start > offset) row = row.above;
  return row;
}

/** The column of the statements on the line, which a body broken off before does not change. */
function statementColumn(last: Row, first: Token): number {
  const top = rowOf(last, 0);
  if (first.directive?.tokens[0] === first) return LEVEL;
  return top.margin + (first.text === 'case' || first.text === 'default' ? LABEL_OUTDENT : 0);
}
