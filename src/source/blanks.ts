import type { Span } from './span.js';

export const isBlank = (code: number): boolean => code === 32 || code === 9;

/** Where the run of spaces and tabs that starts at an offset ends. */
export function blankEnd(text: string, start: number): number {
  let end = start;
  while (isBlank(text.charCodeAt(end))) end++;
  return end;
}

/** Where the run of spaces and tabs that ends at an offset starts. */
export function blankStart(text: string, end: number): number {
  let start = end;
  while (isBlank(text.charCodeAt(start - 1))) start--;
  return start;
}

/** The offset of the next `\n`, or of the end of the text. */
export function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

/**
 * The lines that a span has to itself, if it has. Their last line end is left out below a
 * backslash, which would otherwise join the next line once these are removed.
 */
export function ownLinesOf(text: string, span: Span): Span | undefined {
  const [start, end] = [blankStart(text, span.start), blankEnd(text, span.end)];
  if ((text[start - 1] ?? '\n') !== '\n' || end !== lineEnd(text, end)) return undefined;
  const isContinued = text[blankStart(text, start - 1) - 1] === '\\';
  return { start, end: isContinued ? end : Math.min(end + 1, text.length) };
}
