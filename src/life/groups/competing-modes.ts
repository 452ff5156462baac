import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { solveQuantile } from '../../distributions/from-log-forms.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import { integrate } from '../../numerics/integrate.ts';
import { normalQuantile } from '../../numerics/normal.ts';
import { fitGroup, type GroupOptions } from '../fitting/fit-group.ts';
import { type FitSettings, settingsOf } from '../fitting/fit-options.ts';
import type { Fit, FittedLaw, LifeFigures } from '../fitting/fit-result.ts';
import type { LifeSample } from '../sample/sample.ts';

export interface ModeFit {
  /** Empty for the failures that have no mode. */
  readonly name: string;
  readonly failures: number;
  readonly distribution: Distribution;
  readonly parameters: Fit['parameters'];
  /** The units' life if this mode were removed, and that life's mean over the present one. `null` beyond the eighth mode. */
  readonly without: (LifeFigures & { readonly gain: Estimate }) | null;
}

/** The life of a unit that fails by whichever of several independent modes comes first: P = ΠPᵢ. */
export interface CompetingModes extends LifeFigures {
  /** Most failures first. */
  readonly modes: readonly ModeFit[];
}

export interface FittedModes {
  readonly result: CompetingModes;
  /** In the order of `modes`. */
  readonly laws: readonly Law[];
}

const DRAWS = 1000;
/** Each removal is one more life to work out for every draw, so only the most frequent modes get one. */
const MOST_REMOVED = 8;
const PANELS = 24;

/** The mean, the γ-percent lives and the reliabilities, in this order. `rough` serves the draws, to about three digits. */
function figuresOf(laws: readonly Law[], { gamma, at }: FitSettings, rough: boolean): number[] {
  const logReliability = (time: number): number => laws.reduce((sum, law) => sum + law.logReliability(time), 0);
  const reliability = (time: number): number => Math.exp(logReliability(time));
  // The first of the modes' own quantiles is a little later than that of all together.
  const latest = (share: number): number => Math.min(...laws.map((law) => law.quantile(share)));
  const quantile = (share: number): number => solveQuantile(logReliability, share, latest(share));
  const mean = (): number => {
    const [middle, last] = [latest(0.5), latest(1 - 1e-6)];
    const edges = [Math.max(latest(1e-3 / laws.length), 1e-4 * middle), middle, last];
    if (!(middle > 0 && last < Infinity)) return middle > 0 ? Infinity : 0;
    if (!rough) return integrate(reliability, 0, Infinity, { breaks: edges });
    // Simpson's rule in ln t, on each side of the middle.
    let area = edges[0] * reliability(edges[0] / 2);
    for (const side of [0, 1]) {
      const step = Math.log(edges[side + 1] / edges[side]) / PANELS;
      for (let node = 0; node <= PANELS; node++) {
        const time = edges[side] * Math.exp(node * step);
        area += ((node % PANELS === 0 ? 1 : 2 + 2 * (node % 2)) * step * time * reliability(time)) / 3;
      }
    }
    return area;
  };
  return [mean(), ...gamma.map((percent) => quantile((100 - percent) / 100)), ...at.map(reliability)];
}

/** Standard normal scores that fill their space evenly: each coordinate steps by the square root of its own prime. */
function evenScores(dimensions: number): number[][] {
  const primes: number[] = [];
  for (let number = 2; primes.length < dimensions; number++)
    if (primes.every((prime) => number % prime)) primes.push(number);
  return Array.from({ length: DRAWS }, (_, draw) =>
    primes.map((prime) => normalQuantile(((draw + 1) * Math.sqrt(prime)) % 1)),
  );
}

/** A mode with too few failures for the distributions asked for keeps its place, at a constant rate. */
function leadingFit(sample: LifeSample, options: GroupOptions): FittedLaw | undefined {
  const { fitted } = fitGroup(sample, options);
  return fitted[0] ?? fitGroup(sample, { confidence: options.confidence, distributions: ['exponential'] }).fitted[0];
}

/**
 * Each sample holds every unit, with the failures of other modes as suspensions; `known` is its leading fit, if made.
 * The modes' likelihoods are independent, so bounds are quantiles over draws from each mode's own uncertainty.
 */
export function combineModes(
  samples: readonly { readonly name: string; readonly sample: LifeSample; readonly known?: FittedLaw }[],
  options: GroupOptions = {},
): FittedModes | null {
  const settings = settingsOf(options);
  const fits = samples
    .toSorted((one, other) => other.sample.failures - one.sample.failures)
    .map(({ name, sample, known }) => ({ name, fit: known ?? leadingFit(sample, { ...options, goodness: false }) }));
  const modes = fits.flatMap(({ name, fit }) => (fit ? [{ name, fit }] : []));
  if (modes.length < 2 || modes.length < fits.length) return null;
  const laws = modes.map(({ fit }) => fit.law);
  const sizes = laws.map(({ parameters }) => Object.keys(parameters).length);
  const draws = evenScores(sizes.reduce((sum, size) => sum + size)).map((scores) =>
    modes.map(({ fit }, mode) => fit.plausible(scores.splice(0, sizes[mode]))),
  );
  const bounded = (value: number, drawn: readonly number[]): Estimate => {
    if (!Number.isFinite(value)) return noEstimate({ code: 'figure-not-finite' });
    const sorted = Float64Array.from(drawn.filter((one) => !Number.isNaN(one))).sort();
    const beyond = Math.floor(settings.tail * sorted.length);
    return estimate(
      value,
      settings.sides === 'upper' ? null : Math.min(value, sorted[beyond]),
      settings.sides === 'lower' ? null : Math.max(value, sorted[sorted.length - 1 - beyond]),
    );
  };
  const lifeWithout = (removed: number) => {
    const kept = (all: readonly Law[]): Law[] => all.filter((_, mode) => mode !== removed);
    const [values, drawn] = [
      figuresOf(kept(laws), settings, false),
      draws.map((draw) => figuresOf(kept(draw), settings, true)),
    ];
    const [mean, ...rest] = values.map((value, index) =>
      bounded(
        value,
        drawn.map((figures) => figures[index]),
      ),
    );
    const figures: LifeFigures = {
      mean,
      gammaLife: settings.gamma.map((gamma, index) => ({ gamma, ...rest[index] })),
      reliability: settings.at.map((time, index) => ({ time, ...rest[settings.gamma.length + index] })),
    };
    return { figures, mean: values[0], means: drawn.map(([first]) => first) };
  };
  const together = lifeWithout(-1);
  const modeFits = modes.map(({ name, fit: { result, sample } }, mode): ModeFit => {
    const left = mode < MOST_REMOVED ? lifeWithout(mode) : null;
    const gains = left?.means.map((mean, draw) => Math.max(1, mean / together.means[draw])) ?? [];
    // Of two modes one is left, and its own fit has the better bounds.
    const { mean, gammaLife, reliability } =
      modes.length === 2 || !left ? modes[Number(mode === 0)].fit.result : left.figures;
    const without = left && { mean, gammaLife, reliability, gain: bounded(left.mean / together.mean, gains) };
    return {
      name,
      failures: sample.failures,
      distribution: result.distribution,
      parameters: result.parameters,
      without,
    };
  });
  return { result: { ...together.figures, modes: modeFits }, laws };
}
