import { blankEnd } from '../source/blanks.js';
import { derived } from '../source/derived.js';
import type { SourceText } from '../source/source-text.js';
import { type Edit, insert, remove, replace, type Span } from '../source/span.js';
import { characterWidth, hasPlainWidth } from '../source/width.js';
import { tabStopOf } from './tab-stop.js';

/** Columns per level of indentation. */
export const LEVEL = 4;
export const LABEL_OUTDENT = 2;

export const spaces = (count: number): string => ' '.repeat(Math.max(0, count));

/** A text as it looks on screen. Columns start at 0. */
export class Grid {
  readonly #isPlain: boolean;
  /** For each offset within a line that holds tabs or wide characters, its column. */
  readonly #columns = new Map<number, Uint32Array | undefined>();
  #tabStop: number | undefined;

  constructor(readonly source: SourceText) {
    this.#isPlain = hasPlainWidth(source.text);
  }

  get tabStop(): number {
    this.#tabStop ??= tabStopOf(this.source);
    return this.#tabStop;
  }

  column(line: number, offset: number): number {
    const place = offset - this.source.lineStart(line);
    return this.#isPlain ? place : (this.#columnsOf(line)?.[place] ?? place);
  }

  /** Of a token or comment. */
  columnOf({ line, start }: { line: number; start: number }): number {
    return this.column(line, start);
  }

  width(line: number): number {
    return this.column(line, this.source.lineEnd(line));
  }

  indentation(line: number): Span {
    const start = this.source.lineStart(line);
    return { start, end: blankEnd(this.source.text, start) };
  }

  indent(line: number): number {
    return this.column(line, blankEnd(this.source.text, this.source.lineStart(line)));
  }

  /**
   * Moves a line sideways. A fix of its level edits the left end of the indentation, and a move
   * that keeps it lined up edits the right end. So the two edits do not overlap, and add up.
   */
  shift(line: number, by: number, end: 'left' | 'right' = 'left'): Edit {
    const span = this.indentation(line);
    const indent = this.indent(line);
    if (indent + by <= 0 || this.source.slice(span).includes('\t')) {
      return replace(span, spaces(indent + by));
    }
    const removed = Math.max(0, -by);
    const start = end === 'left' ? span.start : Math.max(span.start, span.end - 1 - removed);
    return by < 0 ? remove({ start, end: start + removed }) : insert(start, spaces(by));
  }

  #columnsOf(line: number): Uint32Array | undefined {
    if (!this.#columns.has(line))
      this.#columns.set(line, this.#measure(this.source.lineText(line)));
    return this.#columns.get(line);
  }

  #measure(text: string): Uint32Array | undefined {
    if (hasPlainWidth(text)) return undefined;
    const columns = new Uint32Array(text.length + 1);
    let [offset, column] = [0, 0];
    for (const character of text) {
      column += characterWidth(character, column, this.tabStop);
      for (let units = character.length; units > 0; units--) columns[++offset] = column;
    }
    return columns;
  }
}

export const gridOf = derived((source: SourceText) => new Grid(source));
