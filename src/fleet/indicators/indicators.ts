import { type Estimate, estimate, finiteOrNull, noEstimate } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import { failureRates, type Rates } from '../../repairable/failure-flow.ts';
import { meanRepairTime, repairShareFactors } from '../../repairable/repair-time.ts';
import { hoursIn } from '../observation/machine-clocks.ts';
import type { Observation } from '../observation/observation.ts';
import type { StateHours } from '../observation/stops.ts';
import type { Sums } from './sums.ts';

/** The level of the bounds, and what the log records at all. What it does not record is `null`, never 0. */
export interface Measure {
  readonly confidence: number;
  /** By how much failures cluster, as a factor on the variance of their count. */
  readonly dispersion: number;
  /** The same for one machine, on which a bad month of the whole fleet hardly tells. */
  readonly machineDispersion: number;
  /** Hours in a unit of operating time; `null` for kilometres and the like. */
  readonly hoursInUnit: number | null;
  readonly dated: boolean;
  readonly counted: boolean;
  readonly downtime: boolean;
  readonly cost: boolean;
  readonly labour: boolean;
}

export function measureOf(
  { log, unit }: Observation,
  confidence: number,
  dispersion = { fleet: 1, machine: 1 },
): Measure {
  const known = (column?: Float64Array): boolean => column?.some((value) => !Number.isNaN(value)) ?? false;
  const dated = log.basis === 'dated';
  return {
    confidence,
    dispersion: dispersion.fleet,
    machineDispersion: dispersion.machine,
    hoursInUnit: hoursIn(dated ? unit : (unit ?? 'h')),
    dated,
    counted: log.totals?.counted ?? true,
    downtime: log.hours.some((hours, event) => hours >= 0 && log.kind[event] !== 'defect'),
    cost: known(log.cost),
    labour: known(log.labour),
  };
}

/** What can be said of any set of events: those of a machine, a component or a cause. */
export interface EventIndicators extends Rates {
  readonly operatingTime: number | null;
  readonly failures: number;
  readonly plannedJobs: number;
  /** Faults that did not stop the machine. */
  readonly defects: number;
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
  /** MTBF/(MTBF + MTTR): by operating time, where `availability` is by the clock. */
  readonly inherentAvailability: Estimate;
  /** Clock hours in each state. `assumedRepair` are those allowed for repairs of unknown length, apart from `repair`. */
  readonly hours: Readonly<StateHours & { assumedRepair: number }> | null;
}

function missingRepairTime(sums: Sums, measure: Measure): Notice | null {
  if (!measure.downtime || (sums.failures > 0 && sums.repairs.count === 0)) return { code: 'fleet-no-downtime' };
  return null;
}

export function eventIndicators(sums: Sums, measure: Measure): EventIndicators {
  const { operatingTime, failures, plannedJobs, defects, repairs, clocked, priced } = sums;
  const none = { code: measure.counted ? 'fleet-no-failures' : 'fleet-failures-uncounted' } as const;
  const noMttr = missingRepairTime(sums, measure) ?? (failures === 0 ? none : null);
  return {
    operatingTime,
    failures,
    ...(measure.counted
      ? failureRates(clocked.failures, operatingTime, measure.confidence, measure.dispersion)
      : { mtbf: noEstimate(none), failureFlow: noEstimate(none) }),
    plannedJobs,
    defects,
    repairs: repairs.count,
    mttr: noMttr ? noEstimate(noMttr) : meanRepairTime(repairs, measure.confidence),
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

/** up/(up + byChance + decided), with bounds for the chance in the number and the length of repairs. */
type Ratio = (up: number, byChance: number, decided?: number) => Estimate;

function ratioRule({ failures, repairs }: Sums, { confidence, dispersion }: Measure): Ratio {
  const factors = repairs.sum > 0 ? repairShareFactors(failures / dispersion, repairs, confidence) : null;
  return (up, byChance, decided = 0) => {
    if (up + byChance + decided === 0) return noEstimate({ code: 'fleet-no-operating-time' });
    const at = (factor: number): number => up / (up + factor * byChance + decided);
    return factors ? estimate(at(1), at(factors[1]), at(factors[0]), 'f') : estimate(at(1));
  };
}

function inherentAvailabilityOf({ mtbf, mttr }: EventIndicators, { hoursInUnit }: Measure, ratio: Ratio): Estimate {
  if (mtbf.value === null || mttr.value === null)
    return noEstimate(mttr.reason ?? mtbf.reason ?? { code: 'fleet-no-failures' });
  if (hoursInUnit === null) return noEstimate({ code: 'fleet-time-not-hours' });
  return ratio(mtbf.value * hoursInUnit, mttr.value);
}

/**
 * availability = up/(up + repair); utilisation = up/(up + repair + waiting + planned); calendarUse = up/all hours.
 * The bounds carry the chance in repairs and in the waiting that they bring; planned work and reserve are decisions.
 */
function ratiosOf({ hours, unexplained }: Sums, up: number, repair: number, ratio: Ratio): Ratios {
  const { waiting, planned, reserve } = hours;
  const availability = ratio(up, repair);
  const utilisation = ratio(up, repair + waiting, planned);
  const calendarUse = ratio(up, repair + waiting, planned + reserve + unexplained);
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
  const ratio = ratioRule(sums, measure);
  const inherentAvailability = inherentAvailabilityOf(events, measure, ratio);
  if (reason) {
    // Totals may give the uptime and all the hours, and no reason for the rest.
    const known = sums.unexplained > 0 && { calendarUse: ratiosOf(sums, hours.up, hours.repair, ratio).calendarUse };
    return { ...events, inherentAvailability, ...noRatios(reason), ...known, hours: null };
  }
  // In a dated log those hours were counted as up; an operating age never included them.
  const assumedRepair = measure.dated ? sums.assumed : (sums.failures - events.repairs) * (events.mttr.value ?? 0);
  const up = Math.max(0, hours.up - sums.assumed);
  const ratios = ratiosOf(sums, up, hours.repair + assumedRepair, ratio);
  return { ...events, inherentAvailability, ...ratios, hours: { ...hours, up, assumedRepair } };
}
