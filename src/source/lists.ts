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
