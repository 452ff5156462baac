import { groupBy } from '../../base/group-by.ts';
import { DAY, isoDate, type Moment } from '../../base/wall-clock.ts';
import { namesService, type Work } from '../../maintenance/plan/asset.ts';
import type { Costing } from '../../maintenance/plan/job-cost.ts';
import type { WorkAt } from '../../maintenance/plan/progress.ts';
import type { Actuals, PlannedAgainstActual } from '../../maintenance/plan/supply-result.ts';
import type { AssetAccount } from '../assets/account.ts';
import { TOLERANCE } from '../indicators/service-intervals.ts';
import { isPlanned } from '../input/event-log.ts';
import type { Observation } from '../observation/observation.ts';

const YEAR = 365 * DAY;

/** A row of the log. `onTime` and `planned` are known only of some planned jobs. */
interface Done {
  readonly at: Moment;
  readonly isJob: boolean;
  readonly failures: number;
  readonly cost: number | null;
  readonly planned: number | null;
  readonly onTime: boolean | null;
}

function actualsOf(rows: readonly Done[]): Actuals {
  const counts = { jobs: 0, timed: 0, onTime: 0, failures: 0 };
  const costs: Record<'plannedCost' | 'actualCost' | 'failureCost' | 'totalCost', number | null> = {
    ...{ plannedCost: null, actualCost: null },
    ...{ failureCost: null, totalCost: null },
  };
  for (const { isJob, failures, cost, planned, onTime } of rows) {
    counts.jobs += Number(isJob);
    counts.timed += Number(onTime !== null);
    counts.onTime += Number(onTime === true);
    counts.failures += failures;
    if (cost === null) continue;
    costs.totalCost = (costs.totalCost ?? 0) + cost;
    if (failures > 0) costs.failureCost = (costs.failureCost ?? 0) + cost;
    if (planned === null) continue;
    costs.plannedCost = (costs.plannedCost ?? 0) + planned;
    costs.actualCost = (costs.actualCost ?? 0) + cost;
  }
  return { ...counts, onTimeShare: counts.timed > 0 ? counts.onTime / counts.timed : null, ...costs };
}

/**
 * One machine's log. A service is on time within a tenth beyond the shortest interval since the last service or renewal,
 * and a replacement within a tenth beyond the assigned life.
 */
function doneOn({ log, failures }: Observation, assets: readonly AssetAccount[], costOf: Costing): Done[] {
  const { machine, timeAt } = assets[0].state;
  const termsOf = new Map(assets.map(({ component, terms }) => [component, terms]));
  const [serviced, renewed] = [new Map<string | null, Moment>(), new Map<string | null, Moment>()];
  return Array.from(machine.events, (event) => {
    const [at, kind, component] = [log.at[event], log.kind[event], log.component?.[event] ?? null];
    const terms = termsOf.get(component);
    const within = (last: Map<string | null, Moment>, time: number | null, days: number | null): boolean | null => {
      const since = Math.max(last.get(component) ?? -Infinity, renewed.get(null) ?? -Infinity);
      const byMeter =
        time !== null && machine.clock ? (timeAt(at) - timeAt(Math.max(since, machine.from))) / time : null;
      const byDate = days === null ? null : (at - since) / DAY / days;
      return since > -Infinity && (byMeter ?? byDate) !== null
        ? Math.max(byMeter ?? 0, byDate ?? 0) <= 1 + TOLERANCE
        : null;
    };
    let [work, onTime]: [Work | undefined, boolean | null] = [undefined, null];
    if (kind === 'service') {
      const services = (terms?.services ?? []).toSorted((a, b) => (a.interval ?? 1e15) - (b.interval ?? 1e15));
      const all = [...services, ...(terms?.inspections ?? [])];
      const text = `${log.description?.[event] ?? ''}\n${log.mode?.[event] ?? ''}`;
      const named = all.findLast((service) => namesService(text, service));
      const regular = all.find(({ inspection }) => !inspection);
      work = named ?? regular;
      // An inspection, or a service by the calendar beside those by the meter, has a round of its own.
      if (regular && !named?.inspection && (named?.interval !== null || regular.interval === null)) {
        onTime = within(serviced, regular.interval, regular.intervalDays);
        serviced.set(component, at);
      }
    } else if (isPlanned(kind) && terms) {
      // The log's own means are no plan to hold it to.
      if (terms.labourFrom !== 'log' || terms.statedCost !== null) work = { ...terms.renewal, cost: terms.statedCost };
      onTime = within(renewed, terms.assignedLife, null);
    }
    if (kind === 'overhaul' || (component !== null && (kind === 'failure' || kind === 'replacement')))
      for (const last of [serviced, renewed]) last.set(component, at);
    const [norm, cost] = [work && costOf(work), log.cost?.[event] ?? Number.NaN];
    return {
      at,
      isJob: isPlanned(kind),
      failures: failures[event],
      cost: Number.isNaN(cost) ? null : cost,
      planned: norm && !norm.lacksLabour && norm.unpriced.length === 0 ? norm.total : null,
      onTime,
    };
  });
}

/** What the machines in service have cost against what the tables say that their jobs should, and how timely the jobs were. */
export function plannedAgainstActual(
  observation: Observation,
  assets: readonly AssetAccount[],
  costOf: Costing,
): PlannedAgainstActual | null {
  const { from, to } = observation;
  const byMachine = groupBy(assets, ({ machine }) => [machine]).map((own) => ({
    machine: own[0].machine,
    rows: doneOn(observation, own, costOf),
  }));
  const all = byMachine.flatMap(({ rows }) => rows);
  if (all.length === 0) return null;
  const both = (rows: readonly Done[]): Pick<PlannedAgainstActual, 'year' | 'life'> => ({
    year: actualsOf(rows.filter(({ at }) => at > to - YEAR)),
    life: actualsOf(rows),
  });
  const machines = byMachine.map(({ machine, rows }) => ({ machine, ...both(rows) }));
  return { from: isoDate(from), to: isoDate(to), ...both(all), machines };
}

/** Finds the row of the log behind a service or a renewal. An overhaul's cost is not that of any one part. */
export function loggedWork({ log }: Observation, assets: readonly AssetAccount[]): WorkAt {
  const states = new Map(assets.map(({ machine, state }) => [machine, state]));
  const counted = new Set<number>();
  return ({ machine, component }, isService, at) => {
    const state = states.get(machine);
    const services = [component, null].flatMap((name) => state?.services.get(name) ?? []);
    const rows = (isService ? services : (state?.renewalsOf(component) ?? [])).filter((row) => log.at[row] === at);
    const event = rows.find((row) => !counted.has(row));
    const failed = log.kind[event ?? rows[0]] === 'failure';
    if (event === undefined || (!isService && (log.component?.[event] ?? null) !== component))
      return { failed, cost: null };
    counted.add(event);
    const cost = log.cost?.[event] ?? Number.NaN;
    return { failed, cost: Number.isNaN(cost) ? null : cost };
  };
}
