/** Items with equal keys, in order of first appearance. A key is a list of texts, numbers and nulls. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => readonly unknown[]): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const parts = keyOf(item);
    const key = parts.length === 1 ? parts[0] : JSON.stringify(parts);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
