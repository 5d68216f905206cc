// Breaks text into rows, for comments and POD alike.

import { displayWidth } from './width.js';

/** So that a huge paragraph is not refilled to its end for each of its long lines. */
const MOST_JOINED_LINES = 50;

export interface Filling {
  /** Splits text wherever a row may end. Each part has the spaces before it. */
  readonly partsOf: (text: string) => readonly string[];
  /** What each row but the first starts with, such as ` * `. */
  readonly prefix: string;
  /** Rows are filled to this width. A part that is wider has a row to itself. */
  readonly width: number;
}

/** `lead` is what the first row starts with. */
export function rowsOf(text: string, { partsOf, prefix, width }: Filling, lead = prefix): string[] {
  const rows: string[] = [];
  for (const part of partsOf(text)) {
    const row = rows.at(-1);
    if (row !== undefined && displayWidth(row + part) <= width) rows[rows.length - 1] = row + part;
    else rows.push((row === undefined ? lead : prefix) + part.trimStart());
  }
  return rows;
}

export const allFit = (rows: readonly string[], max: number): boolean =>
  rows.every((row) => displayWidth(row) <= max);

/**
 * Takes the rows of a wrapped line. The words that are left over join the next line, and so on down
 * while `textOf` gives a line's text. `last` is the last line that the new rows replace.
 */
export function refilled(
  wrapped: readonly string[],
  line: number,
  textOf: (line: number) => string | undefined,
  filling: Filling,
  max: number,
): { readonly text: string; readonly last: number } {
  let rows = wrapped;
  let last = line;
  for (let isOver = rows.length > 1; isOver && last < line + MOST_JOINED_LINES; last++) {
    const next = textOf(last + 1);
    if (next === undefined) break;
    const more = rowsOf(`${rows.at(-1)?.slice(filling.prefix.length)} ${next}`, filling);
    if (!allFit(more, max)) break;
    rows = [...rows.slice(0, -1), ...more];
    isOver = more.length > 1;
  }
  return { text: rows.join('\n'), last };
}
