import { derived } from '../../source/derived.js';
import { type Edit, overlapsAny, type Span } from '../../source/span.js';
import type { Document } from '../document.js';

const OPENER = '&gen_from_';
const DEFINE = '#define';

/**
 * From each `&gen_from_enum` or `&gen_from_def` comment to its `&end_gen`. Parrot's build reads
 * these line by line into constants for PIR, and a line that it misreads gives a wrong value.
 */
export const exportedConstants = derived((document: Document): readonly Span[] => {
  const { type, source } = document;
  // The text is searched first, so that most files need not be tokenized for this.
  if (type.language !== 'c' || !source.text.includes(OPENER)) return [];
  const blocks: Span[] = [];
  let start: number | undefined;
  for (const comment of document.c.comments) {
    if (comment.text.includes(OPENER)) start ??= comment.start;
    if (start === undefined || !comment.text.includes('&end_gen')) continue;
    blocks.push({ start, end: comment.end });
    start = undefined;
  }
  return start === undefined ? blocks : [...blocks, { start, end: source.text.length }];
});

/**
 * Among such constants only the spaces and commas of a line may change, and not a `#define`'s own.
 */
export function disturbsConstants(document: Document, edit: Edit): boolean {
  if (!overlapsAny(exportedConstants(document), edit)) return false;
  const { source } = document;
  const before = source.text.slice(Math.max(0, edit.start - DEFINE.length), edit.start);
  const after = source.text.slice(edit.end, edit.end + DEFINE.length);
  return gistOf(before + source.slice(edit) + after) !== gistOf(before + edit.text + after);
}

const gistOf = (lines: string): string => lines.replaceAll(DEFINE, '#=').replace(/[ \t,]/g, '');
