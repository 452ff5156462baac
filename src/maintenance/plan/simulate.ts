import { checkNumber, POSITIVE } from '../../base/checks.ts';
import { type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { groupBy } from '../../base/group-by.ts';
import { InputError } from '../../base/input-error.ts';
import { sum, sumOf } from '../../base/sum.ts';
import { DAYS_PER_YEAR } from '../../base/wall-clock.ts';
import type { Law } from '../../distributions/law.ts';
import { studentQuantile } from '../../numerics/beta.ts';
import { seededRandom } from '../../numerics/random.ts';
import { ageAfterRepair } from '../../repairable/virtual-age.ts';
import { assetName } from '../asset-rows.ts';
import { ageAtHazard } from '../replacement-cycle.ts';
import type { Asset, StopCosts, Usage } from './asset.ts';
import { nearestLimit, renewalLimits } from './due.ts';

const POLICIES = ['run-to-failure', 'fixed-intervals', 'plan'] as const;
export const YEARS_RANGE = { above: 0, max: 50 } as const;
export const RUNS_RANGE = { min: 2, max: 100_000, integer: true } as const;
export const SEED_RANGE = { min: 0, integer: true } as const;
const MEASURES = ['failures', 'replacements', 'downtime', 'cost'] as const;
/** Runs are cut down so that a large fleet is simulated in about this many asset-years. */
const EFFORT = 400_000;
/** A distribution so short-lived that an asset fails this often in one run is a mistake of units. */
const MOST_FAILURES = 100_000;

export interface SimulationOptions {
  /** 1 by default. */
  readonly years?: number;
  readonly runs?: number;
  readonly seed?: number;
  /** The operating time between renewals under fixed intervals; by default each component's mean age limit. */
  readonly fixedInterval?: number;
}

/** The mean of the runs. Its bounds and `error` (the standard error) are those of the simulation alone. */
export type Simulated = Estimate & { readonly error: number | null };

type Measures = Readonly<Record<(typeof MEASURES)[number], Simulated>>;

export interface Simulation {
  /** The figures are a model's forecast, not a measurement. */
  readonly basis: 'model-forecast';
  readonly years: number;
  readonly runs: number;
  readonly seed: number;
  readonly confidence: number;
  /** How many assets have a life distribution, and the components left out for want of one. */
  readonly assets: number;
  readonly withoutLaw: readonly string[];
  /** Totals over the whole time. `beyondPlan` is what the policy has more than the plan, run by run. */
  readonly policies: readonly (Measures & {
    readonly policy: (typeof POLICIES)[number];
    readonly beyondPlan: Measures | null;
  })[];
}

interface SimulatedAsset {
  readonly asset: Asset;
  readonly law: Law;
  /** The age at which the plan renews a new part, and the operating time from now to its first renewal. */
  readonly ageLimit: number;
  readonly firstRenewal: number;
  /** Days between renewals under fixed intervals, and to the first of them. */
  readonly fixedDays: number;
  readonly firstFixed: number;
}

function subjectsOf(
  assets: readonly Asset[],
  plannedDays: ReadonlyMap<Asset, number>,
  fixedInterval?: number,
): SimulatedAsset[] {
  const ageLimitOf = (asset: Asset): number => Math.min(...renewalLimits(asset).map(({ life }) => life));
  const mean = (values: readonly number[]): number => sum(values) / values.length;
  const working = assets.filter(({ condition, usage }) => condition.law && usage.likeliest > 0);
  return groupBy(working, ({ component }) => [component]).flatMap((alike) => {
    const limits = alike.map(ageLimitOf).filter(Number.isFinite);
    const interval = fixedInterval ?? (limits.length > 0 ? mean(limits) : Infinity);
    const usage = mean(alike.map((asset) => asset.usage.likeliest));
    return alike.flatMap((asset) => {
      const day = plannedDays.get(asset);
      const left = nearestLimit(renewalLimits(asset))?.due.meter ?? Infinity;
      const firstRenewal = day === undefined ? Math.max(0, left) : day * asset.usage.likeliest;
      const [fixedDays, firstFixed] = [interval / usage, Math.max(0, interval - asset.condition.used) / usage];
      const { law } = asset.condition;
      return law ? [{ asset, law, ageLimit: ageLimitOf(asset), firstRenewal, fixedDays, firstFixed }] : [];
    });
  });
}

/** Inverts the triangular distribution. */
function drawUsage({ lowest, likeliest, highest }: Usage, share: number): number {
  const width = highest - lowest;
  return share * width < likeliest - lowest
    ? lowest + Math.sqrt(share * width * (likeliest - lowest))
    : highest - Math.sqrt((1 - share) * width * (highest - likeliest));
}

/** Failures and planned renewals over `span`. `nextRenewal` gives the time of the next planned one after each. */
function history(
  { virtualAge, repair }: Asset['condition'],
  span: number,
  first: number,
  nextRenewal: (time: number, planned: boolean, due: number) => number,
  lifeOf: (index: number, age: number) => number,
): [number, number] {
  let [failures, replacements, time, due, age] = [0, 0, 0, first, virtualAge];
  while (failures + replacements < MOST_FAILURES) {
    const life = lifeOf(failures + replacements, age);
    const planned = due <= time + life;
    time = Math.min(time + life, due);
    if (time >= span) return [failures, replacements];
    if (planned) replacements += 1;
    else failures += 1;
    age = planned ? 0 : ageAfterRepair(repair, age, life);
    due = nextRenewal(time, planned, due);
  }
  throw new InputError({ code: 'plan-life-too-short' });
}

/** One asset under the three policies. They meet the same luck, so that their difference is not lost in chance. */
function histories(simulated: SimulatedAsset, usage: number, days: number, uniform: () => number): [number, number][] {
  const { law, ageLimit, firstRenewal, fixedDays, firstFixed } = simulated;
  const { condition } = simulated.asset;
  const renews = condition.repair.kind === 'renewal';
  const [hazards, lives] = [[] as number[], [] as number[]];
  const lifeOf = (index: number, age: number): number => {
    hazards[index] ??= -Math.log(uniform());
    if (!renews || lives[index] === undefined)
      lives[index] = Math.max(0, ageAtHazard(law, hazards[index] - law.logReliability(age)) - age) || 0;
    return lives[index];
  };
  const live = (first: number, next: Parameters<typeof history>[3]): [number, number] =>
    history(condition, days * usage, first, next, lifeOf);
  return [
    live(Infinity, () => Infinity),
    live(firstFixed * usage, (_, planned, due) => (planned ? due + fixedDays * usage : due)),
    live(firstRenewal, (time, planned, due) => (planned || renews ? time + ageLimit : due)),
  ];
}

function measuresOf([failures, replacements]: readonly number[], costs: StopCosts): number[] {
  const total = (count: number, each: number | null): number => (count === 0 ? 0 : count * (each ?? Number.NaN));
  return [
    failures,
    replacements,
    total(failures, costs.failureHours) + total(replacements, costs.plannedHours),
    total(failures, costs.failureCost) + total(replacements, costs.plannedCost),
  ];
}

function summaryOf(runs: readonly (readonly number[])[], confidence: number): Measures {
  const quantile = studentQuantile((1 + confidence) / 2, runs.length - 1);
  const [failures, replacements, downtime, cost] = MEASURES.map((measure, m): Simulated => {
    const mean = sumOf(runs, (run) => run[m]) / runs.length;
    if (Number.isNaN(mean)) return { ...noEstimate({ code: 'plan-stop-costs-unknown', measure }), error: null };
    const error = Math.sqrt(sumOf(runs, (run) => (run[m] - mean) ** 2) / (runs.length - 1) / runs.length);
    return { ...estimate(mean, mean - quantile * error, mean + quantile * error, 'simulation'), error };
  });
  return { failures, replacements, downtime, cost };
}

/**
 * Lives each asset through the years under three policies: renew only on failure; renew by the calendar, whatever
 * has failed in between; renew as the plan does, by each part's own age and condition. `plannedDays` holds the day of
 * the first renewal where the plan has set one.
 */
export function simulatePolicies(
  assets: readonly Asset[],
  plannedDays: ReadonlyMap<Asset, number>,
  options: SimulationOptions & { readonly confidence: number },
  unfitted: readonly string[],
): Simulation {
  const { confidence } = options;
  const years = checkNumber('years', options.years ?? 1, YEARS_RANGE);
  const seed = checkNumber('seed', options.seed ?? 1, SEED_RANGE);
  if (options.fixedInterval !== undefined) checkNumber('fixedInterval', options.fixedInterval, POSITIVE);
  const subjects = subjectsOf(assets, plannedDays, options.fixedInterval);
  if (subjects.length === 0) throw new InputError({ code: 'plan-no-laws' });
  const affordable = Math.max(20, Math.min(1000, Math.floor(EFFORT / (subjects.length * years))));
  const runs = checkNumber('runs', options.runs ?? affordable, RUNS_RANGE);
  const { uniform } = seededRandom(seed);
  const machines = groupBy(subjects, ({ asset }) => [asset.machine]);
  const totals = POLICIES.map(() => Array.from({ length: runs }, () => [0, 0, 0, 0]));
  for (let run = 0; run < runs; run++) {
    for (const ofMachine of machines) {
      const share = uniform();
      for (const simulated of ofMachine) {
        const lived = histories(simulated, drawUsage(simulated.asset.usage, share), years * DAYS_PER_YEAR, uniform);
        for (const [policy, counts] of lived.entries()) {
          for (const [m, value] of measuresOf(counts, simulated.asset.costs).entries()) totals[policy][run][m] += value;
        }
      }
    }
  }
  const ofPlan = totals[POLICIES.indexOf('plan')];
  const policies = POLICIES.map((policy, p) => {
    const differences = totals[p].map((run, r) => run.map((value, m) => value - ofPlan[r][m]));
    const beyondPlan = policy === 'plan' ? null : summaryOf(differences, confidence);
    return { policy, ...summaryOf(totals[p], confidence), beyondPlan };
  });
  const fitted = new Set(assets.flatMap((asset) => (asset.condition.law ? assetName(asset) : [])));
  const lawless = assets.flatMap((asset) => (fitted.has(assetName(asset)) ? [] : (asset.component ?? [])));
  const withoutLaw = [...new Set([...unfitted, ...lawless])];
  return { basis: 'model-forecast', years, runs, seed, confidence, assets: subjects.length, withoutLaw, policies };
}
