// V8 makes a slice a view of its parent, so one that is kept keeps a whole file in memory.

/** An equal string that holds on to no other. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** Like `detached`. V8 keeps one copy of each property name, and compares those by address. */
export function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  for (const name in holder) return name;
  return text;
}
