import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { groupBy } from '../../base/group-by.ts';
import { sum, sumOf } from '../../base/sum.ts';
import { weibull } from '../../distributions/weibull.ts';
import { conditionalBounds, conditionalOn, weightedPoints } from '../../life/bounds/conditional.ts';
import { AgePolicy } from '../../maintenance/age-policy.ts';
import { boundedAge } from '../../maintenance/fitted-replacement.ts';
import { type Replacement, replacementUnder } from '../../maintenance/replacement-age.ts';
import { shapeOver } from '../../repairable/power-law.ts';
import { MINIMAL } from '../../repairable/virtual-age.ts';
import { clockedMachines, historyOf } from '../indicators/histories.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { ageAtStart } from '../observation/observed-machine.ts';
import type { FleetState } from './machine-state.ts';

/** The age at which to replace the whole machines of one model. */
export interface EconomicLife {
  readonly model: string | null;
  readonly machines: number;
  readonly price: number | null;
  /** The greatest age on record. */
  readonly oldest: number;
  /** A machine's maintenance to age t costs `policy.costs.failure`·(t/scale)^shape. Above 1, the cost per hour rises. */
  readonly shape: Estimate;
  readonly age: Estimate;
  /** The price and the maintenance per unit of operating time; `null` without an age. */
  readonly policy: Replacement | null;
  /** The machines in service that have reached the age. */
  readonly due: readonly string[];
}

export interface EconomicOptions {
  /** In place of the mean of the prices in the `machines` table. */
  readonly machinePrice?: number;
  /** Of each failure, for a log without costs. It is used only with `machinePrice`. */
  readonly failureCost?: number;
  readonly confidence: number;
}

/** Costs at the machine's ages from new, watched from one age to another. */
interface Spending {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly ages: Float64Array;
  readonly amounts: Float64Array;
}

/** Costs that weigh less than so many equal ones say too little of a trend. */
const FEWEST_COSTS = 5;
/** An age further beyond the oldest machine than this many times rests on the formula alone. */
const FURTHEST = 5;
/** The cost of any machine rises while its parts are all new. A rise is extrapolated only if it shows beyond this share of the oldest age. */
const SETTLED = 0.25;

function spendingOf(observation: Observation, machine: ObservedMachine, costs: Float64Array): Spending[] {
  const from = ageAtStart(machine);
  const { end, ages, amounts } = historyOf(observation, machine, costs);
  if (Number.isNaN(from) || !(end > 0)) return [];
  // A cost at age 0 has no likelihood under a power of the age.
  return [
    { name: machine.name, from, to: from + end, ages: ages.map((age) => Math.max(from + age, end / 1000)), amounts },
  ];
}

/**
 * Fits cost = unit·(t/scale)^shape as a power-law process whose events are worth `unit` each: Σc²/Σc, or the scatter
 * between machines if that is greater. Ages are shares of the oldest, so that no power overflows.
 */
function fitSpending(all: readonly Spending[], oldest: number, confidence: number) {
  const total = sumOf(all, ({ amounts }) => sum(amounts));
  const meanLog =
    sumOf(all, ({ ages, amounts }) => sum(ages.map((age, at) => amounts[at] * Math.log(age / oldest)))) / total;
  const exposure = (shape: number, { from, to }: Spending): number => (to / oldest) ** shape - (from / oldest) ** shape;
  const exposures = new Map<number, number>();
  const exposed = (shape: number): number =>
    exposures.get(shape) ??
    exposures
      .set(
        shape,
        sumOf(all, (own) => exposure(shape, own)),
      )
      .get(shape) ??
    0;
  const shape = shapeOver(all, oldest, meanLog);
  const expected = (own: Spending): number => (total * exposure(shape, own)) / exposed(shape);
  const between =
    sumOf(all, (own) => (sum(own.amounts) - expected(own)) ** 2 / expected(own) || 0) / Math.max(1, all.length - 2);
  const unit = Math.max(between, sumOf(all, ({ amounts }) => sum(amounts.map((cost) => cost ** 2))) / total);
  const events = total / unit;
  if (!(events >= FEWEST_COSTS && shape < Infinity)) return null;
  const logLikelihood = (location: number, logSpread: number): number => {
    const trial = Math.exp(-logSpread);
    return events * (trial * (meanLog - location) - logSpread) - exposed(trial) * Math.exp(-trial * location);
  };
  const point = [Math.log(exposed(shape) / events) / shape, -Math.log(shape)];
  const uncertainty = conditionalOn(logLikelihood, point, { failures: events, censoring: 1 });
  const lawAt = ([location, logSpread]: readonly number[]) =>
    weibull(Math.exp(-logSpread), oldest * Math.exp(location));
  if (!uncertainty) return null;
  const bounds = conditionalBounds(uncertainty, (1 - confidence) / 2)(([, logSpread]) => -logSpread).map(Math.exp);
  return { unit, law: lawAt(point), lawAt, uncertainty, shape: estimate(shape, bounds[0], bounds[1]) };
}

