// Lines that are out of step one after another move together, with their comments.

import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Style } from '../../source/style.js';
import { gridOf } from '../grid.js';
import { type Row, rowsOf } from './bodies.js';
import { commentsAbove, commentsBetween, isCommentLine, placeOfSlipped } from './comments.js';
import { type Moves, movesOf } from './indentation.js';
import { mayGrow } from './width.js';

export interface Run {
  /** The first line of code, or a comment that moves by itself. */
  readonly line: number;
  /** How many lines of code follow it. */
  readonly followers: number;
  /** The new indentation of each row and comment, by line. */
  readonly indents: ReadonlyMap<number, number>;
}

/** A run stays as it is if one of its lines has no room to move. */
export function misplacedRuns(file: PirFile, style: Style): Run[] {
  const moves = movesOf(file);
  const rows = rowsOf(file);
  const runs = slippedComments(file, moves);
  for (let first = 0; moves.size > 0 && first < rows.length; first++) {
    let end = first;
    while (moves.has(rows[end] as Row)) end++;
    if (end > first) runs.push(runOf(file, moves, first, end));
    first = end;
  }
  const grid = gridOf(file.source);
  return runs.filter(({ indents }) =>
    [...indents].every(([line, to]) => mayGrow(file.source, line, to - grid.indent(line), style)),
  );
}

/** `first` and `end` are indices into the file's rows. */
function runOf(file: PirFile, moves: Moves, first: number, end: number): Run {
  const all = rowsOf(file);
  const rows = all.slice(first, end);
  const indents = new Map<number, number>();
  // From the top down, so that a comment in line with two rows goes with the one below it.
  for (const [index, row] of rows.entries()) {
    const [above, below] = [all[first + index - 1], all[first + index + 1]];
    /** Whether the row takes along all comments in line with it, up to the other row. */
    const reaches = (other: Row): boolean => {
      if (isBound(row)) return false;
      if (moves.has(other)) return true;
      // A comment at the margin is in place there, unless all the code was there too.
      if (isBound(other)) return row.indent > 0 || rows.length > 1;
      return row.indent > 0 && other.indent !== row.indent;
    };
    const lines = [
      row.line,
      ...commentsAbove(file, row),
      ...(above && reaches(above) ? commentsBetween(file, above, row, row.indent) : []),
      ...(below && reaches(below) ? commentsBetween(file, row, below, row.indent) : []),
    ];
    for (const line of lines) indents.set(line, moves.get(row) as number);
  }
  return { line: (rows[0] as Row).line, followers: rows.length - 1, indents };
}

/** Only those between lines that are in place. The others are judged once those have moved. */
function slippedComments(file: PirFile, moves: Moves): Run[] {
  const runs: Run[] = [];
  const rows = rowsOf(file);
  for (let index = 1; index < rows.length; index++) {
    const above = rows[index - 1] as Row;
    const below = rows[index] as Row;
    for (let line = above.line + 1; line < below.line; line++) {
      if (!isCommentLine(file, line) || moves.has(above) || moves.has(below)) continue;
      const indent = placeOfSlipped(file, line, above, below);
      if (indent !== undefined)
        runs.push({ line, followers: 0, indents: new Map([[line, indent]]) });
    }
  }
  return runs;
}

const isBound = ({ role }: Row): boolean => role === 'opener' || role === 'closer';
