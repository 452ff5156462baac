import { estimate } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { DAY, isoDate, type Moment, startOfDay } from '../../base/wall-clock.ts';
import { needsRiskLimit } from '../../maintenance/due-rule.ts';
import { unreadPolicies } from '../../maintenance/fmeca/behaviour.ts';
import { assetKey } from '../../maintenance/plan/asset.ts';
import { parseDay } from '../../maintenance/plan/calendar.ts';
import type { Costing } from '../../maintenance/plan/job-cost.ts';
import { makePlan, type PlanSettings } from '../../maintenance/plan/make-plan.ts';
import { aboutAssets } from '../../maintenance/plan/plan-warnings.ts';
import type { ComponentLaw, Plan } from '../../maintenance/plan/result.ts';
import type { Solver } from '../../maintenance/solver/solver.ts';
import { type AccountOptions, type FleetAccount, fleetAccount, unknownAges } from '../assets/account.ts';
import { fleetOnDay, historyEndOf, lastRecordOf, type MachineState } from '../assets/machine-state.ts';
import { possibleUsage } from '../assets/seasons.ts';
import type { Fleet } from '../input/fleet.ts';
import type { Observation, ObserveOptions, Selection } from '../observation/observation.ts';
import { loggedWork, plannedAgainstActual } from './actuals.ts';
import { failingParts } from './failing-parts.ts';
import { machineWarnings, oneOffAssets, type Workshop } from './one-offs.ts';
import { plannedAssets } from './planned-assets.ts';

/** Records that end this many days before today are not of a fleet that is being kept up to date. */
const STALE_RECORDS = 60;
const STALE_METER = 14;

export interface FleetPlanOptions
  extends PlanSettings,
    AccountOptions,
    Pick<ObserveOptions, 'from' | 'window' | 'unit'> {
  /** ISO dates. Without `start`, the plan begins `today`, or after the last record if that is long ago. */
  readonly start?: string;
  readonly today: string;
  readonly usageDays?: number;
}

/** Work of the last weeks was marked as done, unless the log runs on beyond today, as only bookings do. */
function startOf(fleet: Fleet, options: FleetPlanOptions): { start: Moment; warnings: Notice[] } {
  if (options.start !== undefined) return { start: parseDay('start', options.start), warnings: [] };
  const today = parseDay('start', options.today);
  const isRecent = (moment: Moment): boolean => today - startOfDay(moment) <= STALE_RECORDS * DAY;
  const last = lastRecordOf(fleet);
  const end = isRecent(last) && last < today + DAY ? last : historyEndOf(fleet, options);
  if (isRecent(end)) return { start: today, warnings: [] };
  const start = startOfDay(end) + DAY;
  const later = fleet.events.at.filter((at) => at >= start + DAY).length;
  return {
    start,
    warnings: [
      { code: 'plan-start-assumed', last: isoDate(end) },
      ...(later > 0 ? [{ code: 'plan-later-records', count: later } as const] : []),
    ],
  };
}

function meterWarnings(states: readonly MachineState[], start: Moment, stated: boolean): Notice[] {
  const named = (chosen: (state: MachineState) => boolean): string[] =>
    states.filter(chosen).map(({ machine }) => machine.name);
  const lists = [
    [
      'plan-meter-stale',
      named(({ machine, readAt }) => machine.clock?.source === 'meter' && start - readAt > STALE_METER * DAY),
    ],
    ['plan-usage-from-stops', named(({ machine }) => !stated && machine.clock?.source === 'hours-up')],
    ['plan-usage-unknown', named(({ usage }) => usage === null)],
  ] as const;
  return lists.flatMap(([code, assets]) => (assets.length > 0 ? [{ code, assets }] : []));
}

function lawsOf({ types }: FleetAccount): ComponentLaw[] {
  const described = types.filter(({ assets }) => assets[0].law);
  return [...new Set(described.flatMap(({ model }) => model ?? []))].map(({ component, models, group }) => {
    const weibull = group.fitted.find(({ law }) => law.distribution === 'weibull')?.result.parameters;
    const { failures, shape, period } = group.result;
    const scale = weibull?.scale ?? estimate(null);
    return {
      component,
      models: models.flatMap((name) => name ?? []),
      failures,
      shape,
      scale,
      wearsOut: period === 'wear-out',
    };
  });
}

