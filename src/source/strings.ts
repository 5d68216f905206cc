/** An equal string. V8 makes a slice a view, so one that is kept keeps its whole file in memory. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** V8 keeps one copy of each property name, and compares two of those by address alone. */
export function interned(text: string): string {
  return Object.keys({ [text]: 0 })[0] ?? text;
}
