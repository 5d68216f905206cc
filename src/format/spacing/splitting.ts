import type { CFile } from '../../languages/c/c-file.js';
import { isAfterMemberNote } from '../../languages/c/comments/kinds.js';
import { isOnHashLine, macroBodyAt } from '../../languages/c/directives.js';
import { bracketAround } from '../../languages/c/recognize/enclosing.js';
import { statementStart } from '../../languages/c/recognize/statements.js';
import { type Token, tokenAfter } from '../../languages/c/token.js';
import { blankEnd, blankStart } from '../../source/blanks.js';
import { append } from '../../source/lists.js';
import { between, type Edit, replace } from '../../source/span.js';
import { moveOffSplitLine } from '../comments/trailing.js';
import { followerEdits } from '../followers.js';
import { gridOf, LABEL_OUTDENT, LEVEL, spaces } from '../grid.js';
import { lineBreak } from '../lines.js';
import type { LineBreak } from './line-breaks.js';
import { startsLabel } from './one-liners.js';

/** A line that a break starts. */
interface NewLine {
  readonly first: Token;
  readonly column: number;
}

/** Makes all the breaks of one line, and indents each new line for the block that it is in. */
export function splitLine(c: CFile, breaks: readonly LineBreak[]): Edit[] {
  const grid = gridOf(c.source);
  const edits: Edit[] = [];
  /** For each `{` of the line, the indentation of the row that it ends up on. */
  const braces = new Map<Token, number>();
  let row: NewLine | undefined;
  const opening = breaks.find(({ kind }) => kind === 'first');
  const body = opening && openedBody(c, opening.left);
  if (body) append(edits, movedBody(c, body));
  const comment = moveOffSplitLine(c, breaks);
  for (const gap of breaks) {
    const { left, right } = gap;
    const above = row?.column ?? headColumn(c, left);
    if (left.text === '{') braces.set(left, above);
    row = { first: right, column: Math.max(0, columnAfter(c, gap, above, braces)) };
    const start = lineBreak(right, row.column);
    const text = comment?.at === gap ? start + comment.text + start : start;
    for (const blank of gapsToBreak(c, gap)) edits.push(replace(blank, text));
  }
  if (!row) return edits;
  const shift = row.column - grid.columnOf(row.first);
  return [...edits, ...(comment?.edits ?? []), ...followerEdits(c, row.first, () => shift)];
}

/**
 * When `#define A do { a; b;` is split at its `{`, the body moves to a line of its own, at a whole
 * level. This gives that line, if `open` is such a brace.
 */
function openedBody(c: CFile, open: Token): NewLine | undefined {
  const first = macroBodyAt(open)?.[0];
  if (first?.line !== open.line || open.next?.line !== open.line || bracketAround(c, open))
    return undefined;
  if (open.text !== '{' || (first !== open && first.next !== open)) return undefined;
  const given = c.startsLine(first) ? gridOf(c.source).columnOf(first) : 0;
  return { first, column: Math.max(1, Math.ceil(given / LEVEL)) * LEVEL };
}

function movedBody(c: CFile, { first, column }: NewLine): Edit[] {
  const gap = { start: blankStart(c.source.text, first.start), end: first.start };
  const text = c.startsLine(first) ? spaces(column) : lineBreak(first, column);
  return c.source.slice(gap) === text ? [] : [replace(gap, text)];
}

function columnAfter(
  c: CFile,
  { kind, right }: LineBreak,
  above: number,
  braces: ReadonlyMap<Token, number>,
): number {
  if (kind === 'open' || kind === 'heading') return 0;
  if (kind === 'body') return above + LEVEL;
  const open = kind === 'close' ? right.pair : bracketAround(c, right);
  if (!open) return marginOf(c, right);
  const outer = braces.get(open) ?? headColumn(c, open);
  const first = tokenAfter(open);
  // A `{` on the line of `#define` has no column, so its `}` goes by the code between them.
  const code = isOnHashLine(open) && first ? codeColumn(c, first) : undefined;
  if (kind === 'close') return code === undefined ? outer : code - LEVEL;
  // After `case 1: {`, the code stands where it would without the braces.
  const step = open.previous?.text === ':' && !c.startsLine(open) ? LABEL_OUTDENT : LEVEL;
  const inner = open.text === '{' && first ? (codeColumn(c, first) ?? outer + step) : above;
  return startsLabel(c, right) ? inner - LABEL_OUTDENT : inner;
}

/** Where statements stand beside a token that starts its line. */
function codeColumn(c: CFile, token: Token): number | undefined {
  if (!c.startsLine(token)) return undefined;
  return gridOf(c.source).columnOf(token) + (startsLabel(c, token) ? LABEL_OUTDENT : 0);
}

/** Where statements that are in no block stand. */
function marginOf(c: CFile, token: Token): number {
  const first = macroBodyAt(token)?.[0];
  return first ? (codeColumn(c, first) ?? LEVEL) : 0;
}

/** The indentation of the line on which a token's statement starts. */
function headColumn(c: CFile, token: Token): number {
  const body = openedBody(c, token);
  if (body) return body.column;
  const before = token.text === '{' && !c.startsLine(token) ? token.previous : undefined;
  const head =
    before?.text === ')' ? (before.pair ?? token) : before ? statementStart(token).head : token;
  return isOnHashLine(head) ? 0 : gridOf(c.source).indent(head.line);
}

/**
 * A comment between two statements gets a line of its own, above the second. One that ends a
 * block or a branch, has several lines, or documents what precedes it, stays after the first.
 */
function gapsToBreak(c: CFile, { kind, left, right }: LineBreak): { start: number; end: number }[] {
  const { text } = c.source;
  const last = { start: blankStart(text, right.start), end: right.start };
  const comments = c.commentsIn(between(left, right));
  const isLast = kind === 'close' || kind === 'open' || right.text === 'else';
  if ((isLast && comments.length === 1) || left.line !== right.line) return [last];
  const keepsFirst = comments[0] && isAfterMemberNote(comments[0]);
  return (keepsFirst ? comments : [left, ...comments]).map(({ end }) => ({
    start: end,
    end: blankEnd(text, end),
  }));
}