function seasonWarnings({ assets }: FleetAccount, observation: Observation): Notice[] {
  const machines = [
    ...new Set(assets.flatMap(({ machine, state }) => (state.season?.source === 'meters' ? machine : []))),
  ];
  const count = observation.fleet.usage.length - possibleUsage(observation).length;
  return [
    ...(count > 0 ? [{ code: 'plan-usage-rows-impossible', count } as const] : []),
    ...(machines.length > 0 ? [{ code: 'plan-season-from-meters', machines } as const] : []),
  ];
}

/** A machine whose records have stopped may be waiting for its open repair, so only a retired one has no orders. */
function workshopOf(
  fleet: Fleet,
  { assets }: FleetAccount,
  { machines }: Observation,
  start: Moment,
  options: FleetPlanOptions,
  selection: Selection = {},
): Workshop {
  const terms = new Map(assets.map((asset) => [assetKey(asset.machine, asset.component), asset.terms]));
  const chosen = new Map(machines.map(({ name, record }) => [name, (record?.retired ?? Infinity) > start]));
  const retired = new Set(
    fleet.machines.flatMap(({ machine, retired }) => ((retired ?? Infinity) > start ? [] : machine)),
  );
  return {
    start,
    historyEnd: lastRecordOf(fleet) < start + DAY ? lastRecordOf(fleet) : historyEndOf(fleet, options),
    includes: (machine) => chosen.get(machine) ?? (selection.machines || retired.has(machine) ? false : undefined),
    termsOf: (machine, component) => terms.get(assetKey(machine, component)),
  };
}

/** The plan of a fleet: usage from its meters, ages and distributions from its log, wear from its readings. */
export async function planFleet(
  fleet: Fleet,
  options: FleetPlanOptions,
  solver: Solver,
  selection?: Selection,
): Promise<Plan> {
  const { start, warnings: startWarnings } = startOf(fleet, options);
  const onDay = fleetOnDay(fleet, start, options, selection);
  const { observation, states } = onDay;
  const account = fleetAccount(onDay, options);
  const { assets, warnings } = plannedAssets(account.assets, observation.log, start);
  const workshop = workshopOf(fleet, account, observation, start, options, selection);
  const orders = oneOffAssets(fleet, workshop);
  if (assets.length + orders.assets.length === 0) throw new InputError({ code: 'plan-nothing-to-plan' });
  const timed = account.assets.filter(
    (asset) =>
      asset.assignedLife !== null ||
      needsRiskLimit(asset, options) ||
      (!asset.wear && (asset.cheapestAge() ?? Infinity) < Infinity),
  );
  const { assumed, estimated } = unknownAges(timed);
  const input = {
    start,
    today: parseDay('start', options.today),
    assets: [...assets, ...orders.assets],
    calendar: fleet.calendar,
    windows: fleet.windows,
    parts: fleet.parts,
    failing: () => failingParts(observation, account),
    actuals: (costOf: Costing) => plannedAgainstActual(observation, account.assets, costOf),
    workAt: loggedWork(observation, account.assets),
    finishOf: orders.finishOf,
    laws: lawsOf(account),
    withoutLaw: account.types.filter(({ assets: [asset] }) => !asset.law).map(({ component }) => component),
    unit: observation.unit,
    warnings: [
      ...startWarnings,
      ...observation.warnings.filter(({ code }) => code !== 'meter-extended'),
      ...onDay.warnings,
      ...meterWarnings(states, start, options.usage !== undefined),
      ...aboutAssets('plan-age-assumed', assumed),
      ...estimated,
      ...warnings,
      ...orders.warnings,
      ...machineWarnings(fleet, workshop.includes),
      ...seasonWarnings(account, observation),
      ...unreadPolicies(fleet.components),
      ...account.wearWarnings,
    ],
  };
  return makePlan(input, options, solver);
}
