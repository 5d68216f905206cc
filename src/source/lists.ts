/** Appends an item to the list that a map holds for a key, starting that list if need be. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Each distinct item with its count, the most common first. */
export function countEach<Item>(items: Iterable<Item>): [item: Item, count: number][] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** The distinct items, the most common first. A tie goes to `preferred`, or else to the earlier. */
export function commonest<Item>(items: Iterable<Item>, preferred?: Item): Item[] {
  return countEach(items)
    .sort((a, b) => b[1] - a[1] || Number(b[0] === preferred) - Number(a[0] === preferred))
    .map(([item]) => item);
}

// These replace `push(...items)`, `Math.min(...values)` and `Math.max(...values)`, which overflow
// the stack on a long list.

export function append<Item>(list: Item[], items: Iterable<Item>): void {
  for (const item of items) list.push(item);
}

/** Infinity if there are none. */
export function minOf(values: Iterable<number>): number {
  let least = Number.POSITIVE_INFINITY;
  for (const value of values) least = Math.min(least, value);
  return least;
}

/** Minus infinity if there are none. */
export function maxOf(values: Iterable<number>): number {
  let most = Number.NEGATIVE_INFINITY;
  for (const value of values) most = Math.max(most, value);
  return most;
}
