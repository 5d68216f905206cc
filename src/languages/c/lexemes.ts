// Where each kind of C lexeme ends. None of these fails: text that is never closed has an end too.

import { lineEnd } from '../../source/blanks.js';
import { addTo } from '../../source/lists.js';
import { isNamePart } from './words.js';

const NEWLINE = 10;
const BACKSLASH = 92;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

const SPLICE = /\\[ \t]*\n/y;

/** Past a backslash that joins two lines; compilers allow spaces after it. `start` if none. */
export const spliceEnd = (text: string, start: number): number => matchEnd(SPLICE, text, start);

export function nameEnd(text: string, start: number): number {
  let end = start + 1;
  while (end < text.length && isNamePart(text.charCodeAt(end))) end++;
  return end;
}

export function numberEnd(text: string, start: number): number {
  for (let end = start + 1; ; end++) {
    const code = text.charCodeAt(end);
    const isExponentSign = (code === 43 || code === 45) && 'eEpP'.includes(text.charAt(end - 1));
    if (!isNamePart(code) && code !== 46 && !isExponentSign) return end;
  }
}

/** An unclosed string or character ends with its line. */
export function quotedEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let end = start + 1; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === quote) return end + 1;
    if (code === NEWLINE) return end;
    if (code === BACKSLASH) end = Math.max(end + 1, spliceEnd(text, end) - 1);
  }
  return text.length;
}

const RAW_OPENING = /(?:u8|[LuU])?R"([^\s()\\"]{0,16})\(/y;

/** The end of a GNU raw string, `R"x(...)x"`, which may span lines. `start` if none is here. */
export function rawStringEnd(text: string, start: number): number {
  RAW_OPENING.lastIndex = start;
  const delimiter = RAW_OPENING.exec(text)?.[1];
  if (delimiter === undefined) return start;
  const close = text.indexOf(`)${delimiter}"`, RAW_OPENING.lastIndex);
  return close < 0 ? text.length : close + delimiter.length + 2;
}

export function blockCommentEnd(text: string, start: number): number {
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? text.length : close + 2;
}

/** The end of the line, or of the last line that backslashes join to it. */
export function logicalLineEnd(text: string, start: number): number {
  for (let end = lineEnd(text, start); ; end = lineEnd(text, end + 1)) {
    let last = end - 1;
    while (text[last] === ' ' || text[last] === '\t') last--;
    if (end === text.length || text[last] !== '\\') return end;
  }
}

/** Those of more than one character, the longest first. */
const LONG_OPERATORS = [
  ...['...', '<<=', '>>=', '->', '++', '--', '<<', '>>', '&&', '||', '##'],
  ...['+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<=', '>=', '==', '!='],
];
const OPERATORS_BY_FIRST = new Map<string, string[]>();
for (const operator of LONG_OPERATORS) addTo(OPERATORS_BY_FIRST, operator.charAt(0), operator);

/** The longest operator at an offset, or else the character there. */
export function operatorAt(text: string, start: number): string {
  const first = text.charAt(start);
  for (const operator of OPERATORS_BY_FIRST.get(first) ?? [])
    if (text.startsWith(operator, start)) return operator;
  return first;
}

const PLACEHOLDER = /@[\w:]{1,80}@\w*/y;
export const placeholderEnd = (text: string, start: number): number =>
  matchEnd(PLACEHOLDER, text, start);

const HEADER_NAME = /<[^>\n]{0,1000}>/y;
export const headerNameEnd = (text: string, start: number): number =>
  matchEnd(HEADER_NAME, text, start);

/** The words of an `#error`, up to a comment. */
export function freeTextEnd(text: string, start: number): number {
  const rest = text.slice(start, logicalLineEnd(text, start));
  for (let at = 0; at < rest.length; at++) {
    if (rest[at] === '"') at = quotedEnd(rest, at) - 1;
    else if (rest.startsWith('/*', at)) return start + rest.slice(0, at).trimEnd().length;
  }
  return start + rest.trimEnd().length;
}

const POD_CUT = /^=cut\b.*/gm;

/** The end of POD that stands bare in an ops or PMC file. */
export function podEnd(text: string, start: number): number {
  POD_CUT.lastIndex = start;
  return POD_CUT.test(text) ? POD_CUT.lastIndex : text.length;
}
