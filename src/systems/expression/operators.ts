import { NON_NEGATIVE, POSITIVE, type Range } from '../../base/checks.ts';
import { sum } from '../../base/sum.ts';
import { normalQuantile } from '../../numerics/normal.ts';
import type { Random } from '../../numerics/random.ts';
import { periodicTest, testedUnavailability } from './periodic-test.ts';

type Values = readonly number[];

export interface Operator {
  /** For each number of operands that it takes, the range of each. Without it, any number from one. */
  readonly forms?: readonly (readonly Range[])[];
  /** What else its operands must meet. */
  allows?(values: Values): boolean;
  /** For a deviate, its mean. */
  value(values: Values): number;
  draw?(values: Values, random: Random): number;
  /** For a unit that is repaired: its value long after the start, at the same point of its tests. */
  longRun?(values: Values): number;
}

export const ANY: Range = {};
export const CHANCE = { min: 0, max: 1 } as const;

const unary = (value: (x: number) => number): Operator => ({ forms: [[ANY]], value: ([x]) => value(x) });
const binary = (value: (x: number, y: number) => number | boolean): Operator => ({
  forms: [[ANY, ANY]],
  value: ([x, y]) => Number(value(x, y)),
});
const folded = (step: (x: number, y: number) => number): Operator => ({
  value: (values) => values.reduce((x, y) => step(x, y)),
});

/** Marsaglia and Tsang's method, with a scale of 1. */
function drawGamma(shape: number, random: Random): number {
  if (shape < 1) return drawGamma(shape + 1, random) * random.uniform() ** (1 / shape);
  for (const base = shape - 1 / 3; ; ) {
    const z = random.normal();
    const cube = (1 + z / Math.sqrt(9 * base)) ** 3;
    if (cube > 0 && -random.exponential() < z ** 2 / 2 + base * (1 - cube + Math.log(cube))) return base * cube;
  }
}

/** μ and σ of the logarithm: as given, or σ = ln(error factor)/z(level) and μ = ln(mean) − σ²/2. */
function logMoments(values: Values): Values {
  if (values.length === 2) return values;
  const sigma = Math.log(values[1]) / normalQuantile(values[2]);
  return [Math.log(values[0]) - sigma ** 2 / 2, sigma];
}

/** A histogram's operands are its lower edge, and then the upper edge and the value of each bin. */
function binsOf(values: Values): { upTo: number; width: number; value: number }[] {
  return Array.from({ length: values.length >> 1 }, (_, bin) => ({
    upTo: values[2 * bin + 1],
    width: values[2 * bin + 1] - values[Math.max(0, 2 * bin - 1)],
    value: values[2 * bin + 2],
  }));
}

/** Q = γ·e^(−(λ + μ)t) + λ/(λ + μ)·(1 − e^(−(λ + μ)t)) */
function repairable([onDemand, rate, repairRate]: Values, time: number): number {
  const both = rate + repairRate;
  return both === 0 ? onDemand : onDemand * Math.exp(-both * time) - (rate / both) * Math.expm1(-both * time);
}

const FUNCTIONS = [
  'abs',
  'acos',
  'asin',
  'atan',
  'cos',
  'cosh',
  'exp',
  'log',
  'log10',
  'sin',
  'sinh',
  'tan',
  'tanh',
  'sqrt',
  'ceil',
  'floor',
] as const;
const [RATE, SPAN] = [NON_NEGATIVE, NON_NEGATIVE];

