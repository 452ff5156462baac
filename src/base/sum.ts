export function sum(values: Iterable<number>): number {
  let total = 0;
  // An iterator would box each of a million numbers.
  if (values instanceof Float64Array) for (let index = 0; index < values.length; index++) total += values[index];
  else for (const value of values) total += value;
  return total;
}

export function sumOf<Item>(items: Iterable<Item>, part: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += part(item);
  return total;
}

/** Without the dust that adding decimals leaves: 0.1 + 0.2 is 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** A difference of numbers of the size `scale`, or 0 where it is only their rounding. */
export function withoutNoise(difference: number, scale: number): number {
  return Math.abs(difference) < 1e-12 * Math.abs(scale) ? 0 : difference;
}
