import { checkChoice, checkNumber, PROBABILITY } from '../../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../../base/estimate.ts';
import type { Notice } from '../../base/notice.ts';
import type { Unit } from '../../base/unit.ts';
import { DAY, isoDate, type Moment } from '../../base/wall-clock.ts';
import { type DueOptions, dueLimits } from '../due-rule.ts';
import type { Solver } from '../solver/solver.ts';
import { afterEarlierJobs } from './ahead.ts';
import type { Asset, UndatedAsset } from './asset.ts';
import { assetDues } from './asset-due.ts';
import { busyStretches } from './busy.ts';
import type { CalendarRule } from './calendar.ts';
import { datesFrom } from './dates.ts';
import { CADENCES, type Cadence } from './due.ts';
import { issuedMarks, readIssued } from './issued.ts';
import { daysByJob, numberedFrom } from './job-ids.ts';
import type { PlacedJob } from './jobs.ts';
import { type PlacingOptions, placeJobs, TOLERANCE_RANGE } from './place-jobs.ts';
import { aboutAssets, borrowedWorkWarnings, planWarnings } from './plan-warnings.ts';
import { totalsOf } from './planned-jobs.ts';
import { type FinishOf, progressOf, type WorkAt, withoutDone } from './progress.ts';
import type { Plan } from './result.ts';
import { type SimulationOptions, simulatePolicies } from './simulate.ts';
import { isDoneEarlier, prepareSupply, type SupplyInput, type SupplySettings, supplyOf } from './supply.ts';
import { type WindowRule, type WorkshopOptions, workshopOf } from './workshop.ts';

export const DEFAULT_DAYS = 30;
export const DAYS_RANGE = { min: 1, max: 731, integer: true } as const;

export interface PlanSettings extends WorkshopOptions, PlacingOptions, DueOptions, SimulationOptions, SupplySettings {
  /** The length of the period; 30 by default. */
  readonly days?: number;
  readonly cadence?: Cadence;
  /** `JOB=DATE` */
  readonly pin?: readonly string[];
  /** `JOB=DATE`: that job is the first of its kind from that day on. `*` is job 1 of every asset. */
  readonly idsFrom?: readonly string[];
  readonly simulate?: boolean;
  readonly confidence?: number;
}

/** All that a plan is made from. */
export interface PlanInput extends SupplyInput {
  readonly assets: readonly UndatedAsset[];
  readonly calendar: readonly CalendarRule[];
  readonly windows?: readonly WindowRule[];
  /** Given if the assets have been carried forward to a `start` that may be after it. */
  readonly today?: Moment;
  /** Given if there is a log. */
  readonly workAt?: WorkAt;
  readonly finishOf?: FinishOf;
  readonly laws?: Plan['laws'];
  /** Components that are no assets for want of a life distribution, for the simulation to name. */
  readonly withoutLaw?: readonly string[];
  readonly unit: Unit;
  readonly warnings: readonly Notice[];
}

function firstRenewalDays(placed: readonly PlacedJob[]): Map<Asset, number> {
  const renewals = placed.filter(({ job }) => job.level === null && !job.asset.oneOff).toReversed();
  return new Map(renewals.flatMap(({ job, placement }) => (placement ? [[job.asset, placement.first]] : [])));
}

/** Finds each asset's jobs, levels them within the workshop's limits, and lists the parts. */
export async function makePlan(input: PlanInput, settings: PlanSettings, solver: Solver): Promise<Plan> {
  const length = checkNumber('days', settings.days ?? DEFAULT_DAYS, DAYS_RANGE);
  const cadence = checkChoice('cadence', settings.cadence ?? 'floating', CADENCES);
  const tolerance = checkNumber('tolerance', settings.tolerance ?? 0, TOLERANCE_RANGE);
  const confidence = checkNumber('confidence', settings.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const { start, today = start, windows = [] } = input;
  const { workshop, warnings: calendarWarnings } = workshopOf(start, length, input.calendar, windows, settings);
  const issued = settings.previous === undefined ? null : readIssued(settings.previous, start);
  const conditions = input.assets.map(({ condition }) => condition);
  const { limits, risk, warnings: riskWarnings } = dueLimits(conditions, settings);
  const daysAhead = (start - today) / DAY;
  const before = daysAhead > 0 ? workshopOf(today, daysAhead, input.calendar, [], settings).workshop.calendar : null;
  // Nothing gets done before the plan begins unless the workshop opens in between.
  const workedFrom = before?.capacity.subarray(0, daysAhead).some((hours) => hours > 0) ? -daysAhead : 0;
  const numbered = numberedFrom([
    ...daysByJob('idsFrom', settings.idsFrom ?? []),
    ...(issued ? issuedMarks(issued) : []),
  ]);
  let earlier = 0;
  const overdue: Asset[] = [];
  const asLogged = input.assets.map((undated, index) => numbered({ ...undated, limits: limits[index] }));
  const limited = asLogged.map((asset): Asset => {
    if (workedFrom === 0) return asset;
    if (isDoneEarlier(asset, workedFrom)) earlier += 1;
    const ahead = afterEarlierJobs(asset, workedFrom, cadence);
    if (ahead.overdue) overdue.push(asset);
    earlier += ahead.jobs;
    return ahead.asset;
  });
  const allPins = new Map([...daysByJob('pin', settings.pin ?? [])].map(([id, at]) => [id, (at - start) / DAY]));
  const pins = new Map([...allPins].filter(([, day]) => day >= 0));
  const asked = { workshop, calendar: workshop.calendar, cadence, tolerance, pins, until: length, settled: new Map() };
  const prepared = prepareSupply(limited, asked, { ...input, workedFrom }, settings);
  const { assets } = prepared;

  const period = { ...asked, pins: prepared.pins, waits: prepared.waits };
  const placing = await placeJobs(assets, period, { start, issued, solver }, settings);
  const { placed, context, jobs, days } = placing;

  const dates = datesFrom(input.start);
  const totals = totalsOf(jobs, days);
  const supplied = { ...input, days: length, capacity: totals.capacity && totals.capacity + totals.reserve };
  const { cost, warnings, ...supply } = supplyOf(placed, prepared, context, supplied, settings);
  const { workAt, finishOf } = input;
  const progress = issued && workAt ? progressOf(issued, asLogged, Math.min(start, today), workAt, finishOf) : null;
  return {
    start: dates.on(0),
    end: dates.on(length - 1),
    unit: input.unit,
    cadence,
    confidence,
    risk,
    status: placing.status,
    search: placing.search,
    revision: withoutDone(placing.revision, progress),
    progress,
    totals: { ...totals, cost },
    dues: assetDues(
      assets.filter(({ oneOff }) => !oneOff),
      cadence,
      dates,
      length,
    ),
    jobs,
    days,
    busy: busyStretches(jobs, workshop, dates),
    ...supply,
    laws: input.laws ?? [],
    simulation: settings.simulate
      ? simulatePolicies(assets, firstRenewalDays(placed), { ...settings, confidence }, input.withoutLaw ?? [])
      : null,
    warnings: [
      ...input.warnings,
      ...(earlier > 0 ? [{ code: 'plan-earlier-jobs', count: earlier, today: isoDate(today) } as const] : []),
      ...aboutAssets('plan-overdue-assumed-done', overdue),
      ...calendarWarnings,
      ...riskWarnings,
      ...planWarnings(assets, jobs, days, allPins, input.unit),
      ...borrowedWorkWarnings(placed),
      ...warnings,
      ...placing.warnings,
    ],
  };
}
