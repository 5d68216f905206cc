import type { Comment } from '../../../languages/c/token.js';

/** Words for a tool, a licence, POD, or a note of work to do: none of them describes a function. */
const NOT_A_DESCRIPTION =
  /HEADERIZER|parrot-lint-|Local variables:|\bCopyright\b|\bLicen[cs]ed?\b|\$Id\b|^=|^(?:TODO|XXX|FIXME)\b/m;
const RULE_LINE = /^[ \t]*[-=*/#~_+]{3,}[ \t]*$/;
const FRAMED_TITLE = /^[ \t]*[-=*#~]{3,} .* [-=*#~]{3,}[ \t]*$/m;
const CODE_LINE = /[{}]$|[=()].*;$|^#[ \t]*[a-z]/;

/** Nobody writes such a line, and the patterns here would be slow on it. */
const isData = (line: string): boolean => line.length > 1000;

/** Whether comments are drawn as a box or a bar, as the heading of a section is. */
export function isDecorated(comments: readonly Comment[]): boolean {
  return comments.some(({ text }) => /[-=*/#~]{8}/.test(text));
}

/** The words of comments in a row, as POD. Undefined unless they can be a function's description. */
export function proseOf(comments: readonly Comment[]): string | undefined {
  if (comments.some(({ text }) => text.split('\n').some(isData))) return undefined;
  const lines = withoutMargin(comments.flatMap(linesOf).filter((line) => !RULE_LINE.test(line)));
  const text = lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  const filled = lines.filter((line) => line !== '');
  const isCode = filled.filter((line) => CODE_LINE.test(line)).length * 2 > filled.length;
  if (!/[\p{L}]/u.test(text) || isCode || NOT_A_DESCRIPTION.test(text)) return undefined;
  // The POD stands in a block comment, which these would end or seem to nest in.
  if (FRAMED_TITLE.test(text) || /\*\/|\/\*/.test(text)) return undefined;
  return text.split('\n\n').map(escaped).join('\n\n');
}

/** Without the marks that make it a comment. The first line has no indentation of its own. */
function linesOf({ style, text }: Comment): string[] {
  if (style !== 'block') return [text.replace(/^\/\/[/!]?/, '').trimEnd()];
  const [first = '', ...rest] = text.replace(/^\/\*[*!]*|\*+\/$/g, '').split('\n');
  const starred = rest.filter((line) => /^\s*\*/.test(line)).length;
  const hasStars = starred * 2 > rest.filter((line) => line.trim() !== '').length;
  const isBoxed = hasStars && rest.filter((line) => /\w.*\s\*+\s*$/.test(line)).length > 1;
  const bare = rest.map((line) => {
    const open = hasStars ? line.replace(/^\s*\*+/, '') : line;
    return (isBoxed ? open.replace(/\s\*+\s*$/, '') : open).trimEnd();
  });
  return [first.trim(), ...withoutMargin(bare)];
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
