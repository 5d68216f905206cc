import { isPlain } from '../../../languages/c/comments/kinds.js';
import { lineKind, linesOf } from '../../../languages/c/comments/lines.js';
import type { Comment } from '../../../languages/c/token.js';

/** A licence, a POD command or a note of work to do. */
const NOT_A_DESCRIPTION = /\bCopyright\b|\bLicen[cs]ed?\b|^=|^(?:TODO|XXX|FIXME)\b/m;
const FRAMED_TITLE = /^[ \t]*[-=*#~]{3,} .* [-=*#~]{3,}[ \t]*$/m;

/** A line this long is generated data, and the patterns here would be slow on it. */
const isData = (line: string): boolean => line.length > 1000;

/** Whether comments are drawn as a box or a bar, as the heading of a section is. */
export function isDecorated(comments: readonly Comment[]): boolean {
  return comments.some(({ text }) => /[-=*/#~]{8}/.test(text));
}

/** The words of comments in a row, as POD. Undefined unless they can be a function's description. */
export function proseOf(comments: readonly Comment[]): string | undefined {
  if (!comments.every(isPlain)) return undefined;
  if (comments.some(({ text }) => text.split('\n').some(isData))) return undefined;
  const lines = withoutMargin(
    comments.flatMap(bareLines).filter((line) => lineKind(line) !== 'drawing'),
  );
  const text = lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  const filled = lines.filter((line) => line !== '');
  const isCode = filled.filter((line) => lineKind(line) === 'code').length * 2 > filled.length;
  if (!/[\p{L}]/u.test(text) || isCode || NOT_A_DESCRIPTION.test(text)) return undefined;
  // The POD goes into a block comment, which cannot hold `/*` or `*/`.
  if (FRAMED_TITLE.test(text) || /\*\/|\/\*/.test(text)) return undefined;
  return text.split('\n\n').map(escaped).join('\n\n');
}

/** The first line of a block comment follows its `/*`, so its indentation means nothing. */
function bareLines(comment: Comment): string[] {
  const lines = linesOf(comment).map(({ text }) => text);
  if (comment.style !== 'block') return lines;
  const [first = '', ...rest] = lines;
  return [first.trim(), ...withoutMargin(rest)];
}

function withoutMargin(lines: readonly string[]): string[] {
  const margin = lines.reduce(
    (least, line) => (line === '' ? least : Math.min(least, line.search(/\S/))),
    Number.POSITIVE_INFINITY,
  );
  return lines.map((line) => line.slice(margin));
}

/** In POD a capital before `<` opens a code, such as `C<n>`. An indented paragraph has none. */
function escaped(paragraph: string): string {
  if (/^\s/.test(paragraph)) return paragraph;
  return paragraph.replace(/\b[BCEFILSXZ]<[^<>\n]*>|([A-Z])</g, (code, letter?: string) =>
    letter === undefined ? code : `${letter}E<lt>`,
  );
}
