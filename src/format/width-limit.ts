import { derived } from '../source/derived.js';
import type { SourceText } from '../source/source-text.js';

/** pdd07's limit. */
export const STANDARD_WIDTH = 100;

const limitOf = derived((_: SourceText) => ({ width: STANDARD_WIDTH }));

/** Called as `line-length` is set up for a file, which is before any rule sees it. */
export function setWidthLimit(source: SourceText, limit: number): void {
  limitOf(source).width = limit;
}

/** The width that a fix must stay within, or else wrapping would undo it. */
export function widthLimit(source: SourceText): number {
  return limitOf(source).width;
}
