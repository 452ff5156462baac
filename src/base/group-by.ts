/** Items with equal keys, in order of first appearance. A key is a list of texts, numbers and nulls. */
export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => readonly unknown[]): Item[][] {
  type Branch = Map<unknown, Branch | Item[]>;
  const groups: Item[][] = [];
  // A tree of maps, first by the key's length: several times quicker than writing each key as text.
  const root: Branch = new Map();
  for (const item of items) {
    const parts = keyOf(item);
    let branch = root;
    let key: unknown = parts.length;
    for (const part of parts) {
      let next = branch.get(key) as Branch | undefined;
      if (!next) {
        next = new Map();
        branch.set(key, next);
      }
      branch = next;
      key = part ?? null;
    }
    const group = branch.get(key) as Item[] | undefined;
    if (group) group.push(item);
    else branch.set(key, groups[groups.push([item]) - 1]);
  }
  return groups;
}
