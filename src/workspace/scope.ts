import { check } from '../engine/check.js';
import { byPlace, type Checks, type Finding } from '../engine/finding.js';
import { Document } from '../languages/document.js';
import type { SourceText } from '../source/source-text.js';
import type { Span } from '../source/span.js';
import type { LineRange } from './results.js';

/** The text of ranges of git's lines, without the last line end of each. */
export function spansOf(ranges: readonly LineRange[], source: SourceText): Span[] {
  const ends = source.savedLineEnds;
  const starts = source.lineStarts.filter((_, index) => ends[index - 1] !== '\r');
  const { length } = source.text;
  return ranges.map(({ first, last }) => ({
    start: starts[first - 1] ?? length,
    end: (starts[last] ?? length + 1) - 1,
  }));
}

/** Adds the findings, on any line, that the file would not have under its former path. */
export function withThoseOfRename(
  findings: readonly Finding[],
  document: Document,
  checks: Checks,
  formerPath: string,
): Finding[] {
  const { type, source, dialect } = document;
  const former = check(new Document(formerPath, type, source, dialect), checks);
  const keyOf = ({ rule, level, start }: Finding): string => `${rule.id} ${level} ${start}`;
  const known = new Set([...findings, ...former].map(keyOf));
  // Their lines did not change, so --fix does not mend them.
  const caused = check(document, checks)
    .filter((finding) => !known.has(keyOf(finding)))
    .map((finding) => ({ ...finding, fix: undefined }));
  return [...findings, ...caused].sort(byPlace);
}
