// What the lines around a statement tell of where its author meant it to stand.

import type { PirFile } from '../../languages/pir/pir-file.js';
import type { Token } from '../../languages/pir/token.js';
import { gridOf } from '../grid.js';
import type { Row } from './bodies.js';
import { isCommentLine } from './comments.js';

/** A smaller difference in indentation is a slip, not a level. */
export const SMALLEST_STEP = 2;
/** How many rows are read to tell what a deeper level is. */
export const LOOKAHEAD = 20;
const SHORTEST_LONG_BLOCK = 4;
const BLOCK_LEADERS = /^(?:goto|if|unless|push_eh|\.(?:pcc_)?(?:begin\w*|call))$/;

export interface Statement {
  readonly row: Row;
  /** Its indentation, or that of its neighbours if it alone is off. */
  readonly column: number;
  /** A deeper level may start here, as it does after a label or a jump. */
  readonly mayNest: boolean;
}

/** `rows` are the statements and labels of one body. */
export function statementsOf(file: PirFile, rows: readonly Row[], margin: number): Statement[] {
  const labels = new Map<string, number>();
  for (const { first, line } of rows) if (first.kind === 'label') labels.set(first.text, line);
  /** The line of the label that a row jumps to. */
  const targetOf = ({ code }: Row): number | undefined =>
    labels.get((file.tokens[code.end - 1] as Token).text);
  const leads = (row: Row | undefined): boolean =>
    row !== undefined && (mayLeadBlock(row) || targetOf(row) !== undefined);

  const statements: Statement[] = [];
  /** The highest line that a row from here on jumps to. */
  let loopStart = Number.POSITIVE_INFINITY;
  for (let index = rows.length - 1; index >= 0; index--) {
    const [above, row, below] = [rows[index - 1], rows[index] as Row, rows[index + 1]];
    loopStart = Math.min(loopStart, targetOf(row) ?? loopStart);
    if (row.role === 'label') continue;
    const mayNest = leads(above) || startsLongBlock(rows, index, loopStart < row.line);
    const around = commonIndent(file, above, row, below) ?? row.indent;
    const isBlock = mayNest && row.indent >= around + SMALLEST_STEP;
    // As a `goto endif` between two branches.
    const isDivider = row.indent > margin && row.indent <= around - SMALLEST_STEP && leads(row);
    const isSlip = around > margin && !isBlock && !isDivider;
    statements.push({ row, column: isSlip ? around : row.indent, mayNest });
  }
  return statements.reverse();
}

/** A label, a jump, the start of a handler or call block, or a macro, which could be any of these. */
function mayLeadBlock({ first, role, code }: Row): boolean {
  const isMacro = first.kind === 'directive' && code.argumentsFrom < code.end;
  return role === 'label' || isMacro || BLOCK_LEADERS.test(first.text);
}

/** Whether several rows from here on are indented further, and are in a loop or hold a label. */
function startsLongBlock(rows: readonly Row[], index: number, isInLoop: boolean): boolean {
  const least = (rows[index - 1]?.indent ?? 0) + SMALLEST_STEP;
  let hasLabel = false;
  let end = index;
  for (; end < index + LOOKAHEAD && (rows[end]?.indent ?? 0) >= least; end++)
    hasLabel ||= rows[end]?.role === 'label';
  return end - index >= SHORTEST_LONG_BLOCK && (isInLoop || hasLabel);
}

/** The indentation of the lines above and below a statement, if it is the same. A comment counts. */
function commonIndent(
  file: PirFile,
  above: Row | undefined,
  row: Row,
  below: Row | undefined,
): number | undefined {
  // A comment at the margin says nothing of the code around it.
  const indentAt = (line: number, neighbour: Row | undefined): number | undefined =>
    (isCommentLine(file, line) && gridOf(file.source).indent(line)) || neighbour?.indent;
  const indent = indentAt(row.line - 1, above);
  if (indent !== indentAt(row.line + 1, below)) return undefined;
  // Labels and comments alone do not show where a statement belongs.
  const isShown = [above, below].some((one) => one?.role !== 'label' && one?.indent === indent);
  return isShown ? indent : undefined;
}
