// What a word of C is. The tokenizer and every search of plain text go by this.

/** Letters, digits, `_`, `$`, and anything beyond ASCII. */
export function isNamePart(code: number): boolean {
  const lower = code | 32;
  const isDigit = code >= 48 && code <= 57;
  return (lower >= 97 && lower <= 122) || code === 95 || isDigit || code === 36 || code > 127;
}

/** A copy of a pattern in which `\w` and `\b` go by `isNamePart`. */
export function withCWords({ source, flags }: RegExp): RegExp {
  const part = String.raw`\w$\x80-\uffff`;
  const boundary = `(?:(?<![${part}])(?=[${part}])|(?<=[${part}])(?![${part}]))`;
  const widened = source.replace(/\[(?:\\.|[^\]\\])*\]|\\./g, (piece) => {
    if (piece === String.raw`\b`) return boundary;
    if (piece === String.raw`\w`) return `[${part}]`;
    return piece.startsWith('[') ? piece.replace(String.raw`\w`, () => part) : piece;
  });
  return new RegExp(widened, flags);
}

const WORD = withCWords(/\w+/g);

export const wordsIn = (text: string): string[] => text.match(WORD) ?? [];

/** Where a name stands as a whole word. */
export function* offsetsOfWord(text: string, name: string): Generator<number> {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    if (!isNamePart(text.charCodeAt(at - 1)) && !isNamePart(text.charCodeAt(at + name.length)))
      yield at;
  }
}
