// What each line of a comment is.

import type { Comment } from '../token.js';

export type LineKind = 'blank' | 'prose' | 'item' | 'tag' | 'table' | 'code' | 'drawing';

export interface CommentLine {
  /** Without the comment's delimiters and stars, but with the white space after those. */
  readonly text: string;
  readonly kind: LineKind;
}

/** The first pattern that matches decides. */
const LINE_KINDS: readonly (readonly [LineKind, RegExp])[] = [
  ['blank', /^$/],
  ['drawing', /^[-=*/#~_+]{3,}$/],
  ['tag', /Copyright \(/],
  ['code', /[{}\\]$|^[^=()]*[=()].*;$|^#[ \t]*[a-z]/],
  ['table', /\S {3,}\S|\t/],
  ['item', /^(?:[-*+]|\d+[.)]) /],
];

/** What a line of a comment or of POD is, going by its own text. */
export function lineKind(text: string): LineKind {
  const words = text.trim();
  return LINE_KINDS.find(([, pattern]) => pattern.test(words))?.[0] ?? 'prose';
}

/** Whether words may move from a line of this kind to the next line. */
export const isRefillable = (kind: LineKind): boolean => kind === 'prose' || kind === 'item';

export function linesOf(comment: Comment): CommentLine[] {
  return withoutFrame(comment).map((text) => ({ text: text.trimEnd(), kind: lineKind(text) }));
}

function withoutFrame({ style, text }: Comment): string[] {
  if (style !== 'block') return text.replace(/^\/\/[/!]?/, '').split('\n');
  const [first = '', ...rest] = text.replace(/^\/\*[*!]*|\*+\/$/g, '').split('\n');
  const starred = rest.filter((line) => /^\s*\*/.test(line)).length;
  const hasStars = starred * 2 > rest.filter((line) => line.trim() !== '').length;
  if (!hasStars) return [first, ...rest];
  const open = rest.map((line) => line.replace(/^\s*\*+/, ''));
  const isBoxed = open.filter((line) => RIGHT_BORDER.test(line) && /\w/.test(line)).length > 1;
  return [first, ...(isBoxed ? open.map((line) => line.replace(RIGHT_BORDER, '')) : open)];
}

const RIGHT_BORDER = /\s\*+\s*$/;
