/** Which half of a double holds its sign, exponent and leading digits. */
export const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;

const FEW = 4096;
const SHORT_RUN = 48;

function insertionSort(values: Float64Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const value = values[next];
    let place = next;
    for (; place > from && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/**
 * A sorted copy of numbers that are not negative. Their leading bits rise with them, so one pass deals them into
 * buckets of a few each, which is several times faster than comparing.
 */
export function sortedCopy(values: Float64Array): Float64Array {
  const size = values.length;
  if (size < FEW) return values.slice().sort();
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * size);
  // The mask clears the sign of −0.
  const keyAt = (index: number): number => words[2 * index + HIGH_WORD] & 0x7fffffff;
  let [least, most] = [0x7fffffff, 0];
  for (let index = 0; index < size; index++) {
    const key = keyAt(index);
    if (key > 0 && key < least) least = key;
    if (key > most) most = key;
  }
  const span = Math.max(1, most - least);
  const shift = Math.max(0, Math.ceil(Math.log2(span / (size / 2))));
  const bucketOf = (index: number): number => Math.max(0, keyAt(index) - least) >> shift;
  const ends = new Uint32Array((span >> shift) + 2);
  for (let index = 0; index < size; index++) ends[bucketOf(index) + 1]++;
  for (let bucket = 1; bucket < ends.length; bucket++) ends[bucket] += ends[bucket - 1];
  const sorted = new Float64Array(size);
  for (let index = 0; index < size; index++) sorted[ends[bucketOf(index)]++] = values[index];
  for (let bucket = 0, from = 0; from < size; from = ends[bucket++]) {
    if (ends[bucket] - from > SHORT_RUN) sorted.subarray(from, ends[bucket]).sort();
    else insertionSort(sorted, from, ends[bucket]);
  }
  return sorted;
}

/** How many of the sorted values are below `limit`. */
export function countBelow(sorted: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the sorted values are at most `limit`. */
export function countUpTo(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function median(values: ArrayLike<number>): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
