import { groupBy } from '../../base/group-by.ts';
import type { RatedComponent } from '../../maintenance/fmeca/result.ts';
import { parseParts } from '../../maintenance/parts-list.ts';
import type { Service, StopCosts, Work } from '../../maintenance/plan/asset.ts';
import { loggedMeans } from '../assets/logged-work.ts';
import type { EventKind } from '../input/event-log.ts';
import { type ComponentRecord, type ComponentRole, describesRenewal, type Fleet } from '../input/fleet.ts';
import type { Observation } from '../observation/observation.ts';

/** What holds for one component, or for the whole machine, on the machines of one model. */
export interface Norm {
  readonly component: string | null;
  readonly role: ComponentRole | null;
  /** It has a severe failure mode. */
  readonly severe: boolean;
  readonly services: readonly Service[];
  readonly assignedLife: number | null;
  readonly renewal: Work;
  readonly costs: StopCosts;
}

type Column = 'labour' | 'hours' | 'cost';

/** The mean of a column over the log's events of one kind and component; `null` when none has it. */
export type LogMeans = (kind: EventKind, component: string | null, column: Column) => number | null;

export function logMeans(observation: Observation): LogMeans {
  const known = new Map<string, Map<string | null, number>>();
  return (kind, component, column) => {
    const means = known.get(kind + column) ?? loggedMeans(observation, column, kind);
    known.set(kind + column, means);
    const mean = means.get(component);
    return mean === undefined ? null : Number(mean.toPrecision(3));
  };
}

/** The rows that hold for a component on a model, the model's own first. */
function recordsFor(fleet: Fleet, component: string | null, model: string | null): ComponentRecord[] {
  const named = fleet.components.filter((record) => record.component === component);
  return [...new Set([model, null])].flatMap((wanted) => named.filter((record) => record.model === wanted));
}

function servicesOf(records: readonly ComponentRecord[], means: LogMeans): Service[] {
  const regular = records.filter(({ interval, intervalDays }) => (interval ?? intervalDays ?? null) !== null);
  // A model with services of its own has only those.
  const own = regular.filter(({ model }) => model === regular[0].model);
  return groupBy(own, ({ interval, intervalDays }) => [interval ?? `${intervalDays} days`]).map(([record]) => {
    const { component, service = null, interval, intervalDays = null } = record;
    const stated = describesRenewal(record) ? null : record;
    return {
      name: service,
      interval,
      intervalDays,
      since: null,
      daysSince: null,
      labour: stated?.labour ?? means('service', component, 'labour'),
      duration: stated?.duration ?? null,
      parts: parseParts(stated?.parts),
    };
  });
}

/** What the components table leaves out comes from the worksheet of failure modes, and then from the log's means. */
export function normOf(
  fleet: Fleet,
  component: string | null,
  model: string | null,
  means: LogMeans,
  rated?: RatedComponent,
): Norm {
  const records = recordsFor(fleet, component, model);
  const renewals = records.filter(describesRenewal);
  const stated = <Name extends keyof ComponentRecord>(name: Name): NonNullable<ComponentRecord[Name]> | null =>
    renewals.find((record) => record[name] != null)?.[name] ?? null;
  const planned = (column: Column): number | null =>
    means(component === null ? 'overhaul' : 'replacement', component, column);
  const failed = (column: Column): number | null => means('failure', component, column);
  return {
    component,
    role: records.find(({ role }) => role)?.role ?? rated?.role ?? null,
    severe: rated?.severe ?? false,
    services: servicesOf(records, means),
    assignedLife: stated('assignedLife'),
    renewal: {
      labour: stated('labour') ?? rated?.labour ?? planned('labour') ?? failed('labour'),
      duration: stated('duration'),
      parts: stated('parts') === null ? (rated?.parts ?? []) : parseParts(stated('parts')),
    },
    costs: {
      plannedCost: stated('plannedCost') ?? planned('cost'),
      failureCost: stated('failureCost') ?? failed('cost'),
      // With no planned renewal on record, one is taken to last as long as a repair, which does the plan no favour.
      plannedHours: stated('duration') ?? planned('hours') ?? failed('hours'),
      failureHours: failed('hours'),
    },
  };
}
