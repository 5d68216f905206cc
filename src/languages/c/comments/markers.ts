// Comments that a tool reads, and the code that each applies to.

import { derived } from '../../../source/derived.js';
import { type Edit, partitionPoint, spanAt } from '../../../source/span.js';
import type { Comment } from '../token.js';
import type { TokenizedFile } from '../tokenized-file.js';

/**
 * - `next-line`: it applies to the line below.
 * - `line`: it applies to its own line, or to the next line of code if it has a line to itself.
 * - `next-declaration`: it applies to what follows, on however many lines.
 * - `place`: it starts or ends a region, or applies to the file.
 */
export type MarkerScope = 'next-line' | 'line' | 'next-declaration' | 'place';

const anyOf = (patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

/** The first pattern that matches decides. */
const MARKERS: readonly (readonly [MarkerScope, RegExp])[] = [
  ['next-line', /\bNOLINTNEXTLINE|\b(?:disable|ignore)-next-line\b/],
  [
    'place',
    anyOf([
      /\bNOLINT(?:BEGIN|END)|_EXCL_(?:BR_)?(?:START|STOP)\b|\bclang-format o|\*INDENT-O/,
      /\bparrot-lint-(?!disable-line)|\bcppcheck-suppress-(?:begin|end|file)/,
      /HEADERIZER|&gen_from_|&end_gen|\$Id\b|\bREUSE-Ignore|\bcspell:words|^\/[*/] ?RUN: /,
      /Local variables:|\b(?:vim?|ex|kate): |\bvim?:\w+[ =:]/,
    ]),
  ],
  [
    'line',
    anyOf([
      /\bNOLINT|\bNOSONAR\b|_EXCL_\w*LINE\b|\bdisable-line\b|\w:(?:ignore|allow|disable)\b/,
      /\bIWYU pragma|\bcppcheck-suppress|\b(?:coverity|codeql|lgtm) ?\[|\bnosemgrep\b/,
      /\b(?:[Ff]lawfinder|DevSkim|spell-checker): ignore|\bnosec\b|\ballowlist secret/,
      /\bPRQA S\b|\bparasoft-suppress|\/\/-V\d|^\/[*/](?:lint\b|!OCLINT| ?polyspace )|\bLINTED\b/,
      /@suppress\(|\b(?:dg|expected)-(?:error|warning|note)\b|\b(?:TRANSLATORS|translator):/,
    ]),
  ],
  ['next-declaration', /^\/[*/](?:@|\s*(?:ARGSUSED|VARARGS))/],
];

/** Nearly all text holds no marker, and one search shows that. */
const ANY_MARKER = anyOf(MARKERS.map(([, pattern]) => pattern));

/** The scope of the marker that a comment, or a line of one, holds. */
export function markerScope(text: string): MarkerScope | undefined {
  return ANY_MARKER.test(text) ? MARKERS.find(([, pattern]) => pattern.test(text))?.[0] : undefined;
}

/**
 * Whether a tool would read a `//` comment differently as a block. The headerizer obeys only
 * blocks. PVS-Studio and OCLint obey only `//`, and so does clang-format when a reason is given.
 * LLVM's `RUN:` takes the rest of its line.
 */
export const dependsOnStyle = ({ text }: Comment): boolean =>
  /^\/\/(?:\s*HEADERIZER\b|-V\d|!OCLINT| ?RUN: | clang-format o(?:ff|n):)/.test(text);

/** Whether a comment turns another formatter off or on: clang-format, GNU indent or Uncrustify. */
export function formatterSwitch({ text }: Comment): 'off' | 'on' | undefined {
  const match = /^\/[*/]\s*(?:clang-format (off|on)(?=:|\s*(?:\*\/)?$)|\*INDENT-(OFF|ON)\*)/.exec(
    text,
  );
  return (match?.[1] ?? match?.[2]?.toLowerCase()) as 'off' | 'on' | undefined;
}

/** A marker for one line is near the start of its comment, and long comments are slow to search. */
const SEARCHED_LENGTH = 300;

/** The line that a comment such as `NOLINT` or `NOLINTNEXTLINE` applies to. */
export function lineMarkedBy(c: TokenizedFile, comment: Comment): number | undefined {
  const scope = markerScope(comment.text.slice(0, SEARCHED_LENGTH));
  if (scope === 'next-line') return c.source.lineAt(comment.end - 1) + 1;
  if (scope !== 'line') return undefined;
  if (!c.startsLine(comment)) return comment.line;
  return c.tokens[partitionPoint(c.tokens, ({ start }) => start < comment.end)]?.line;
}

/** The lines that markers apply to. Each must keep its tokens: it is neither split nor joined. */
export const markedLines = derived(
  (c: TokenizedFile): ReadonlySet<number> =>
    new Set(c.comments.flatMap((comment) => lineMarkedBy(c, comment) ?? [])),
);

/** Whether an edit that keeps all tokens would move one of them onto or off a marked line. */
export function disturbsMarkedLine(c: TokenizedFile, edit: Edit): boolean {
  const { source } = c;
  if (withoutBlanks(edit.text) === withoutBlanks(source.slice(edit))) return false;
  const isInComment = edit.end <= (spanAt(c.comments, edit.start)?.end ?? -1);
  if (isInComment || edit.start === source.text.length) return false;
  for (let line = source.lineAt(edit.start); line <= source.lineAt(edit.end); line++)
    if (markedLines(c).has(line)) return true;
  return false;
}

const withoutBlanks = (text: string): string => text.replace(/[ \t\\]+/g, '');
