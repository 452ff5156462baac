import { type Estimate, estimate, noEstimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import { type Fits, type Laws, lawsOf, withBounds } from './block-laws.ts';
import { circuitOf } from './circuit.ts';
import { withCommonCauses } from './common-causes.ts';
import { testsIn } from './expression/evaluation.ts';
import type { PeriodicTest } from './expression/periodic-test.ts';
import { blockLifetime, formulaOf } from './lifetime/block-lifetime.ts';
import { bulkOf, meanLife, timeToFail } from './lifetime/life-figures.ts';
import { cumulativeRate, type Lifetime } from './lifetime/lifetime.ts';
import { lifetimeMaker, type SystemLifetime } from './lifetime/system-lifetime.ts';
import type { Diagram, Structure } from './model/diagram.ts';
import { comesBack, steadyState, testedSteadyState, untestedRepairs, whyNoSteadyState } from './steady-state.ts';
import type { SystemAnalysis } from './system-result.ts';
import { affordable, timeAverage } from './time-average.ts';

function mapped({ value, lower, upper }: Estimate, monotone: (x: number) => number, falls: boolean): Estimate {
  const [middle, low, high] = [value, lower, upper].map((x) => (x === null ? null : monotone(x)));
  return falls ? estimate(middle, high, low) : estimate(middle, low, high);
}

const MEGABYTES_FOR_GATE = 4;

/** The odds of a system that is always down; an estimate cannot be infinite. */
const ALWAYS = Number.MAX_VALUE;
const oddsOf = (share: number): number => Math.min(share / (1 - share), ALWAYS);
const shareOf = (odds: number): number => odds / (1 + odds);

const orElse = (figure: Estimate, reason: Notice): Estimate => (figure.value === null ? noEstimate(reason) : figure);

/** The figures of one system, each with its bounds where blocks are fitted, or with the reason that it has no value. */
export class SystemFigures {
  /** The model with an event for each common cause. */
  readonly diagram: Diagram;
  readonly fits: Fits;
  readonly laws: Laws;
  readonly life: SystemLifetime;
  private readonly lifeWith: (laws: Laws) => SystemLifetime;

  constructor(
    readonly written: Diagram,
    fits: Fits,
    private readonly confidence: number,
    megabytes: number,
  ) {
    this.diagram = withCommonCauses(written);
    // The shares of a fitted block's failures keep its life, and so its fit.
    const blocks = [...written.blocks, ...this.diagram.blocks];
    const fitOf = new Map([...fits].map(([{ life }, fit]) => [life, fit]));
    this.fits = new Map(
      blocks.flatMap((block) => {
        const fit = fitOf.get(block.life);
        return fit ? [[block, fit] as const] : [];
      }),
    );
    this.laws = lawsOf(blocks, this.fits);
    const make = lifetimeMaker(this.diagram.system, megabytes);
    const lifeWith = (laws: Laws): SystemLifetime => {
      const { repaired } = untestedRepairs(this.diagram, (block) => laws.get(block));
      return make((block) => blockLifetime(block, laws.get(block), repaired.get(block)));
    };
    this.life = lifeWith(this.laws);
    this.lifeWith = (laws) => (laws === this.laws ? this.life : lifeWith(laws));
  }

  /** Every block has a fixed reliability. */
  get timeless(): boolean {
    return this.diagram.blocks.every(({ life }) => life.source === 'fixed');
  }

  /** Some block is tested, or has a formula. */
  get hasRestored(): boolean {
    return this.diagram.blocks.some(comesBack);
  }

  get tests(): PeriodicTest[] {
    return testsIn(this.diagram.blocks.flatMap((block) => formulaOf(block, this.laws.get(block)) ?? []));
  }

  /** Why Q(t), though it depends on time, is not the distribution of a time to failure; if it is not. */
  get whyNoLife(): Notice | null {
    if (this.hasRestored)
      return { code: 'system-comes-back', names: this.diagram.blocks.filter(comesBack).map(({ name }) => name) };
    return this.timeless || this.life.circuit.isCoherent ? null : { code: 'system-not-coherent' };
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

  /** The average of Q from the start to this time. */
  meanUnavailability(span: number): Estimate {
    const plan = { from: 0, span, evaluations: affordable(this.life.circuit) };
    const [odds] = this.bounded((life) => [oddsOf(timeAverage(life.unreliability, this.tests, plan))]);
    return orElse(mapped(odds, shareOf, false), { code: 'average-too-long' });
  }

  /** The probability of one gate, or `null` if that is not found quickly. */
  chanceOf(part: Structure, time: number): number | null {
    const { circuit, parts } = this.life;
    const lives = new Map(circuit.elements.map((element, index) => [element, parts[index]]));
    const { exact, elements } = circuitOf(part, MEGABYTES_FOR_GATE);
    const fails = elements.map((element) => lives.get(element)?.unreliability(time) ?? Number.NaN);
    return exact?.of({ fails, works: fails.map((chance) => 1 - chance) }).fails ?? null;
  }

  /** λ(t) = f(t)/P(t) */
  failureRates(times: readonly number[]): Estimate[] {
    const reason: Notice | null = this.timeless ? { code: 'system-timeless' } : this.whyNoLife;
    if (reason) return times.map(() => noEstimate(reason));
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
    if (this.whyNoLife) return noEstimate(this.whyNoLife);
    const names = this.diagram.blocks.filter((block) => !this.laws.has(block)).map(({ name }) => name);
    if (names.length > 0) return noEstimate({ code: 'mean-with-fixed-blocks', names });
    if (this.timeless) return noEstimate({ code: 'system-timeless' });
    const bulk = bulkOf(this.life);
    return orElse(this.bounded((life) => [meanLife(life, bulk)])[0], { code: 'system-mean-unbounded' });
  }

  gammaLives(gammas: readonly number[]): SystemAnalysis['gammaLife'] {
    const reason: Notice | null = this.timeless ? { code: 'system-timeless' } : this.whyNoLife;
    if (reason) return gammas.map((gamma) => ({ gamma, ...noEstimate(reason) }));
    const start = this.life.reliability(0);
    const reasonFor = (gamma: number): Notice => {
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
      if (this.hasRestored) return [oddsOf(testedSteadyState(life, laws)), Number.NaN, Number.NaN];
      const state = steadyState(life, laws);
      const times = life.circuit.isCoherent ? [state.mtbf, state.mttr] : [Number.NaN, Number.NaN];
      return [Math.min(state.odds, ALWAYS), ...times];
    });
    const { isCoherent } = this.life.circuit;
    const code = this.hasRestored ? 'system-flow-with-tests' : isCoherent ? 'system-never-down' : 'system-not-coherent';
    return {
      availability: orElse(
        mapped(odds, (x) => (x === ALWAYS ? 0 : 1 / (1 + x)), true),
        { code: 'average-too-long' },
      ),
      unavailability: orElse(mapped(odds, shareOf, false), { code: 'average-too-long' }),
      mtbf: orElse(mtbf, { code }),
      mttr: orElse(mttr, { code }),
    };
  }
}