const TABLE: Readonly<Record<string, Operator>> = {
  ...Object.fromEntries(FUNCTIONS.map((name) => [name, unary(Math[name])])),
  pi: { forms: [[]], value: () => Math.PI },
  neg: unary((x) => -x),
  add: folded((x, y) => x + y),
  sub: folded((x, y) => x - y),
  mul: folded((x, y) => x * y),
  div: folded((x, y) => x / y),
  min: folded(Math.min),
  max: folded(Math.max),
  mean: { value: (values) => sum(values) / values.length },
  mod: binary((x, y) => x % y),
  pow: binary((x, y) => x ** y),
  not: unary((x) => Number(!x)),
  and: { value: (values) => Number(values.every(Boolean)) },
  or: { value: (values) => Number(values.some(Boolean)) },
  eq: binary((x, y) => x === y),
  df: binary((x, y) => x !== y),
  lt: binary((x, y) => x < y),
  gt: binary((x, y) => x > y),
  leq: binary((x, y) => x <= y),
  geq: binary((x, y) => x >= y),
  ite: { forms: [[ANY, ANY, ANY]], value: ([condition, yes, no]) => (condition ? yes : no) },
  exponential: { forms: [[RATE, SPAN]], value: ([rate, time]) => -Math.expm1(-rate * time) },
  GLM: {
    forms: [[CHANCE, RATE, RATE, SPAN]],
    value: (values) => repairable(values, values[3]),
    longRun: (values) => repairable(values, Infinity),
  },
  Weibull: {
    forms: [[POSITIVE, POSITIVE, SPAN, SPAN]],
    value: ([scale, shape, shift, time]) => -Math.expm1(-((Math.max(0, time - shift) / scale) ** shape)),
  },
  'periodic-test': {
    forms: [
      [RATE, POSITIVE, SPAN, SPAN],
      [RATE, RATE, POSITIVE, SPAN, SPAN],
      [RATE, RATE, RATE, POSITIVE, SPAN, CHANCE, SPAN, ANY, CHANCE, CHANCE, SPAN],
    ],
    allows: (values) => periodicTest(values).duration < periodicTest(values).interval,
    value: (values) => testedUnavailability(periodicTest(values), values[values.length - 1], false),
    longRun: (values) => testedUnavailability(periodicTest(values), values[values.length - 1], true),
  },
  'uniform-deviate': {
    forms: [[ANY, ANY]],
    allows: ([low, high]) => low <= high,
    value: ([low, high]) => (low + high) / 2,
    draw: ([low, high], random) => low + (high - low) * random.uniform(),
  },
  'normal-deviate': {
    forms: [[ANY, NON_NEGATIVE]],
    value: ([mean]) => mean,
    draw: ([mean, sd], random) => mean + sd * random.normal(),
  },
  'lognormal-deviate': {
    forms: [
      [ANY, NON_NEGATIVE],
      [POSITIVE, { min: 1 }, { above: 0.5, below: 1 }],
    ],
    value: (values) => (values.length === 3 ? values[0] : Math.exp(values[0] + values[1] ** 2 / 2)),
    draw(values, random) {
      const [mu, sigma] = logMoments(values);
      return Math.exp(mu + sigma * random.normal());
    },
  },
  'gamma-deviate': {
    forms: [[POSITIVE, POSITIVE]],
    value: ([shape, scale]) => shape * scale,
    draw: ([shape, scale], random) => scale * drawGamma(shape, random),
  },
  'beta-deviate': {
    forms: [[POSITIVE, POSITIVE]],
    value: ([alpha, beta]) => alpha / (alpha + beta),
    draw: ([alpha, beta], random) => 1 / (1 + drawGamma(beta, random) / drawGamma(alpha, random)),
  },
  histogram: {
    allows: (values) => values.length > 1 && binsOf(values).every(({ width }) => width > 0),
    value: (values) =>
      sum(binsOf(values).map(({ width, value }) => width * value)) / (values[values.length - 2] - values[0]),
    draw(values, random) {
      const point = values[0] + (values[values.length - 2] - values[0]) * random.uniform();
      return binsOf(values).find(({ upTo }) => point <= upTo)?.value ?? values[values.length - 1];
    },
  },
};

/** The operations, built-in functions and deviates of the Open-PSA format, by the names of their elements. */
export const OPERATORS: ReadonlyMap<string, Operator> = new Map(Object.entries(TABLE));
