import { HIGH_WORD } from '../../numerics/sort.ts';
import type { Ages } from './ages.ts';

/** The narrowest bins are 2⁻¹⁶ of an age wide. */
export const FINEST_BITS = 16;
const MOST_BINS = 1 << 17;

interface Nodes {
  readonly time: number[];
  readonly count: number[];
}

/** Gauss's two-point rule: the two weighted ages that have a bin's count, mean, variance and third moment. */
function addBin(nodes: Nodes, bins: Float64Array, at: number): void {
  const units = bins[at + 1];
  const mean = bins[at + 2] / units;
  const variance = bins[at + 3] / units - mean * mean;
  const centre = bins[at] * (1 + mean);
  if (!(variance > 1e-12 * mean * mean)) {
    nodes.time.push(centre);
    nodes.count.push(units);
    return;
  }
  const lean = (bins[at + 4] / units - mean * (3 * variance + mean * mean)) / (2 * variance);
  const half = Math.sqrt(variance + lean * lean);
  nodes.time.push(centre + bins[at] * (lean - half), centre + bins[at] * (lean + half));
  nodes.count.push((units * (half + lean)) / (2 * half), (units * (half - lean)) / (2 * half));
}

/**
 * Replaces many ages by a few thousand weighted ones that give the same sum for any smooth function of age, such as
 * a log-likelihood. Bins are at most 2^−bits of an age wide, and the error falls as the fourth power of that. A bin is
 * read from the leading bits of the number itself, so the pass takes no logarithm. No age may exceed `oldest`.
 */
export function condense({ time, count }: Ages, bits: number, oldest: number): Ages {
  const dropped = 20 - bits;
  const words = new Uint32Array(time.buffer, time.byteOffset, 2 * time.length);
  const top = new Uint32Array(Float64Array.of(oldest).buffer)[HIGH_WORD] >>> dropped;
  const size = Math.min(MOST_BINS, 100 << bits);
  // For each bin: its first age, then the sums of powers 0 to 3 of the relative distance from that age.
  const bins = new Float64Array(5 * size);
  const nodes: Nodes = { time: [], count: [] };
  for (let row = 0; row < time.length; row++) {
    const weight = count ? count[row] : 1;
    const bin = top - (words[2 * row + HIGH_WORD] >>> dropped);
    if (bin >= size || !(time[row] > 0)) {
      nodes.time.push(time[row]);
      nodes.count.push(weight);
      continue;
    }
    const at = 5 * bin;
    if (bins[at] === 0) bins[at] = time[row];
    const distance = (time[row] - bins[at]) / bins[at];
    bins[at + 1] += weight;
    bins[at + 2] += weight * distance;
    bins[at + 3] += weight * distance * distance;
    bins[at + 4] += weight * distance * distance * distance;
  }
  for (let at = 0; at < bins.length; at += 5) if (bins[at + 1] > 0) addBin(nodes, bins, at);
  return { time: Float64Array.from(nodes.time), count: Float64Array.from(nodes.count) };
}
