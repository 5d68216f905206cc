// What a line of text is: first by its own words, then by the lines around it.

import { LONGEST_HAND_WRITTEN } from '../../../source/limits.js';
import { minOf } from '../../../source/lists.js';
import { markerScope } from './markers.js';
import type { TextLine } from './text.js';

export type LineKind =
  | 'blank'
  | 'prose'
  /** The first line of a list item. Its later lines are prose. */
  | 'item'
  /** `@param`, `TODO`, `SPDX-License-Identifier:`, a copyright notice or a heading. */
  | 'tag'
  | 'table'
  | 'code'
  | 'drawing'
  | 'marker';

/** Whether words may move from a line of this kind to the next line. */
export const isRefillable = (kind: LineKind): boolean => kind === 'prose' || kind === 'item';

/** A bullet or a number, with the spaces after it: `-`, `2.`, `(a)`, `B.`, `iv.` or `[1]`. */
export const LIST_MARK =
  /^(?:[-*+o\u2022]|-#|<li>|(?:\d{1,2}|[a-hA-H]|i{1,3}|iv|vi{0,3})[.)]|\(?[a-z\d]\)|\[\d{1,2}\]) +/;

/** Doxygen's commands that stand within a sentence, and take the next word. */
export const INLINE_COMMAND = /^[@\\](?:[abcep]|em|ref)$/;

const LEADING_TAG = /^(?:[@\\][a-zA-Z{}.]|(?:TODO|FIXME|XXX|HACK|BUG|Copyright)\b|#{1,6} +\S)/;
const INNER_TAG = /\bSPDX-\w|-\*-|\b[Cc]opyright (?:\(|\xa9|\d)|@\(#\)|\$[A-Z]\w+: /;
/** These take the rest of their line, wherever in it they stand. */
const LINE_COMMAND =
  /\s[@\\](?:(?:def|addto|in|weak)group|name|page|(?:sub)*section|par|file|fn|def|var|image)\b/;

const DRAWING = /([-=*#~_+/])\1{3}|\+--|--\+|[\u2500-\u259f]|^[^\p{L}\p{N}]+$/u;
const WIDE_GAP = /\S(?: {3,}| *\t\s*)(?=\S)/;
const TABLE_ROW = /^\|| \| .* \|(?: |$)|^<\/?t[rdh]\b/;

/** A directive, a shell command, a quotation, or a line that a backslash continues. */
const SURELY_CODE =
  /^#[ \t]*(?:define|include|if|ifn?def|elif|else|endif|undef|pragma)\b|^[$>] |\\$/;
const LIKE_CODE =
  /[{}]$|^[^=()]*[=()].*;$|^(?:if|for|while|switch) ?\(|^[\w.>*[\]-]+ [-+|&]?= |^\w+\(.*[,(]$/;
const DECLARATION = /^(?:static|extern|typedef|const|struct|unsigned|char|int|long|double) .*;$/;
const SENTENCE = /(?:^| )(?:[A-Za-z']+ ){5}/;

/** What a line of a comment or of POD is, going by its own text. */
export function lineKind(line: string): LineKind {
  const text = line.trim();
  if (text === '') return 'blank';
  if (text.length > LONGEST_HAND_WRITTEN) return 'code';
  if (markerScope(text)) return 'marker';
  if (isCode(text)) return 'code';
  if (hasTag(text)) return 'tag';
  if (DRAWING.test(text)) return 'drawing';
  const words = text.replace(LIST_MARK, '');
  if (WIDE_GAP.test(words) || TABLE_ROW.test(words)) return 'table';
  return words === text ? 'prose' : 'item';
}

/** An indented line of POD may be meant as verbatim text. */
export const podLineKind = (line: string): LineKind =>
  /^\s+\S/.test(line) ? 'code' : lineKind(line);

function isCode(text: string): boolean {
  if (SURELY_CODE.test(text)) return true;
  return (
    (LIKE_CODE.test(text) || DECLARATION.test(text)) &&
    !SENTENCE.test(text.replace(/"[^"]*"/g, '""'))
  );
}

function hasTag(text: string): boolean {
  const [first = ''] = text.split(' ', 1);
  if (LEADING_TAG.test(text) && !INLINE_COMMAND.test(first)) return true;
  return INNER_TAG.test(text) || LINE_COMMAND.test(text);
}

/** What starts and what ends a stretch of lines that are shown as they are written. */
const VERBATIM: readonly (readonly [opens: RegExp, closes: RegExp])[] = [
  [/(?:^|\s)[@\\](?:code|verbatim|dot|msc|startuml|\w+only)\b/, /[@\\]end\w/],
  [/[@\\]f[[{]/, /[@\\]f[\]}]/],
  [/^```/, /```/],
  [/^~~~(?:\w|\{|$)/, /~~~/],
  [/<pre\b/i, /<\/pre>/i],
];

/** The kinds of the lines of one text, in order. */
export function kindsOf(lines: readonly TextLine[]): LineKind[] {
  const own = ownKindsOf(lines);
  const text = lines.filter((_, at) => own[at] !== 'blank' && own[at] !== 'code');
  const margin = minOf(text.map(({ column }) => column));
  const kinds: LineKind[] = [];
  for (const [at, line] of lines.entries()) {
    const [above, below] = [lines[at - 1], lines[at + 1]];
    const kind = own[at] as LineKind;
    if (!isRefillable(kind)) kinds.push(kind);
    else if (below && /^(?:={3,}|-{3,})$/.test(below.text)) kinds.push('tag');
    else if (areRows(line, above) || areRows(line, below)) kinds.push('table');
    else if (kind === 'item' || !above || line.column < margin + 2) kinds.push(kind);
    else kinds.push(continues(line, above, kinds[at - 1]) ? 'prose' : 'code');
  }
  return kinds;
}

/** Each line's kind by its own text, but `code` from `@code` to `@endcode` and the like. */
function ownKindsOf(lines: readonly TextLine[]): LineKind[] {
  let closes: RegExp | undefined;
  return lines.map(({ text }) => {
    let rest = text;
    if (!closes) {
      const verbatim = VERBATIM.find(([opens]) => opens.test(text));
      if (!verbatim) return lineKind(text);
      closes = verbatim[1];
      rest = text.replace(verbatim[0], '');
    }
    if (closes.test(rest)) closes = undefined;
    return text === '' ? 'blank' : 'code';
  });
}

/** Whether two lines are rows of a table. Markdown allows `a | b`, with no bars on the outside. */
const areRows = (line: TextLine, other: TextLine | undefined): boolean =>
  other !== undefined &&
  ((line.text.includes(' | ') && other.text.includes('|')) || sharesColumn(line, other));

/**
 * Whether the second cell of `other` has a word of `line` under it or over it. That finds the
 * widest row of a table, which has no wide gap of its own. Two spaces after a full stop are no gap.
 */
function sharesColumn(line: TextLine, other: TextLine): boolean {
  const gap = /[^\s.?!] {2,}(?=\S)/.exec(other.text.slice(0, LONGEST_HAND_WRITTEN));
  if (!gap || LIST_MARK.exec(other.text)?.[0].length === gap.index + gap[0].length) return false;
  const at = other.column + gap.index + gap[0].length - line.column;
  return line.text[at - 1] === ' ' && /\S/.test(line.text.charAt(at));
}

/** Whether an indented line goes on with the text above it. If not, it is an example. */
function continues(line: TextLine, above: TextLine, kind: LineKind | undefined): boolean {
  if (above.text.endsWith(':')) return false;
  return kind === 'item' || kind === 'tag' || (kind === 'prose' && line.column <= above.column);
}
