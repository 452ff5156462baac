import { type Estimate, estimate, finiteOrNull, noEstimate } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import { failureRates, type Rates } from '../../repairable/failure-flow.ts';
import { meanRepairTime, repairShareFactors } from '../../repairable/repair-time.ts';
import type { Observation } from '../observation/observation.ts';
import type { StateHours } from '../observation/stops.ts';
import type { Sums } from './sums.ts';

/** The level of the bounds, and what the log records at all. What it does not record is `null`, never 0. */
export interface Measure {
  readonly confidence: number;
  readonly dated: boolean;
  readonly downtime: boolean;
  readonly cost: boolean;
  readonly labour: boolean;
}

export function measureOf({ log }: Observation, confidence: number): Measure {
  const known = (column?: Float64Array): boolean => column?.some((value) => !Number.isNaN(value)) ?? false;
  const dated = log.basis === 'dated';
  return { confidence, dated, downtime: known(log.hours), cost: known(log.cost), labour: known(log.labour) };
}

/** What can be said of any set of events: those of a machine, a component or a cause. */
export interface EventIndicators extends Rates {
  readonly operatingTime: number | null;
  readonly failures: number;
  readonly plannedJobs: number;
  /** Failures whose duration is known. */
  readonly repairs: number;
  /** In hours. */
  readonly mttr: Estimate;
  readonly cost: number | null;
  /** Cost per unit of operating time. */
  readonly costPerUnit: number | null;
  /** Cost per year over the price of the machines. */
  readonly annualCostRatio: number | null;
  /** Person-hours. */
  readonly labour: number | null;
}

const RATIOS = ['availability', 'repairRatio', 'utilisation', 'downtimeRatio', 'calendarUse'] as const;

type Ratios = Readonly<Record<(typeof RATIOS)[number], Estimate>>;

export interface Indicators extends EventIndicators, Ratios {
  /** Clock hours in each state. `assumedRepair` are those allowed for repairs of unknown length, apart from `repair`. */
  readonly hours: Readonly<StateHours & { assumedRepair: number }> | null;
}

function missingRepairTime(sums: Sums, measure: Measure): Notice | null {
  if (!measure.downtime || (sums.failures > 0 && sums.repairs.count === 0)) return { code: 'fleet-no-downtime' };
  return null;
}

export function eventIndicators(sums: Sums, measure: Measure): EventIndicators {
  const { operatingTime, failures, plannedJobs, repairs, clocked, priced } = sums;
  const noMttr = missingRepairTime(sums, measure) ?? (failures === 0 ? { code: 'fleet-no-failures' as const } : null);
  return {
    operatingTime,
    failures,
    ...failureRates(clocked.failures, operatingTime, measure.confidence),
    plannedJobs,
    repairs: repairs.count,
    mttr: noMttr ? noEstimate(noMttr) : meanRepairTime(sums.hours.repair, repairs, measure.confidence),
    cost: measure.cost ? sums.cost : null,
    costPerUnit: measure.cost && operatingTime ? clocked.cost / operatingTime : null,
    annualCostRatio: measure.cost ? finiteOrNull(priced.cost / priced.priceYears) : null,
    labour: measure.labour ? sums.labour : null,
  };
}

function complement({ value, lower, upper, method, reason }: Estimate): Estimate {
  const rest = (share: number | null): number | null => (share === null ? null : 1 - share);
  return reason ? noEstimate(reason) : estimate(rest(value), rest(upper), rest(lower), method);
}

/**
 * availability = up/(up + repair); utilisation = up/(up + repair + waiting + planned); calendarUse = up/all hours.
 * The bounds carry the chance in repairs and in the waiting that they bring; planned work and reserve are decisions.
 */
function ratiosOf(sums: Sums, up: number, repair: number, confidence: number): Ratios {
  const { waiting, planned, reserve } = sums.hours;
  const factors = sums.repairs.sum > 0 ? repairShareFactors(sums.failures, sums.repairs, confidence) : null;
  const ratio = (byChance: number, decided: number): Estimate => {
    if (up + byChance + decided === 0) return noEstimate({ code: 'fleet-no-operating-time' });
    const at = (factor: number): number => up / (up + factor * byChance + decided);
    return factors ? estimate(at(1), at(factors[1]), at(factors[0]), 'f') : estimate(at(1));
  };
  const availability = ratio(repair, 0);
  const utilisation = ratio(repair + waiting, planned);
  const calendarUse = ratio(repair + waiting, planned + reserve);
  return {
    availability,
    repairRatio: complement(availability),
    utilisation,
    downtimeRatio: complement(utilisation),
    calendarUse,
  };
}

function noRatios(reason: Notice): Ratios {
  return Object.fromEntries(RATIOS.map((name) => [name, noEstimate(reason)])) as Ratios;
}

/** A repair of unknown duration counts as the mean of the known ones. */
export function indicators(sums: Sums, measure: Measure): Indicators {
  const events = eventIndicators(sums, measure);
  const { hours } = sums;
  const reason =
    missingRepairTime(sums, measure) ?? (Number.isNaN(hours.up) ? { code: 'fleet-no-clock-hours' as const } : null);
  if (reason) return { ...events, ...noRatios(reason), hours: null };
  const assumed = (sums.failures - events.repairs) * (events.mttr.value ?? 0);
  // In a dated log those hours were counted as up; an operating age never included them.
  const assumedRepair = measure.dated ? Math.min(assumed, hours.up) : assumed;
  const up = measure.dated ? hours.up - assumedRepair : hours.up;
  const ratios = ratiosOf(sums, up, hours.repair + assumedRepair, measure.confidence);
  return { ...events, ...ratios, hours: { ...hours, up, assumedRepair } };
}
