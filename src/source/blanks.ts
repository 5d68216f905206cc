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
