// Where a trailing comment goes when its line is too long, or is split into statements.

import type { CFile } from '../../languages/c/c-file.js';
import { isDocComment, isPlain, marksControlFlow } from '../../languages/c/comments/kinds.js';
import type { Comment, Token } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { type Edit, insert, remove, replace, type Span } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';
import { gridOf, LABEL_OUTDENT, LEVEL, spaces } from '../grid.js';
import { isLineOver, lineBreak, sharesStatementWithConstString, spliceOf } from '../lines.js';
import type { LineBreak } from '../spacing/line-breaks.js';
import { startsLabel } from '../spacing/one-liners.js';
import { commentUnder } from './stacked.js';
import { fitted, NARROWEST_BESIDE_CODE } from './wrap.js';

interface Movable {
  readonly comment: Comment;
  /** The text to remove when it moves. */
  readonly removed: Span;
}

interface MovedComment {
  readonly text: string;
  /** If set, `edits` only remove the comment, and the caller writes it at this break. */
  readonly at?: LineBreak;
  readonly edits: readonly Edit[];
}

/** The comment that ends a line, if it may move. */
function movableComment(c: CFile, line: number): Movable | undefined {
  const { text } = c.source;
  const span = c.source.lineSpan(line);
  const comment = c.commentsIn(span).at(-1);
  if (!comment || comment.end > span.end || !isLineOver(text, comment.end)) return undefined;
  if (!isPlain(comment) || commentUnder(c, comment)) return undefined;
  const end = spliceOf(c, line) === undefined ? span.end : comment.end;
  return { comment, removed: { start: blankStart(text, comment.start), end } };
}

/** Gives a trailing comment a line of its own, if the code then fits. */
export function moveOffLongLine(c: CFile, line: number, max: number): Edit[] | undefined {
  const span = c.source.lineSpan(line);
  const movable = movableComment(c, line);
  const tokens = c.tokensIn(span);
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!movable || !first || !last || !c.startsLine(first)) return undefined;
  const { comment, removed } = movable;
  const grid = gridOf(c.source);
  if (grid.column(line, removed.start) > max) return undefined;
  if (line > 1 && spliceOf(c, line - 1) !== undefined) return aboveInMacro(c, movable, first, max);
  if (spliceOf(c, line) !== undefined) return undefined;

  if (isDocComment(comment)) return keptAfterCode(c, comment, removed, max);
  if (marksControlFlow(comment)) {
    const text = first.directive
      ? undefined
      : onOwnLine(c, comment, columnBelow(c, first, last), max);
    return text === undefined ? undefined : [replace(removed, `\n${text}`)];
  }
  const text = mayPrecede(c, first, last)
    ? onOwnLine(c, comment, grid.indent(line), max)
    : undefined;
  return text === undefined ? undefined : [insert(span.start, `${text}\n`), remove(removed)];
}

/** In a macro's body, the comment's new line needs a backslash, so the comment must fit on it. */
function aboveInMacro(
  c: CFile,
  { comment, removed }: Movable,
  first: Token,
  max: number,
): Edit[] | undefined {
  if (comment.style !== 'block' || isDocComment(comment) || marksControlFlow(comment)) return;
  const text = spaces(gridOf(c.source).indent(first.line)) + comment.text;
  const width = displayWidth(text);
  if (!first.directive || first.text === '}' || width + ' \\'.length > max) return undefined;
  const above = text + lineBreak(first, 0);
  return [insert(c.source.lineStart(first.line), above), remove(removed)];
}

/** Above its line, Doxygen would give the text to another member. So it is wrapped, or goes below. */
function keptAfterCode(c: CFile, comment: Comment, span: Span, max: number): Edit[] | undefined {
  const grid = gridOf(c.source);
  const column = grid.columnOf(comment);
  const inPlace =
    max - column >= NARROWEST_BESIDE_CODE ? fitted(c, comment, column, max) : undefined;
  if (inPlace !== undefined) return [replace(comment, inPlace)];
  const below = onOwnLine(c, comment, grid.indent(comment.line) + LEVEL, max);
  return below === undefined ? undefined : [replace(span, `\n${below}`)];
}

function mayPrecede(c: CFile, first: Token, last: Token): boolean {
  // Above `}` or `#endif`, the comment would be about something else.
  if (first.directive) return /^(?:define|include)$/.test(first.directive.name);
  if (first.text === '}') return false;
  return /^[;{}:)]$/.test(last.text) || !sharesStatementWithConstString(c, first);
}

/** Where the code under a label starts, if one is next. */
function columnBelow(c: CFile, first: Token, { next }: Token): number {
  const grid = gridOf(c.source);
  const isLabel = (token: Token): boolean => /^(?:case|default)$/.test(token.text);
  const model = next && isLabel(next) ? next : first;
  return grid.indent(model.line) + (isLabel(model) ? LABEL_OUTDENT : 0);
}

function onOwnLine(c: CFile, comment: Comment, column: number, max: number): string | undefined {
  const text = fitted(c, comment, column, max);
  return text === undefined ? undefined : spaces(column) + text;
}

/**
 * A trailing comment is about its whole line, so it must not stay with the last part when the line
 * is split. It goes above `a; b;`, and to the top of a block that was on one line.
 */
export function moveOffSplitLine(c: CFile, breaks: readonly LineBreak[]): MovedComment | undefined {
  const last = breaks.at(-1);
  if (!last || last.right.directive || spliceOf(c, last.right.line) !== undefined) return undefined;
  const span = c.source.lineSpan(last.right.line);
  const movable = movableComment(c, last.right.line);
  if (!movable || c.commentsIn(span).length > 1) return undefined;
  if (marksControlFlow(movable.comment) || isDocComment(movable.comment)) return undefined;
  const { text, line } = movable.comment;
  const removal = remove(movable.removed);
  const tokens = c.tokensIn(span);
  if (last.kind === 'close' && last.right === tokens.at(-1)) {
    const top = breaks.find(({ kind, left }) => kind === 'first' && left === last.right.pair);
    return top && { text, at: top, edits: [removal] };
  }
  if (breaks.some(({ kind }) => kind !== 'statement') || !areWholeStatements(c, tokens))
    return undefined;
  if (namesOnlyLast(text, tokens, last.right)) return undefined;
  const above = insert(span.start, `${spaces(gridOf(c.source).indent(line))}${text}\n`);
  return { text, edits: [above, removal] };
}

function areWholeStatements(c: CFile, tokens: readonly Token[]): boolean {
  const [first] = tokens;
  if (!first || !c.startsLine(first) || tokens.at(-1)?.text !== ';') return false;
  const before = first.previous;
  if (before && !before.directive && !/^[;{}:]$/.test(before.text)) return false;
  return first.text !== '}' && first.text !== 'else' && !startsLabel(c, first);
}

/** Whether a comment mentions a name of the last statement, and none of the others. */
function namesOnlyLast(comment: string, tokens: readonly Token[], lastHead: Token): boolean {
  const words = new Set(comment.match(/\w{2,}/g));
  const named = tokens.filter(({ kind, text }) => kind === 'name' && words.has(text));
  return named.length > 0 && named.every(({ index }) => index >= lastHead.index);
}
