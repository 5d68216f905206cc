import type { CFile } from '../../../languages/c/c-file.js';
import type { Token } from '../../../languages/c/token.js';
import { blankEnd, blankStart, lineEnd } from '../../../source/blanks.js';
import { type Edit, insert, remove, replace, type Span, spanAt } from '../../../source/span.js';

const INDENT = '    ';

/** Puts `ASSERT_ARGS(name)` on a line of its own after a function's brace. */
export function insertion(brace: Token, name: string, { comments, source }: CFile): Edit {
  const { text } = source;
  const lineStart = source.lineStart(brace.line);
  const margin = text.slice(lineStart, blankEnd(text, lineStart));
  const line = `\n${margin}${INDENT}ASSERT_ARGS(${name})`;
  const next = blankEnd(text, brace.end);
  const comment = spanAt(comments, next);
  const end = comment ? blankEnd(text, comment.end) : next;
  if (end === lineEnd(text, next)) return insert(end, line);
  const restIndent = margin + (text[next] === '}' ? '' : INDENT);
  return replace({ start: brace.end, end: next }, `${line}\n${restIndent}`);
}

/** Removes some code, and its lines too if it has them to itself. Comments within it stay. */
export function removal(span: Span, c: CFile): Edit {
  const comments = c
    .commentsIn(span)
    .map(({ style, text }) => text + (style === 'line' ? '\n' : ''));
  if (comments.length > 0) return replace(span, comments.join(' '));
  const { text } = c.source;
  const start = blankStart(text, span.start);
  const end = blankEnd(text, span.end);
  const startsLine = start === 0 || text[start - 1] === '\n';
  if (startsLine && text[end] === '\n') return remove({ start, end: end + 1 });
  return remove(startsLine ? { start: span.start, end } : { start, end: span.end });
}
