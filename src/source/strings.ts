/** A copy of a string. In V8, a slice of a file's text keeps all of that text in memory. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** An equal string that compares faster: V8 compares property names by their address. */
export function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0] ?? text;
}
