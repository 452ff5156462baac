import { tidy } from '../../base/sum.ts';
import type { Item } from './problem.ts';

const THOUSANDTHS = 1000;

function commonDivisor(left: number, right: number): number {
  return right === 0 ? left : commonDivisor(right, left % right);
}

/** The largest amount of which every job's labour is a multiple, or 0 when they have more than three decimals. */
export function labourGrain(items: readonly Item[]): number {
  let grain = 0;
  for (const { labour } of items) {
    const whole = Math.round(labour * THOUSANDTHS);
    if (Math.abs(whole - labour * THOUSANDTHS) > 1e-9) return 0;
    grain = commonDivisor(whole, grain);
  }
  return grain / THOUSANDTHS;
}

/** The hours that jobs can fill: of 41 hours, jobs of even length can use 40. It makes the bounds sharper. */
export function usableHours(hours: number, grain: number): number {
  return grain > 0 ? tidy(Math.floor(hours / grain + 1e-9) * grain) : hours;
}
