import { STATEMENT_KEYWORDS } from '../../languages/c/keywords.js';
import { braceRole, holdsCode } from '../../languages/c/recognize/braces.js';
import type { Token } from '../../languages/c/token.js';
import { isHangingOperator } from '../alignment/c/anchors.js';
import { LEVEL } from '../grid.js';
import { isPinnedString, placeContinuation } from './continuations.js';
import { type Indent, offsetFrom, type Placement, type Placer } from './placer.js';
import { hasPaddedRows } from './table-rows.js';

/** What the reader of statements does for the reader of brackets. */
export interface Statements {
  block(open: number, level: Indent): number;
  statements(from: number, to: number, level: Indent): void;
}

/** Places the lines within a statement's parentheses, initialisers and enumerations. */
export class BracketReader {
  constructor(
    private readonly placer: Placer,
    private readonly reader: Statements,
  ) {}

  /** Reads any bracket whose own line is placed, and returns the position after its closer. */
  read(open: number, level: Indent): number {
    const { run } = this.placer;
    const close = run.closer(open);
    if (run.token(open).line === run.token(close).line) return close + 1;
    if (run.text(open) === '{') this.#braces(open, close, level);
    else this.#parentheses(open, close, level);
    return close + 1;
  }

  #parentheses(open: number, close: number, level: Indent): void {
    const { placer } = this;
    const { run } = placer;
    const code = run.text(open - 1) === 'for' ? close : this.#firstStatement(open, close);
    this.#continued(open + 1, code, level, run.token(open));
    if (code < close) this.#macroBlock(code, close, level);
    if (run.startsLine(close)) placeContinuation(placer, close, level.anchor, run.token(open));
  }

  #continued(from: number, to: number, level: Indent, open: Token): void {
    const { placer } = this;
    const { run } = placer;
    for (let at = from; at < to; at = run.closer(at) > at ? this.read(at, level) : at + 1) {
      if (run.startsLine(at)) placeContinuation(placer, at, level.anchor, open);
    }
  }

  /** The start of the first macro argument that holds statements, or else the closer. */
  #firstStatement(open: number, close: number): number {
    const { run } = this.placer;
    let argument = open + 1;
    for (let at = argument; at < close; at = run.closer(at) + 1) {
      const { text, kind } = run.token(at);
      if (text === ',') argument = at + 1;
      else if (text === ';' || (kind === 'keyword' && STATEMENT_KEYWORDS.has(text)))
        return argument;
      else if (
        text === '{' &&
        at === argument &&
        holdsCode(braceRole(this.placer.c, run.token(at)))
      )
        return argument;
    }
    return close;
  }

  #macroBlock(from: number, to: number, level: Indent): void {
    const { placer, reader } = this;
    const { run } = placer;
    if (run.startsLine(from)) {
      const offsets = run.text(from) === '{' ? [LEVEL, 0, 2 * LEVEL] : [LEVEL, 2 * LEVEL];
      reader.statements(from, to, placer.choose(from, level, offsets));
    } else if (run.opens(from, '{') && run.closer(from) === to - 1) {
      reader.block(from, level);
    } else {
      for (let at = from; at < to; at++) if (run.startsLine(at)) placer.follow(at, level.anchor);
    }
  }

  #braces(open: number, close: number, outer: Indent): void {
    const { placer } = this;
    const { run, current } = placer;
    // A list that opens on a continued line is indented from that line if its `}` stands under it.
    const isSetFromOwnLine =
      current?.token.line === run.token(open).line &&
      (current.token.text === '{' ||
        (current.role === 'continuation' &&
          run.startsLine(close) &&
          placer.indentAt(close) === current.actual));
    const level = isSetFromOwnLine ? { column: current.expected, anchor: current } : outer;
    const isHanging = run.startsLine(open + 1);
    if (isHanging) this.#items(open, close, level);
    else this.#continued(open + 1, close, level, run.token(open));
    if (!run.startsLine(close)) return;
    const isUnderOpener = placer.indentAt(close) === placer.grid.columnOf(run.token(open));
    if (isUnderOpener && !isHanging) placer.follow(close, current);
    else placer.place(close, 'close', level);
  }

  /** The items of a list whose `{` ends its line. */
  #items(open: number, close: number, outer: Indent): void {
    const { placer } = this;
    const { run } = placer;
    const inner = offsetFrom(outer, LEVEL);
    let item = inner;
    let model: Placement | undefined;
    const isPadded = hasPaddedRows(placer, open, close);
    for (let at = open + 1; at < close; at = run.closer(at) > at ? this.read(at, item) : at + 1) {
      if (!run.startsLine(at)) continue;
      if (isPinnedString(run.token(at)) || !this.#startsItem(at, item)) {
        placeContinuation(placer, at, item.anchor, undefined);
      } else if (isPadded && placer.indentAt(at) >= (outer.anchor?.actual ?? 0) + LEVEL) {
        placer.follow(at, outer.anchor);
      } else if (this.#isHandPlaced(at, outer, model)) {
        placer.follow(at, model ?? outer.anchor);
        item = { column: placer.current?.expected ?? inner.column, anchor: placer.current };
      } else {
        item = placer.place(at, 'item', inner);
        model = item.anchor;
      }
    }
  }

  /** Macros and strings may follow each other with no comma. */
  #startsItem(at: number, item: Indent): boolean {
    const { run } = this.placer;
    const before = run.token(at - 1);
    if (before.text === ',' || before.text === '{' || run.text(at) === ',') return true;
    if (isHangingOperator(before) || isHangingOperator(run.token(at))) return false;
    return this.placer.indentAt(at) < (item.anchor?.actual ?? 0) + LEVEL;
  }

  /** Whether an item keeps its column: a right-aligned number, a leading comma, or half a row. */
  #isHandPlaced(at: number, outer: Indent, model: Placement | undefined): boolean {
    const { placer } = this;
    const { kind, text, next } = placer.run.token(at);
    const actual = placer.indentAt(at);
    const offset = actual - (outer.anchor?.actual ?? 0);
    if (text === ',')
      return offset > 0 || (!!next && placer.grid.columnOf(next) <= (model?.actual ?? 0));
    if (actual === outer.column + LEVEL) return false;
    if (kind === 'number' || text === '-') return offset > LEVEL && offset < 2 * LEVEL;
    const isNewRow = text === '{' && model?.token.text === '{';
    return !!model && !isNewRow && actual >= model.actual + LEVEL && offset >= 2 * LEVEL;
  }
}
