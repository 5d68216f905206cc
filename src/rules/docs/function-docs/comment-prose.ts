import { isAfterMemberNote, isPlain } from '../../../languages/c/comments/kinds.js';
import { kindsOf, type LineKind, lineKind } from '../../../languages/c/comments/line-kinds.js';
import { type TextLine, textLinesOf } from '../../../languages/c/comments/text.js';
import type { Comment } from '../../../languages/c/token.js';
import { LONGEST_HAND_WRITTEN } from '../../../source/limits.js';
import { minOf } from '../../../source/lists.js';
import type { SourceText } from '../../../source/source-text.js';

/** A licence, a note of work to do, or Doxygen's text for a file or a group. */
const NOT_A_DESCRIPTION =
  /\bCopyright\b|\bLicen[cs]ed?\b|\bSPDX-|^(?:TODO|XXX|FIXME|[@\\](?:file|(?:def|addto)group|name|page))\b/m;
const FRAMED_TITLE = /^[ \t]*[-=*#~]{3,} .* [-=*#~]{3,}[ \t]*$/m;
const BAR = /^([-=*/#~_+])\1{2,}$/;
const RIGHT_BORDER = /(?:^|\s)\*+$/;

/** Whether comments are drawn as a box or a bar, as the heading of a section is. */
export function isDecorated(comments: readonly Comment[]): boolean {
  return comments.some(({ text }) => /[-=*/#~]{8}/.test(text));
}

/** The text of comments in a row, as POD. Undefined unless it can be a function's description. */
export function descriptionIn(
  comments: readonly Comment[],
  source: SourceText,
): string | undefined {
  if (!comments.every((comment) => isPlain(comment) && !isAfterMemberNote(comment))) return;
  const written = comments.flatMap((comment) => atMargin(comment, source));
  if (written.some(({ text }) => text.length > LONGEST_HAND_WRITTEN)) return undefined;
  const lines = withoutFrame(written);
  const filled = lines.filter(({ text }) => text !== '');
  if (filled.filter(({ text }) => lineKind(text) === 'code').length * 2 > filled.length) return;
  const pod = paragraphsOf(lines).join('\n\n');
  if (!/\p{L}/u.test(pod) || NOT_A_DESCRIPTION.test(pod) || FRAMED_TITLE.test(pod)) return;
  // The POD goes into a block comment, and its text must not read as a command.
  return /\*\/|\/\*|^=/m.test(pod) ? undefined : pod;
}

/** The first line of a block follows its opening, so it is put at the margin of the others. */
function atMargin(comment: Comment, source: SourceText): TextLine[] {
  const lines = textLinesOf(source, comment);
  const [first, ...rest] = lines;
  if (!first || marginOf(rest) === Number.POSITIVE_INFINITY) return lines;
  return [{ ...first, column: marginOf(rest) }, ...rest];
}

const marginOf = (lines: readonly TextLine[]): number =>
  minOf(lines.filter(isContent).map(({ column }) => column));

const isContent = ({ text }: TextLine): boolean => text !== '' && !BAR.test(text);

/** Drops the bars above and below the text, unless they border a table, and stars on the right. */
function withoutFrame(lines: readonly TextLine[]): TextLine[] {
  const starred = lines.filter(({ text }) => RIGHT_BORDER.test(text) && /\w/.test(text));
  // The stars of a box are in line or padded, unlike those of `Takes a char *`.
  const isInLine = new Set(starred.map(({ text }) => text.length)).size < starred.length;
  const isPadded = starred.some(({ text }) => /(?: {2}|\t)\*+$/.test(text));
  const isBoxed = starred.length > 1 && (isInLine || isPadded);
  const open = lines.map((line) =>
    isBoxed ? { ...line, text: line.text.replace(RIGHT_BORDER, '').trimEnd() } : line,
  );
  const [first, last] = [open.findIndex(isContent), open.findLastIndex(isContent)];
  const hasBorder = (row: number, step: number): boolean =>
    lineKind(open[row]?.text ?? '') === 'table' && BAR.test(open[row + step]?.text ?? '');
  return open.slice(first - Number(hasBorder(first, -1)), last + 1 + Number(hasBorder(last, 1)));
}

/** A paragraph with a table, a drawing or code is indented, which makes POD show it as it is written. */
function paragraphsOf(lines: readonly TextLine[]): string[] {
  const margin = marginOf(lines);
  const kinds = kindsOf(lines);
  const paragraphs: { rows: string[]; kinds: Set<LineKind | undefined> }[] = [];
  for (const [at, { text, column }] of lines.entries()) {
    if (text === '') continue;
    if (!lines[at - 1]?.text) paragraphs.push({ rows: [], kinds: new Set() });
    paragraphs.at(-1)?.rows.push(' '.repeat(Math.max(0, column - margin)) + text);
    paragraphs.at(-1)?.kinds.add(kinds[at]);
  }
  return paragraphs.map(({ rows, kinds }) => {
    const isIndented = rows.every((row) => row.startsWith(' '));
    const keepsShape = kinds.has('table') || kinds.has('drawing') || kinds.has('code');
    return escaped(rows.map((row) => (keepsShape && !isIndented ? `    ${row}` : row)).join('\n'));
  });
}

/** In POD a capital before `<` opens a code, such as `C<n>`. An indented paragraph has none. */
function escaped(paragraph: string): string {
  if (/^\s/.test(paragraph)) return paragraph;
  return paragraph.replace(/\b[BCEFILSXZ]<[^<>\n]*>|([A-Z])</g, (code, letter?: string) =>
    letter === undefined ? code : `${letter}E<lt>`,
  );
}
