// Lines that hold only a comment, and the code that they belong with.

import type { PirFile } from '../../languages/pir/pir-file.js';
import { blankEnd } from '../../source/blanks.js';
import { derived } from '../../source/derived.js';
import { type Span, spanAt } from '../../source/span.js';
import { gridOf } from '../grid.js';
import { type Row, rowsOf } from './bodies.js';

export function isCommentLine(file: PirFile, number: number): boolean {
  const { source, comments } = file;
  if (number < 1 || number > source.lineCount) return false;
  const start = blankEnd(source.text, source.lineStart(number));
  return source.text[start] === '#' && spanAt(comments, start) !== undefined;
}

/** The comment that ends a line. */
export const commentOf = ({ source, comments }: PirFile, line: number): Span | undefined =>
  source.lineEnd(line) > source.lineStart(line)
    ? spanAt(comments, source.lineEnd(line) - 1)
    : undefined;

/** The comment lines directly above a row and in line with it, but not those that open the file. */
export function commentsAbove(file: PirFile, { line, indent }: Row): number[] {
  const grid = gridOf(file.source);
  const found: number[] = [];
  for (let above = line - 1; isCommentLine(file, above); above--) {
    if (grid.indent(above) !== indent) break;
    found.push(above);
  }
  return found.at(-1) === 1 ? [] : found;
}

/** The comment lines between two rows that stand at a column. */
export function commentsBetween(file: PirFile, above: Row, below: Row, column: number): number[] {
  const grid = gridOf(file.source);
  const found: number[] = [];
  for (let line = above.line + 1; line < below.line; line++)
    if (isCommentLine(file, line) && grid.indent(line) === column) found.push(line);
  return found;
}

/** The comment lines that continue the trailing comment of a line, in its column or further right. */
export function commentsUnder(file: PirFile, line: number): number[] {
  const grid = gridOf(file.source);
  const start = commentOf(file, line)?.start;
  const found: number[] = [];
  if (start === undefined || isCommentLine(file, line)) return found;
  const column = grid.column(line, start);
  for (let below = line + 1; isCommentLine(file, below) && grid.indent(below) >= column; below++)
    found.push(below);
  return found;
}

/** As `#    say 1`, which keeps the code in its column. */
const COMMENTED_OUT_IN_PLACE = /^#(?: {2}| ?\t)/;

/**
 * Where a comment line between two rows belongs if it has slipped: by one column, or alone to the
 * margin. A comment at any other column is there by choice.
 */
export function placeOfSlipped(
  file: PirFile,
  line: number,
  above: Row,
  below: Row,
): number | undefined {
  const { source } = file;
  const grid = gridOf(source);
  const indent = grid.indent(line);
  const columns = [below, above]
    .filter(({ role }) => role === 'statement')
    .map((row) => row.indent);
  if (indent > 0 && (indent === above.indent || indent === below.indent)) return undefined;
  if (indent > 0) return columns.find((column) => column > 0 && Math.abs(column - indent) === 1);
  const around = grid.indent(line - 1);
  const isAlone = around > 0 && around === grid.indent(line + 1) && columns.includes(around);
  const isProse = isAlone && !COMMENTED_OUT_IN_PLACE.test(source.lineText(line));
  return isProse && !favoursMargin(file) ? around : undefined;
}

/** Whether the author puts the comments between statements at the margin, more often than not. */
const favoursMargin = derived((file: PirFile): boolean => {
  const grid = gridOf(file.source);
  let lead = 0;
  for (const { role, line, indent } of rowsOf(file)) {
    if (role === 'statement' && indent > 0 && isCommentLine(file, line - 1))
      lead += grid.indent(line - 1) === 0 ? 1 : -1;
  }
  return lead > 1;
});
