/** A small repeatable source of random choices (mulberry32). */
export function seeded(seed) {
  let state = seed;
  const below = (bound) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** How many rounds a seeded test runs: all under `FULL_TESTS`, as in `.ci/run`, or else a fifth. */
export const rounds = (full) => (process.env.FULL_TESTS ? full : Math.ceil(full / 5));
