/** Remembers the values of the latest few keys. A failure is not remembered. */
export function recentValues<Value>(most: number): (key: unknown, compute: () => Promise<Value>) => Promise<Value> {
  const values = new Map<string, Value>();
  return async (key, compute) => {
    const name = JSON.stringify(key);
    const value = values.get(name) ?? (await compute());
    values.delete(name);
    values.set(name, value);
    for (const oldest of [...values.keys()].slice(0, -most)) values.delete(oldest);
    return value;
  };
}
