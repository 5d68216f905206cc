/** A version of a file, or something read from one, which keeps what is worked out from it. */
export interface Derivable {
  derived?: Map<unknown, unknown> | undefined;
}

/**
 * Makes a function do its work once for each holder. A `WeakMap` would do the same, but V8 keeps
 * its values until a full collection, and with them every token and node of the file.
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
