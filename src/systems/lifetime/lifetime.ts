import { landmarksOf } from '../../distributions/from-log-forms.ts';
import type { Law } from '../../distributions/law.ts';
import { weibull } from '../../distributions/weibull.ts';

/** The life of a block or a structure. Unlike a distribution, it may end at the very start, or never. */
export interface Lifetime extends Pick<Law, 'reliability' | 'unreliability' | 'density'> {
  /** Rising positive times that frame its failures, for the breaks of integrals. Empty if time does not matter. */
  readonly landmarks: readonly number[];
  /** Equal for lifetimes known to be alike. */
  readonly key?: string;
  /** Set where nothing can fail before `by`. Sums use `rest`, which has no kink there. */
  readonly delayed?: { readonly by: number; readonly rest: Lifetime };
}

export function lawLifetime(law: Law): Lifetime {
  const { shape, scale, shift } = law.parameters;
  if (law.distribution === 'weibull3') return delay(lawLifetime(weibull(shape, scale)), shift);
  return {
    reliability: (time) => law.reliability(time),
    unreliability: (time) => law.unreliability(time),
    density: (time) => law.density(time),
    landmarks: landmarksOf(law).filter((time) => time > 0 && time < Infinity),
    key: JSON.stringify([law.distribution, law.parameters]),
  };
}

/** A block that either lasts the whole mission or fails when it is first needed. */
export function fixedLifetime(reliability: number, unreliability: number): Lifetime {
  return { reliability: () => reliability, unreliability: () => unreliability, density: () => 0, landmarks: [] };
}

/** −ln P, taken from whichever of P and Q has kept its digits. */
export function cumulativeRate(life: Lifetime, time: number): number {
  const failed = life.unreliability(time);
  return failed < 0.5 ? -Math.log1p(-failed) : -Math.log(life.reliability(time));
}

export function delay(rest: Lifetime, by: number): Lifetime {
  if (by === 0) return rest;
  return {
    reliability: (time) => (time < by ? 1 : rest.reliability(time - by)),
    unreliability: (time) => (time < by ? 0 : rest.unreliability(time - by)),
    density: (time) => (time < by ? 0 : rest.density(time - by)),
    landmarks: [0, ...rest.landmarks].map((time) => by + time),
    delayed: { by, rest },
  };
}

const MOST_LANDMARKS = 24;

/** The landmarks of several lifetimes as one list, evenly thinned when long. */
export function mergeLandmarks(lists: readonly (readonly number[])[]): number[] {
  const all = [...new Set(lists.flat())].sort((a, b) => a - b);
  const stride = Math.ceil(all.length / MOST_LANDMARKS);
  return all.filter((_, index) => index % stride === 0 || index === all.length - 1);
}
