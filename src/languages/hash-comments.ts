import type { Span } from '../source/span.js';

/** For a language that has no reader: from a `#` that starts a word to the end of its line. */
export function hashComments(text: string): Span[] {
  return Array.from(text.matchAll(/(?<!\S)#.*/g), ({ 0: comment, index }) => ({
    start: index,
    end: index + comment.length,
  }));
}
