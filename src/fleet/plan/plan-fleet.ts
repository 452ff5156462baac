import { checkChoice, checkNumber, POSITIVE, PROBABILITY } from '../../base/checks.ts';
import { DEFAULT_CONFIDENCE } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { DAY, isoDate, type Moment, startOfDay } from '../../base/wall-clock.ts';
import type { FmecaOptions } from '../../maintenance/fmeca/fmeca.ts';
import { parseDay } from '../../maintenance/plan/calendar.ts';
import { makePlan, type PlanSettings } from '../../maintenance/plan/make-plan.ts';
import type { Plan } from '../../maintenance/plan/result.ts';
import { statedUsage } from '../../maintenance/plan/table-assets.ts';
import type { Solver } from '../../maintenance/solver/solver.ts';
import type { WearModel } from '../../wear/path.ts';
import { MODEL_CHOICES } from '../../wear/predict-wear.ts';
import { fleetFmeca } from '../assets/fleet-fmeca.ts';
import { componentsByModel } from '../components/component-lives.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Selection } from '../observation/observation.ts';
import { fleetState, lastRecordOf } from './fleet-state.ts';
import type { MachineState } from './machine-state.ts';
import { planLaws } from './plan-laws.ts';
import { plannedAssets } from './planned-assets.ts';
import { DEFAULT_USAGE_DAYS } from './recent-usage.ts';
import { wearLimits } from './wear-limits.ts';
import { fleetSeries } from './wear-series.ts';

/** Records that end this many days before today are not of a fleet that is being kept up to date. */
const STALE_RECORDS = 60;
const STALE_METER = 14;

export interface FleetPlanOptions extends PlanSettings, Pick<FmecaOptions, 'severityOrder' | 'severe'> {
  /** ISO dates. Without `start`, the plan begins `today`, or after the last record if that is long ago. */
  readonly start?: string;
  readonly today: string;
  /** In place of what the meters show: one figure, or the lowest, likeliest and highest. */
  readonly usage?: readonly number[];
  readonly usageDays?: number;
  readonly wearModel?: WearModel | 'auto';
  readonly unit?: string;
}

function startOf(fleet: Fleet, options: FleetPlanOptions): { start: Moment; warnings: Notice[] } {
  if (options.start !== undefined) return { start: parseDay('start', options.start), warnings: [] };
  const [today, last] = [parseDay('start', options.today), startOfDay(lastRecordOf(fleet))];
  if (today - last <= STALE_RECORDS * DAY) return { start: today, warnings: [] };
  return { start: last + DAY, warnings: [{ code: 'plan-start-assumed', last: isoDate(last) }] };
}

function meterWarnings(states: readonly MachineState[], start: Moment, stated: boolean): Notice[] {
  const named = (chosen: (state: MachineState) => boolean): string[] =>
    states.filter(chosen).map(({ machine }) => machine.name);
  const lists = [
    ['plan-meter-stale', named(({ readAt }) => start - readAt > STALE_METER * DAY)],
    ['plan-usage-from-stops', named(({ machine }) => !stated && machine.clock?.source === 'hours-up')],
    ['plan-usage-unknown', named(({ usage }) => usage === null)],
  ] as const;
  return lists.flatMap(([code, assets]) => (assets.length > 0 ? [{ code, assets }] : []));
}

/** The plan of a fleet: usage from its meters, ages and laws from its log, wear from its readings. */
export async function planFleet(
  fleet: Fleet,
  options: FleetPlanOptions,
  solver: Solver,
  selection?: Selection,
): Promise<Plan> {
  const usageDays = checkNumber('usageDays', options.usageDays ?? DEFAULT_USAGE_DAYS, POSITIVE);
  const confidence = checkNumber('confidence', options.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY);
  const wearModel = checkChoice('wearModel', options.wearModel ?? 'auto', MODEL_CHOICES);
  const usage = statedUsage(options.usage);
  const { start, warnings: startWarnings } = startOf(fleet, options);
  const { observation, states } = fleetState(fleet, start, { usageDays, unit: options.unit }, selection);
  const measured = fleetSeries(fleet, states, { before: start + DAY });
  const wear = wearLimits(measured.series, states, wearModel, confidence);
  const laws = planLaws(observation, confidence);
  const fmeca = fleetFmeca(fleet, null, options);
  const { assets, warnings } = plannedAssets({ observation, start, usage, wear: wear.limits, fmeca, laws }, states);
  if (assets.length === 0) throw new InputError({ code: 'plan-nothing-to-plan' });
  const input = {
    start,
    assets,
    calendar: fleet.calendar,
    parts: fleet.parts,
    laws: [...laws.values()].map(({ shown }) => shown),
    withoutLaw: options.simulate
      ? [...componentsByModel(observation).values()].flat().filter((name) => !laws.has(name))
      : [],
    unit: observation.unit,
    warnings: [
      ...startWarnings,
      ...observation.warnings.filter(({ code }) => code !== 'meter-extended'),
      ...meterWarnings(states, start, usage !== null),
      ...warnings,
      ...measured.warnings,
      ...wear.warnings,
    ],
  };
  return makePlan(input, options, solver);
}
