// Which lines suppression comments cover.

import { formatterSwitch } from '../languages/c/comments/markers.js';
import type { Document } from '../languages/document.js';
import type { EditMap } from '../source/edit-map.js';
import type { SourceText } from '../source/source-text.js';
import type { Span } from '../source/span.js';
import { type SuppressionComment, suppressionCommentsOf } from './suppression-comments.js';

export interface Lines {
  readonly firstLine: number;
  /** Infinity if they go on to the end of the file. */
  lastLine: number;
}

/** The lines on which one comment turns a rule off. */
export interface Region<T> extends Lines {
  readonly suppression: T;
  /** The `enable` comment that ends it. */
  endedBy?: T;
}

/**
 * The regions of the comments that name one rule. There is a list for each kind of comment, in
 * which first and last lines both ascend.
 */
export function regionsOf<T extends SuppressionComment>(
  comments: readonly T[],
  source: SourceText,
): Region<T>[][] {
  const byKind = new Map<T['kind'], Region<T>[]>();
  for (const suppression of comments) {
    const { kind } = suppression;
    const listKind = kind === 'enable' ? 'disable' : kind;
    const regions = byKind.get(listKind) ?? [];
    byKind.set(listKind, regions);
    const lines = linesCoveredBy(suppression, source);
    const latest = regions.at(-1);
    const open = latest?.lastLine === Number.POSITIVE_INFINITY ? latest : undefined;
    if (kind !== 'enable') {
      // A second `disable` of what is off already hides nothing.
      if (!open) regions.push({ suppression, ...lines });
    } else if (open) {
      open.lastLine = lines.lastLine;
      open.endedBy = suppression;
    }
  }
  return [...byKind.values()];
}

export function linesCoveredBy({ comment, kind }: SuppressionComment, source: SourceText): Lines {
  let firstLine = kind === 'disable-file' ? 1 : source.lineAt(comment.start);
  let lastLine = source.lineAt(comment.end);
  if (kind === 'disable' || kind === 'disable-file') lastLine = Number.POSITIVE_INFINITY;
  else if (kind === 'disable-next-line') {
    // A POD command must have a blank line below it.
    const isPod = source.text[comment.start] === '=';
    do lastLine++;
    while (isPod && lastLine < source.lineCount && source.lineText(lastLine).trim() === '');
    firstLine = lastLine;
  }
  return { firstLine, lastLine };
}

/**
 * The lines, sorted and disjoint, that realignment must not touch: all that are suppressed, except
 * those that the fixes edit anyway. Turning one rule off for the rest of the file freezes nothing.
 */
export function frozenSpans(document: Document, fixes: EditMap): Span[] {
  const { source } = document;
  const comments = suppressionCommentsOf(document);
  const names = new Set(comments.flatMap((comment) => comment.names.map(({ text }) => text)));
  const regions = [...names.add('layout')].flatMap((name) => {
    const naming = comments.filter(
      (comment) => comment.names.length === 0 || comment.names.some(({ text }) => text === name),
    );
    const all = regionsOf(naming, source).flat();
    return name === 'layout' ? all : all.filter(({ lastLine }) => Number.isFinite(lastLine));
  });
  const lines = new Set<number>();
  for (const { firstLine, lastLine } of [...regions, ...unformattedLines(document)])
    for (let line = firstLine; line <= Math.min(lastLine, source.lineCount); line++)
      lines.add(line);
  const spans: { start: number; end: number }[] = [];
  for (const line of [...lines].sort((a, b) => a - b)) {
    const { start, end } = source.lineSpan(line);
    if (fixes.touching({ start, end }).some((edit) => edit.start >= start)) continue;
    const last = spans.at(-1);
    if (last?.end === start - 1) last.end = end;
    else spans.push({ start, end });
  }
  return spans;
}

/** The lines between `clang-format off` and `on`, or `*INDENT-OFF*` and `*INDENT-ON*`. */
export function unformattedLines(document: Document): Lines[] {
  const { source, type } = document;
  if (type.language !== 'c') return [];
  if (!source.text.includes('clang-format off') && !source.text.includes('*INDENT-OFF*')) return [];
  const { c } = document;
  const regions: Lines[] = [];
  let open: Lines | undefined;
  for (const comment of c.comments) {
    const state = formatterSwitch(comment);
    // On a line of its own, the comment is indented with the code outside.
    const step = Number(state !== undefined && c.startsLine(comment));
    if (state === 'off' && !open) {
      open = { firstLine: comment.line + step, lastLine: Number.POSITIVE_INFINITY };
      regions.push(open);
    } else if (state === 'on' && open) {
      open.lastLine = comment.line - step;
      open = undefined;
    }
  }
  return regions.filter(({ firstLine, lastLine }) => firstLine <= lastLine);
}
