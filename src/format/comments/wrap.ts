import type { CFile } from '../../languages/c/c-file.js';
import {
  isAfterMemberNote,
  isControlFlowMarker,
  isPlain,
} from '../../languages/c/comments/kinds.js';
import {
  INLINE_COMMAND,
  isRefillable,
  LIST_MARK,
  lineKind,
} from '../../languages/c/comments/line-kinds.js';
import { type CommentLine, linesOf } from '../../languages/c/comments/lines.js';
import type { Comment } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { derived } from '../../source/derived.js';
import { allFit, refilled, rowsOf } from '../../source/fill.js';
import { type Edit, replace, spanAt } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';
import { gridOf, spaces } from '../grid.js';
import { spliceOf } from '../lines.js';

/** `Returns: ...` starts a new entry, and a URL is easier to copy from its own line. */
const STANDS_ALONE = /^[\w-]+(?: \w+)?:(?: |$)|: {2}|:\/\//;
/** Punctuation, or a line break for Doxygen. */
const ENDS_LINE = /(?:[.:;!?){}]|<br ?\/?>|\\n)$/;
/** Short code in backquotes is one word. So is `\ref name "text"`, which Doxygen reads on one line. */
const WORD = / *(?:`[^`]{1,40}`|[@\\](?:ref|subpage) \S+ "[^"]*"|[^ ])+/g;

/** With fewer columns than this beside the code, a wrapped comment is hard to read. */
export const NARROWEST_BESIDE_CODE = 36;

/** Wraps a line of prose or a list item. After code, only that of a comment of several lines. */
export function wrapComment(c: CFile, line: number, max: number): Edit[] | undefined {
  const { source } = c;
  const grid = gridOf(source);
  const endOf = (one: number): number => blankStart(source.text, source.lineEnd(one));
  const comment = spanAt(c.comments, endOf(line) - 1);
  if (!comment || !mayRefill(c, comment, line)) return undefined;
  const start = Math.max(comment.start, grid.indentation(line).end);
  const column = grid.column(line, start);
  const followsCode = column > grid.indent(line);
  if (followsCode && (!lineOf(c, comment, line + 1) || max - column < NARROWEST_BESIDE_CODE))
    return undefined;
  if (spliceOf(c, line) !== undefined || (line > 1 && spliceOf(c, line - 1) !== undefined))
    return undefined;
  const prefix = prefixFor(c, comment, line, column);
  const filling = { partsOf: unbreakableParts, prefix, width: max };
  const rows = rowsOf(source.slice({ start, end: endOf(line) }), filling, spaces(column));
  if (rows.length < 2 || !allFit(rows, max)) return undefined;
  const textOf = (next: number): string | undefined =>
    continuesSentence(c, comment, next, prefix)
      ? source.text.slice(lineOf(c, comment, next)?.start, endOf(next))
      : undefined;
  const { text, last } = refilled(rows, line, textOf, filling, max);
  return [replace({ start, end: endOf(last) }, text.trimStart())];
}

/** A comment of one line as it must be written to start in a column and fit. */
export function fitted(
  c: CFile,
  comment: Comment,
  column: number,
  max: number,
): string | undefined {
  if (column + displayWidth(comment.text) <= max) return comment.text;
  if (!mayRefill(c, comment, comment.line)) return undefined;
  const prefix = prefixFor(c, comment, comment.line, column);
  const rows = rowsOf(
    comment.text,
    { partsOf: unbreakableParts, prefix, width: max },
    spaces(column),
  );
  return allFit(rows, max) ? rows.join('\n').trimStart() : undefined;
}

const lineOf = (c: CFile, comment: Comment, line: number): CommentLine | undefined =>
  linesOf(c, comment)[line - comment.line];

/** Found once, since a long comment is asked about for each of its lines. */
const wrappableComments = derived(
  (c: CFile) => new Set(c.comments.filter((one) => isPlain(one) && !isControlFlowMarker(one))),
);

const mayRefill = (c: CFile, comment: Comment, line: number): boolean =>
  isRefillable(lineOf(c, comment, line)?.kind ?? 'blank') && wrappableComments(c).has(comment);

/** Whether a line goes on with the sentence of the line above. */
function continuesSentence(c: CFile, comment: Comment, line: number, prefix: string): boolean {
  const [above, own] = [lineOf(c, comment, line - 1), lineOf(c, comment, line)];
  if (!above || own?.kind !== 'prose' || comment.end < c.source.lineEnd(line)) return false;
  if (own.column !== displayWidth(prefix) || !/^\p{L}/u.test(own.text)) return false;
  return !ENDS_LINE.test(above.text) && !STANDS_ALONE.test(own.text);
}

/** What the lines that are split off a line start with, if that line starts in `column`. */
function prefixFor(c: CFile, comment: Comment, line: number, column: number): string {
  const own = lineOf(c, comment, line) as CommentLine;
  const below = lineOf(c, comment, line + 1);
  const opensBlock = comment.style === 'block' && line === comment.line;
  if (below?.kind === 'prose' && (opensBlock || (own.kind === 'item' && below.column > own.column)))
    return frameOf(c, below, gridOf(c.source).indent(line + 1));
  const hanging = spaces(own.kind === 'item' ? (LIST_MARK.exec(own.text)?.[0].length ?? 0) : 0);
  if (line !== comment.line) return frameOf(c, own, column) + hanging;
  const opening = c.source.slice({ start: comment.start, end: own.start });
  if (!opensBlock) return `${spaces(column)}${opening.trimEnd()} ${hanging}`;
  const model = linesOf(c, comment).find(({ text }, at) => at > 0 && text !== '');
  const hasStars = !model || frameOf(c, model, 0).includes('*');
  const width = isAfterMemberNote(comment) ? opening.length : 0;
  return spaces(column) + (hasStars ? ' * ' : '   ').padEnd(width) + hanging;
}

/** The indentation and the stars before the text on a later line of a block comment. */
function frameOf({ source }: CFile, { start }: CommentLine, indent: number): string {
  const stars = source.text.slice(source.lineStart(source.lineAt(start)), start).trimStart();
  return spaces(indent) + stars.replace(/\*$/, '* ');
}

function unbreakableParts(text: string): string[] {
  const parts: string[] = [];
  let before = '';
  for (const [part] of text.matchAll(WORD)) {
    const word = part.trimStart();
    // The first word stays with the opening of the comment, and with a bullet.
    const followsText = parts.length > 1 || /\p{L}{2}/u.test(parts[0] ?? '');
    if (parts.length === 0 || (followsText && mayBreakBetween(before, word))) parts.push(part);
    else parts[parts.length - 1] += part;
    before = word;
  }
  return parts;
}

/** A break must not make a list item, a tag or a POD command of prose, or join lines in C. */
function mayBreakBetween(left: string, right: string): boolean {
  if (/(?:\\|\?\?\/)$/.test(left) || INLINE_COMMAND.test(left)) return false;
  return !/^[=*]/.test(right) && lineKind(`${right} word`) === 'prose';
}
