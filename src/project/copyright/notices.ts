import type { Document } from '../../languages/document.js';
import type { Span } from '../../source/span.js';

export const DEFAULT_HOLDER = 'Parrot Foundation';

/** From the word "Copyright" to the end of its line or comment. */
export interface Notice extends Span {
  readonly text: string;
}

const ANY_NOTICE =
  /\bcopyright(?=:| notice in |[ \t]*(?:\(c\)|\u00a9)| .{0,60}\b(?:19|20)\d\d\b)(?:(?!\*\/).){0,200}/gi;
const LINE_BEFORE_CODE = /[ \t]*(?:#.*)?\n|[ \t]*#.*/y;

/** `Copyright: (c) 2001-2004, 2009 by `, as far as the holder's name. */
const BEFORE_HOLDER = /^copyright(?:[\s:,\u00a9\u2013\d-]|\(c\)|\b(?:by|present)\b)*/i;
/** An address, a string's end, years after the name, or the next sentence. */
const AFTER_HOLDER =
  /[<("\\]|\b(?:19|20)\d\d\b|\S+@|\ball rights\b|(?<=\p{Ll}{2})\. |\s{2}|\s-+\s/iu;
/** Parts of a name that look like its end: `Dr. A`, `A "Nick" B`, `Example (Europe) Group`. */
const INSIDE_HOLDER = /\b(?:Dr|Prof|St)\. | (?:"\p{Lu}\p{Ll}+"|\(\p{Lu}\p{Ll}+\))(?= \p{Lu})/gu;
const ABBREVIATION = /\b(?:Inc|Ltd|Co|Corp|Jr)$/;

export function noticesIn(text: string): Notice[] {
  return Array.from(text.matchAll(ANY_NOTICE), ({ 0: line, index }) => {
    const notice = line.trimEnd();
    return { start: index, end: index + notice.length, text: notice };
  });
}

/** Whom a notice names. Nobody for `Copyright notice in lua.h`, or for `%s` in a template. */
export function holderOf({ text }: Notice): string | undefined {
  const rest = text.replace(BEFORE_HOLDER, '');
  const masked = rest.replace(INSIDE_HOLDER, (part) => '_'.repeat(part.length));
  const [words = ''] = masked.split(AFTER_HOLDER, 1);
  const name = rest.slice(0, words.length).replace(/[\s.,;'*#]+$/, '');
  if (!/^\p{L}/u.test(name) || /^(?:notice in|same as|see|YYYY)\b/i.test(name)) return undefined;
  return ABBREVIATION.test(name) && text.includes(`${name}.`) ? `${name}.` : name;
}

/** Equal for `The Perl Foundation` and `Copyright (c) 2005, the Perl Foundation.` */
export const holderKey = (phrase: string): string =>
  phrase.replace(/copyright|\(c\)|all rights reserved|\b(?:the|by)\b|\P{L}/giu, '').toLowerCase();

/** Where the comments that open a file end. In a grammar, they reach as far as its `%%`. */
export function endOfOpening(document: Document): number {
  const { text } = document.source;
  if (document.type.language === 'c') {
    const { kind } = document.type;
    if (kind === 'yacc' || kind === 'lex') return /^%%/m.exec(text)?.index ?? text.length;
    const { tokens, foreign } = document.c;
    const barePod = foreign.find(({ start }) => text[start] === '=');
    return Math.min(tokens[0]?.start ?? text.length, barePod?.start ?? text.length);
  }
  let end = 0;
  LINE_BEFORE_CODE.lastIndex = 0;
  while (LINE_BEFORE_CODE.test(text)) end = LINE_BEFORE_CODE.lastIndex;
  return end;
}
