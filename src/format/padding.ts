import type { CFile } from '../languages/c/c-file.js';
import { blankStart } from '../source/blanks.js';
import { type Edit, replace, type Span, spanAt } from '../source/span.js';
import { gridOf, spaces } from './grid.js';
import { spliceOf } from './lines.js';

export const growth = ({ start, end, text }: Edit): number => text.length - (end - start);

/** Adds edits that take up the change of width in the padding before each aligned column. */
export function withPaddingAdjusted(c: CFile, line: number, own: readonly Edit[]): Edit[] {
  const { source } = c;
  const from = own[0]?.end ?? source.lineEnd(line);
  const edits = [...own];
  let absorbed = 0;
  for (const { index, 0: gap } of source.text.slice(from, source.lineEnd(line)).matchAll(/ +/g)) {
    const span = { start: from + index, end: from + index + gap.length };
    const excess = own.reduce(
      (sum, edit) => (edit.end < span.start ? sum + growth(edit) : sum),
      -absorbed,
    );
    if (excess === 0 || gap.length - excess < 1 || !isPadding(c, line, span)) continue;
    if (own.some((edit) => edit.start <= span.end && span.start <= edit.end)) continue;
    edits.push(replace(span, spaces(gap.length - excess)));
    absorbed += excess;
  }
  return edits.sort((a, b) => a.start - b.start);
}

/** Whether a gap between tokens ends in a column that a line nearby is padded to as well. */
function isPadding(c: CFile, line: number, gap: Span): boolean {
  const { source } = c;
  if (gap.end === source.lineEnd(line)) return false;
  if (spanAt(c.tokens, gap.start) || spanAt(c.comments, gap.start)) return false;
  const grid = gridOf(source);
  const column = grid.column(line, gap.end);
  const isWide = gap.end - gap.start > 1;
  const sign = source.text.charAt(gap.end);
  return [line - 1, line + 1, line - 2, line + 2].some((other) => {
    const at = source.lineStart(other) + column;
    if (other < 1 || at >= source.lineEnd(other) || at <= grid.indentation(other).end) return false;
    if (source.text[at - 1] !== ' ' || source.text[at] === ' ') return false;
    return isWide || (source.text[at] === sign && source.text[at - 2] === ' ');
  });
}

/** The white space before the backslash or comment that ends a line of code. */
export function lastGapOf(c: CFile, line: number): Span | undefined {
  const { source } = c;
  const remark = c.commentsIn(source.lineSpan(line)).at(-1);
  const end =
    spliceOf(c, line) ?? (remark && remark.end >= source.lineEnd(line) ? remark.start : undefined);
  if (end === undefined) return undefined;
  const start = blankStart(source.text, end);
  const isInside = [c.tokens, c.comments, c.foreign].some((spans) => spanAt<Span>(spans, start));
  return isInside ? undefined : { start, end };
}

/** Keeps a padded backslash or comment in its column while the code before it moves. */
export function keepLastColumn(c: CFile, line: number, shift: number): Edit[] {
  const gap = lastGapOf(c, line);
  if (!gap || gap.start === c.source.lineStart(line) || !isPadding(c, line, gap)) return [];
  const width = gap.end - gap.start - shift;
  return width >= 1 && !c.source.slice(gap).includes('\t') ? [replace(gap, spaces(width))] : [];
}
