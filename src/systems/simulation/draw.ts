import type { Random } from '../../numerics/random.ts';
import type { Duration } from '../model/operation.ts';

export type Draw = (random: Random) => number;

/** Marsaglia and Tsang's method. A shape below 1 is drawn as shape + 1, times U^(1/shape). */
function standardGamma(shape: number, random: Random): number {
  if (shape < 1) return standardGamma(shape + 1, random) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const z = random.normal();
    const cube = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (cube > 0 && -random.exponential() < (z * z) / 2 + d * (1 - cube + Math.log(cube))) return d * cube;
  }
}

const weibullTime = (shape: number, scale: number, random: Random): number =>
  scale * Math.exp(Math.log(random.exponential()) / shape);

/** Draws by the quantile function, or by a quicker way where there is one. A negative time counts as 0. */
export function drawOf(law: Duration): Draw {
  if (typeof law === 'number') return () => law;
  const { rate, shape, scale, mean, sd, mu, sigma, earlyShape, earlyScale, wearShape, wearScale } = law.parameters;
  switch (law.distribution) {
    case 'exponential':
      return (random) => random.exponential() / rate;
    case 'weibull':
      return (random) => weibullTime(shape, scale, random);
    case 'normal':
      return (random) => Math.max(0, mean + sd * random.normal());
    case 'lognormal':
      return (random) => Math.exp(mu + sigma * random.normal());
    case 'gamma':
      return (random) => scale * standardGamma(shape, random);
    case 'bathtub':
      return (random) =>
        Math.min(weibullTime(earlyShape, earlyScale, random), weibullTime(wearShape, wearScale, random));
    default:
      return (random) => Math.max(0, law.quantile(random.uniform()));
  }
}
