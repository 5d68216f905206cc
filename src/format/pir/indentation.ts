// Finds the lines of PIR that are out of step with their own sub, macro or file.

import type { PirFile } from '../../languages/pir/pir-file.js';
import { gridOf } from '../grid.js';
import { type Body, bodiesOf, type Row } from './bodies.js';
import { habitsOf, isOneOff, STANDARD } from './habits.js';
import { labelColumns } from './labels.js';
import { bestLevels, levelsFrom } from './levels.js';
import { type Statement, statementsOf } from './statements.js';

/** The rows that must move, each with its new indentation. */
export type Moves = ReadonlyMap<Row, number>;

export function movesOf(file: PirFile): Moves {
  const planner = new Planner(file);
  for (const body of bodiesOf(file)) planner.place(body);
  return planner.moves;
}

class Planner {
  readonly moves = new Map<Row, number>();

  constructor(private readonly file: PirFile) {}

  /** The bodies around this one must be placed first. */
  place(body: Body): void {
    if (!body.isArgument && !body.outer) this.#placeBounds(body);
    const margin = this.#marginOf(body);
    const shift = body.isArgument ? this.#shiftOf(body) : 0;
    if (shift !== 0) {
      // What is out of step inside the arguments is found once they have moved.
      for (const row of body.rows) this.#move(row, Math.max(1, row.indent + shift));
    } else if (!isInStep(body, margin)) this.#placeRows(body, margin);
  }

  #move(row: Row, indent: number): void {
    if (indent !== row.indent) this.moves.set(row, indent);
  }

  #indentOf(row: Row): number {
    return this.moves.get(row) ?? row.indent;
  }

  /** A `.sub` and its `.end` stand in one column. If they differ, the other subs show which. */
  #placeBounds({ opener, closer }: Body): void {
    if (!opener || !closer || opener.indent === closer.indent) return;
    const usual = habitsOf(this.file).bounds;
    const isCloserRight = Math.abs(closer.indent - usual) < Math.abs(opener.indent - usual);
    if (isCloserRight) this.#move(opener, closer.indent);
    else this.#move(closer, opener.indent);
  }

  /** The column of the outermost `.sub` or `.macro`. It is not 0 in an example in POD. */
  #marginOf(body: Body): number {
    const { opener, isArgument } = body.outermost ?? body;
    return opener && !isArgument ? this.#indentOf(opener) : 0;
  }

  /** A macro's arguments move with its first line, unless that line is only going back to them. */
  #shiftOf({ opener, closer }: Body): number {
    if (!opener || !closer) return 0;
    const indent = this.#indentOf(opener);
    const goesAway = Math.abs(closer.indent - opener.indent) < Math.abs(closer.indent - indent);
    return goesAway ? indent - opener.indent : 0;
  }

  #placeRows(body: Body, margin: number): void {
    const { file } = this;
    const judged = body.rows.filter((row) => isJudged(row, body, margin));
    const followers = new Map<Row, Row>();
    for (const [index, row] of judged.entries()) {
      const above = judged[index - 1];
      if (above && isUnderItsName(file, row, above)) followers.set(row, above);
    }
    const rows = judged.filter((row) => !followers.has(row));
    const statements = statementsOf(file, rows, margin);
    if (statements.length === 0) return;
    const columns =
      this.#columnsOf(body, rows, statements, margin) ?? standardColumns(body, margin);
    for (const [row, above] of followers)
      columns.set(row, row.indent + (columns.get(above) ?? above.indent) - above.indent);
    for (const [row, column] of columns) this.#move(row, column);
  }

  /** Undefined if the body has no indentation to go by. */
  #columnsOf(
    { isArgument, opener }: Body,
    rows: readonly Row[],
    statements: readonly Statement[],
    margin: number,
  ): Map<Row, number> | undefined {
    const habits = habitsOf(this.file);
    const start = isArgument && opener ? this.#indentOf(opener) : margin;
    const usual = start + habits.statements;
    const own = bestLevels(statements, margin, usual);
    if (!own) return undefined;
    const isOff = usual > start && isOneOff(own.base - start, habits.statements);
    const levels = isOff ? levelsFrom(usual, statements, margin) : own;
    // A label that is in line with the outermost statements stays so.
    const inLine = rows.filter(({ role, indent }) => role === 'label' && indent === own.base);
    return new Map([
      ...inLine.map((row) => [row, levels.base] as const),
      ...levels.columns,
      ...labelColumns(rows, levels, start, habits.labels),
    ]);
  }
}

function standardColumns({ rows, opener, isArgument }: Body, margin: number): Map<Row, number> {
  const columns = new Map<Row, number>();
  for (const row of isArgument ? [] : rows) {
    if (row.role === 'label') columns.set(row, margin + STANDARD.labels);
    else if (row.role === 'statement' || (row.role === 'heading' && opener))
      columns.set(row, margin + STANDARD.statements);
  }
  return columns;
}

/** Most bodies have one even column for statements and one for labels, and need no closer look. */
function isInStep(body: Body, margin: number): boolean {
  let statements: number | undefined;
  let labels: number | undefined;
  for (const row of body.rows) {
    if (!isJudged(row, body, margin)) continue;
    if (row.role === 'label') labels ??= row.indent;
    else statements ??= row.indent;
    const column = row.role === 'label' ? labels : statements;
    if (row.indent !== column || (column - margin) % 2 !== 0) return false;
  }
  return statements === undefined || statements > margin;
}

function isJudged({ role, indent }: Row, { opener }: Body, margin: number): boolean {
  if (role === 'heading') return opener !== undefined && indent > margin;
  return role === 'statement' || role === 'label';
}

/**
 * Some authors give a variable its first value under its name:
 *
 *     .local int count
 *                count = 0
 */
function isUnderItsName({ source, tokens }: PirFile, row: Row, above: Row | undefined): boolean {
  if (above?.first.text !== '.local' || row.indent <= above.indent) return false;
  const name = tokens
    .slice(above.code.first, above.code.end)
    .find(({ text }) => text === row.first.text);
  return name !== undefined && gridOf(source).column(above.line, name.start) === row.indent;
}
