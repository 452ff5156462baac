import { createHash } from 'node:crypto';
import type { TrueLaw } from './world.ts';

export interface Draws {
  chance(probability: number): boolean;
  normal(): number;
  /** With the given mean, and `sigma` as the standard deviation of its logarithm. */
  lognormal(mean: number, sigma: number): number;
  weibull(law: TrueLaw): number;
  pick<Item extends { readonly share: number }>(items: readonly Item[]): Item;
}

/** Random draws that share no code with the library, since the fleet made from them is used to check it. */
export function seededDraws(seed: number): Draws {
  let count = 0;
  const uniform = (): number =>
    (createHash('sha256').update(`${seed}:${count++}`).digest().readUInt32BE() + 0.5) / 2 ** 32;
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return {
    chance: (probability) => uniform() < probability,
    normal,
    lognormal: (mean, sigma) => mean * Math.exp(sigma * normal() - sigma ** 2 / 2),
    weibull: ({ shape, scale }) => scale * (-Math.log(uniform())) ** (1 / shape),
    pick(items) {
      let left = uniform();
      for (const item of items) {
        left -= item.share;
        if (left < 0) return item;
      }
      return items[items.length - 1];
    },
  };
}
