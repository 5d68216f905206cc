/** An object, such as a file's text or tokens, that can cache values computed from it. */
export interface Derivable {
  derived?: Map<unknown, unknown> | undefined;
}

/**
 * Caches a function's result on its argument. A `WeakMap` would do the same, but V8 keeps its
 * values until a full garbage collection, and with them every token and node of the file.
 */
export function derived<Holder extends Derivable, Value>(
  work: (holder: Holder) => Value,
): (holder: Holder) => Value {
  return (holder) => {
    holder.derived ??= new Map();
    let value = holder.derived.get(work) as Value | undefined;
    if (value === undefined) {
      value = work(holder);
      holder.derived.set(work, value);
    }
    return value;
  };
}

/** The same for a function of two arguments, such as a file and one of its tokens. */
export function derivedBy<Holder extends Derivable, Key, Value>(
  work: (holder: Holder, key: Key) => Value,
): (holder: Holder, key: Key) => Value {
  const valuesOf = derived((_: Holder) => new Map<Key, Value>());
  return (holder, key) => {
    const values = valuesOf(holder);
    let value = values.get(key);
    if (value === undefined) {
      value = work(holder, key);
      values.set(key, value);
    }
    return value;
  };
}
