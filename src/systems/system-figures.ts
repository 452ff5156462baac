import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { type Fits, type Laws, lawsOf, withBounds } from './block-laws.ts';
import { bulkOf, meanLife, timeToFail } from './lifetime/life-figures.ts';
import { fixedLifetime, type Lifetime, lawLifetime } from './lifetime/lifetime.ts';
import { lifetimeMaker, type SystemLifetime } from './lifetime/system-lifetime.ts';
import type { Block, Diagram } from './model/diagram.ts';
import { steadyState, whyNoSteadyState } from './steady-state.ts';
import type { SystemAnalysis } from './system-result.ts';

function mapped({ value, lower, upper }: Estimate, monotone: (x: number) => number, falls: boolean): Estimate {
  const [middle, low, high] = [value, lower, upper].map((x) => (x === null ? null : monotone(x)));
  return falls ? estimate(middle, high, low) : estimate(middle, low, high);
}

/** −ln P, taken from whichever of P and Q has kept its digits. */
function cumulativeRate(life: Lifetime, time: number): number {
  const failed = life.unreliability(time);
  return failed < 0.5 ? -Math.log1p(-failed) : -Math.log(life.reliability(time));
}

function blockLife(block: Block, laws: Laws): Lifetime {
  if (block.life.source === 'fixed') return fixedLifetime(block.life.reliability, block.life.unreliability);
  const law = laws.get(block);
  if (!law) throw new Error(`No sample was given for the block ${block.name}`);
  return lawLifetime(law);
}

const orElse = (figure: Estimate, reason: Notice): Estimate => (figure.value === null ? noEstimate(reason) : figure);

/** The figures of one system, each with its bounds where blocks are fitted, or with the reason that it has no value. */
export class SystemFigures {
  readonly laws: Laws;
  readonly life: SystemLifetime;
  private readonly lifeWith: (laws: Laws) => SystemLifetime;

  constructor(
    readonly diagram: Diagram,
    readonly fits: Fits,
    private readonly confidence: number,
  ) {
    const make = lifetimeMaker(diagram.system);
    this.laws = lawsOf(diagram.blocks, fits);
    this.life = make((block) => blockLife(block, this.laws));
    this.lifeWith = (laws) => (laws === this.laws ? this.life : make((block) => blockLife(block, laws)));
  }

  /** Every block has a fixed reliability. */
  get timeless(): boolean {
    return this.laws.size === 0;
  }

  get hasStandby(): boolean {
    return this.life.circuit.elements.some((element) => element.type === 'standby');
  }

  private bounded(figures: (life: SystemLifetime, laws: Laws) => number[]): Estimate[] {
    return withBounds((laws) => figures(this.lifeWith(laws), laws), this.laws, this.fits, this.confidence);
  }

  /** Bounds are found on ln(−ln P), which keeps them between 0 and 1. */
  chances(times: readonly number[]): { reliability: Estimate; unreliability: Estimate }[] {
    return this.bounded((life) => times.map((time) => cumulativeRate(life, time))).map((rate, index) => ({
      reliability: { ...mapped(rate, (x) => Math.exp(-x), true), value: this.life.reliability(times[index]) },
      unreliability: { ...mapped(rate, (x) => -Math.expm1(-x), false), value: this.life.unreliability(times[index]) },
    }));
  }

  /** λ(t) = f(t)/P(t) */
  failureRates(times: readonly number[]): Estimate[] {
    if (this.timeless) return times.map(() => noEstimate({ code: 'system-timeless' }));
    // Below this, f and P have too few digits left to divide.
    const fewest = this.hasStandby ? 1e-40 : 1e-280;
    const rateAt = (life: Lifetime, time: number): number => {
      const survivors = life.reliability(time);
      return survivors > fewest ? life.density(time) / survivors : Number.NaN;
    };
    return this.bounded((life) => times.map((time) => rateAt(life, time))).map((rate, index) => {
      const extinct = this.life.reliability(times[index]) <= fewest;
      return orElse(rate, { code: 'system-rate-undefined', cause: extinct ? 'no-survivors' : 'infinite' });
    });
  }

  mean(): Estimate {
    const names = this.diagram.blocks.filter((block) => !this.laws.has(block)).map(({ name }) => name);
    if (names.length > 0) return noEstimate({ code: 'mean-with-fixed-blocks', names });
    const bulk = bulkOf(this.life);
    return orElse(this.bounded((life) => [meanLife(life, bulk)])[0], { code: 'system-mean-unbounded' });
  }

  gammaLives(gammas: readonly number[]): SystemAnalysis['gammaLife'] {
    const start = this.life.reliability(0);
    const reasonFor = (gamma: number): Notice => {
      if (this.timeless) return { code: 'system-timeless' };
      const startsBelow = start <= gamma / 100 + 1e-12;
      return startsBelow ? { code: 'system-starts-below', gamma, start } : { code: 'system-stays-above', gamma };
    };
    return this.bounded((life) => gammas.map((gamma) => timeToFail(life, (100 - gamma) / 100))).map((life, index) => ({
      gamma: gammas[index],
      ...orElse(life, reasonFor(gammas[index])),
    }));
  }

  steady(): Pick<SystemAnalysis, 'availability' | 'unavailability' | 'mtbf' | 'mttr'> {
    const reason = whyNoSteadyState(this.diagram, this.life.circuit, this.laws);
    if (reason) {
      const none = noEstimate(reason);
      return { availability: none, unavailability: none, mtbf: none, mttr: none };
    }
    const [odds, mtbf, mttr] = this.bounded((life, laws) => {
      const state = steadyState(life.circuit, laws);
      return [state.odds, state.mtbf, state.mttr];
    });
    return {
      availability: mapped(odds, (x) => 1 / (1 + x), true),
      unavailability: mapped(odds, (x) => x / (1 + x), false),
      mtbf: orElse(mtbf, { code: 'system-never-down' }),
      mttr: orElse(mttr, { code: 'system-never-down' }),
    };
  }
}
