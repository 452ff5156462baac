/** The chances of the whole numbers from `first` on. */
export interface Counts {
  readonly first: number;
  readonly chances: Float64Array;
}

export const CERTAIN_ZERO: Counts = { first: 0, chances: Float64Array.of(1) };

const NEGLIGIBLE = 1e-16;

/** Without the negligible chances at both ends. */
export function trimmed({ first, chances }: Counts): Counts {
  const from = Math.max(
    0,
    chances.findIndex((chance) => chance > NEGLIGIBLE),
  );
  const to = chances.findLastIndex((chance) => chance > NEGLIGIBLE) + 1;
  return { first: first + from, chances: chances.subarray(from, to) };
}

/** The chances of the sum of two independent numbers, as far as `most`. */
export function added(left: Counts, right: Counts, most = Infinity): Counts {
  const first = left.first + right.first;
  const length = Math.max(0, Math.min(left.chances.length + right.chances.length - 1, most - first + 1));
  const chances = new Float64Array(length);
  const others = right.chances;
  left.chances.forEach((chance, index) => {
    const end = Math.min(others.length, length - index);
    for (let other = 0; other < end; other++) chances[index + other] += chance * others[other];
  });
  return trimmed({ first, chances });
}

/** The chances of the sum of `times` independent numbers alike. */
export function repeated(counts: Counts, times: number): Counts {
  if (times === 1) return counts;
  const half = repeated(counts, Math.floor(times / 2));
  const even = added(half, half);
  return times % 2 === 0 ? even : added(even, counts);
}

export function momentsOf({ first, chances }: Counts): { mean: number; variance: number } {
  const above = chances.reduce((total, chance, index) => total + chance * index, 0);
  const variance = chances.reduce((total, chance, index) => total + chance * (index - above) ** 2, 0);
  return { mean: first + above, variance };
}