/** The costs from one age on. */
function beyond(age: number, all: readonly Spending[]): Spending[] {
  return all
    .filter(({ to }) => to > age)
    .map((own) => ({
      ...own,
      from: Math.max(age, own.from),
      amounts: own.amounts.map((cost, at) => (own.ages[at] > age ? cost : 0)),
    }));
}

function economicLife(
  spending: readonly Spending[],
  price: number | null,
  confidence: number,
): Omit<EconomicLife, 'model' | 'due'> {
  const oldest = spending.reduce((most, { to }) => Math.max(most, to), 0);
  const fit = fitSpending(spending, oldest, confidence);
  const known = { machines: spending.length, price, oldest, policy: null };
  if (!fit) {
    const none = noEstimate({ code: 'replace-few-costs' });
    return { ...known, shape: none, age: none };
  }
  const { unit, law, lawAt, uncertainty, shape } = fit;
  const rises = (): boolean =>
    (fitSpending(beyond(SETTLED * oldest, spending), oldest, confidence)?.shape.lower ?? 0) > 1;
  const steady = noEstimate({ code: 'replace-cost-steady' });
  if (!(law.parameters.shape > 1)) return { ...known, shape, age: steady };
  if (price === null) return { ...known, shape, age: rises() ? noEstimate({ code: 'replace-price-unknown' }) : steady };
  const draws = weightedPoints(uncertainty).map(({ point, weight }) => ({
    law: lawAt(point),
    repair: MINIMAL,
    weight,
  }));
  const [averaged, costs] = [new AgePolicy(draws), { planned: price, failure: unit }];
  const policy = replacementUnder(averaged, law, MINIMAL, { goal: 'cost', costs, downtimes: null });
  if (policy.age === null || policy.age > FURTHEST * oldest || (policy.age > oldest && !rises()))
    return { ...known, shape, age: steady };
  return { ...known, shape, age: boundedAge(averaged, policy.age, costs, confidence), policy };
}

/** For each model, the age t with the least (price + maintenance to t)/t. Empty when nothing tells what maintenance costs. */
export function economicLives({ observation, states }: FleetState, options: EconomicOptions): EconomicLife[] {
  const { log, failures } = observation;
  const { machinePrice, failureCost = 0, confidence } = options;
  const costs = log.cost?.some((cost) => cost > 0)
    ? log.cost.map((cost) => Math.max(0, cost || 0))
    : failures.map((count) => (machinePrice ? count * failureCost : 0));
  const inService = new Set(states.map(({ machine }) => machine.name));
  return groupBy(clockedMachines(observation), ({ model }) => [model]).flatMap((alike) => {
    const spending = alike.flatMap((machine) => spendingOf(observation, machine, costs));
    if (!spending.some(({ amounts }) => amounts.length > 0)) return [];
    const prices = alike.flatMap(({ record }) => record?.price || []);
    const life = economicLife(
      spending,
      machinePrice ?? (prices.length > 0 ? sum(prices) / prices.length : null),
      confidence,
    );
    const due = spending.filter(({ name, to }) => inService.has(name) && to >= (life.age.value ?? Infinity));
    return [{ model: alike[0].model, ...life, due: due.map(({ name }) => name) }];
  });
}
