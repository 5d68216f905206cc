import type { CFile } from '../../languages/c/c-file.js';
import { isPlain } from '../../languages/c/comments/kinds.js';
import { isRefillable, type LineKind, linesOf } from '../../languages/c/comments/lines.js';
import type { Comment } from '../../languages/c/token.js';
import { blankStart } from '../../source/blanks.js';
import { derived } from '../../source/derived.js';
import { type Edit, replace, spanAt } from '../../source/span.js';
import { displayWidth } from '../../source/width.js';
import { gridOf, spaces } from '../grid.js';
import { spliceOf } from '../lines.js';

/** `name:  meaning` starts an entry of a list, and a URL is easier to copy from its own line. */
const STANDS_ALONE = /: {2}|:\/\//;
const LONGEST_PARAGRAPH = 50;

/** For each line of a plain comment that has been asked about, its kind. */
const knownKinds = derived((_: CFile) => new Map<Comment, readonly LineKind[]>());

function kindOf(c: CFile, comment: Comment, line: number): LineKind {
  const known = knownKinds(c);
  if (!known.has(comment))
    known.set(comment, isPlain(comment) ? linesOf(comment).map(({ kind }) => kind) : []);
  return known.get(comment)?.[line - comment.line] ?? 'blank';
}

/** Wraps a line that holds nothing but part of a plain comment. */
export function wrapComment(c: CFile, line: number, max: number): Edit[] | undefined {
  const { source } = c;
  const grid = gridOf(source);
  const start = grid.indentation(line).end;
  const end = blankStart(source.text, source.lineEnd(line));
  const comment = spanAt(c.comments, start);
  if (!comment || comment.end < end) return undefined;
  const text = source.slice({ start, end });
  if (!isRefillable(kindOf(c, comment, line))) return undefined;
  if (spliceOf(c, line) !== undefined || (line > 1 && spliceOf(c, line - 1) !== undefined))
    return undefined;
  const prefix = prefixFor(c, comment, line);
  let wrapped = filled(text, grid.indent(line), prefix, max);
  let last = line;
  // The words that are left over join the next line of their paragraph, and so on down.
  while (
    wrapped?.includes('\n') &&
    last < line + LONGEST_PARAGRAPH &&
    continuesParagraph(c, comment, last + 1, prefix)
  ) {
    const cut = wrapped.lastIndexOf('\n') + 1 + prefix.length;
    const rest = `${wrapped.slice(cut)} ${source
      .lineText(last + 1)
      .slice(prefix.length)
      .trimEnd()}`;
    const isWhole = prefix.length + displayWidth(rest) <= max;
    const refilled = isWhole ? rest : filled(rest, prefix.length, prefix, max);
    if (refilled === undefined) break;
    wrapped = wrapped.slice(0, cut) + refilled;
    last++;
    if (isWhole) break;
  }
  const lastEnd = blankStart(source.text, source.lineEnd(last));
  return wrapped === undefined ? undefined : [replace({ start, end: lastEnd }, wrapped)];
}

/** Whether a line goes on with the sentence of the line above. */
function continuesParagraph(c: CFile, comment: Comment, line: number, prefix: string): boolean {
  const { source } = c;
  if (comment.end < source.lineEnd(line) || line > source.lineCount) return false;
  const text = source.lineText(line);
  if (!text.startsWith(prefix) || !/^[a-z]/i.test(text.slice(prefix.length))) return false;
  return (
    !/[.:;!?){}]$/.test(source.lineText(line - 1).trimEnd()) &&
    kindOf(c, comment, line) === 'prose' &&
    !STANDS_ALONE.test(text.slice(prefix.length))
  );
}

/** What a new line of the comment starts with, going by the lines that it has. */
function prefixFor(c: CFile, comment: Comment, line: number): string {
  const { source } = c;
  const grid = gridOf(source);
  const indent = grid.indent(line);
  if (comment.style === 'line') return `${spaces(indent)}// `;
  if (line !== comment.line) {
    const stars = /^\*+ +/.exec(source.lineText(line).trimStart())?.[0] ?? '';
    return spaces(indent) + stars;
  }
  const isLast = comment.end <= source.lineEnd(line);
  const hasStars = isLast || source.text[grid.indentation(line + 1).end] === '*';
  return spaces(indent) + (hasStars ? ' * ' : '   ');
}

/** Breaks text that starts in a column at its spaces. Undefined if some word does not fit. */
export function filled(
  text: string,
  column: number,
  prefix: string,
  max: number,
): string | undefined {
  // A comment's first and last words stay with its markers, and no line may start a POD command.
  const words = text.split(/(?<=[^\s\\])(?<!^(?:\/\*+|\*+|\/\/+))(?= +(?:[^\s=*]|\*(?!\/)))/);
  let result = '';
  let width = column;
  for (const word of words) {
    const wraps = result !== '' && width + displayWidth(word) > max;
    const piece = wraps ? prefix + word.trimStart() : word;
    width = (wraps ? 0 : width) + displayWidth(piece);
    if (width > max) return undefined;
    result += wraps ? `\n${piece}` : piece;
  }
  return result === text ? undefined : result;
}
