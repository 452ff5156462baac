import { type Computed, compute, type OnProgress, resultAs } from './compute.ts';
import type { Job } from './protocol.ts';

/** A stop that has no end yet. */
export interface OpenStop {
  readonly row: number;
  readonly machine: string;
  readonly component: string | null;
  readonly kind: string;
  /** The kind in the reader's language. */
  readonly what: string;
  readonly start: string;
}

/** The page on which an action of the analysis is looked into, and the filters for it. */
export interface Subject {
  readonly page?: string;
  readonly machine?: string;
  readonly component?: string;
}

export function subjectsOf(result: Computed['result']): Subject[] {
  return resultAs('analyze', result).actions.map((action): Subject => {
    if (action.kind === 'bad-actors')
      return action.machines.length === 1 ? { page: 'machine', machine: action.machines[0] } : { page: 'machines' };
    if (action.kind === 'large-loss')
      return action.of === 'component' ? { component: action.name } : { page: 'components' };
    if (action.kind === 'rework') return { component: action.components[0] };
    if (action.kind === 'waiting' || action.kind === 'worsening')
      return { page: action.kind === 'waiting' ? 'downtime' : 'trend' };
    return { component: action.component };
  });
}

/** The names in an analysis, for the menus of filters. */
export interface Outline {
  readonly machines: readonly string[];
  readonly components: readonly string[];
  /** The first and the last day observed. */
  readonly period: { readonly from: string; readonly to: string } | null;
  /** Headers that rows can be filtered by. */
  readonly columns: readonly string[];
  /** The stops that are open where the records end. A machine that has failed since was not down all that time. */
  readonly down: readonly OpenStop[];
  /** The last day of each machine whose observation ended before the fleet's. */
  readonly retired: ReadonlyMap<string, string>;
}

const NOTHING: Outline = {
  machines: [],
  components: [],
  period: null,
  columns: [],
  down: [],
  retired: new Map(),
};

/** Roles whose cells are names. Machine and component have menus of their own. */
const NAMING_ROLES = new Set([
  'model',
  'mode',
  'cause',
  'description',
  'failureClass',
  'onset',
  'persistence',
  'visibility',
  'dependence',
]);

async function analysisOutline({ result, document }: Computed): Promise<Outline> {
  const { kinds } = (await import('../../tasks/analyze/ru.ts')).fleetTerms(document.language);
  const { machines, components, period, input, openOrders } = resultAs('analyze', result);
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const names = (named: readonly { name: string | null }[]): string[] =>
    named.flatMap(({ name }) => name ?? []).sort(compare);
  const headers = input
    .filter(({ table }) => table === 'events' || table === 'machines')
    .flatMap(({ columns, unused }) => [
      ...columns.filter(({ role }) => NAMING_ROLES.has(role)).map(({ header }) => header),
      ...unused,
    ]);
  return {
    ...NOTHING,
    machines: names(machines),
    components: names(components),
    period: period && { from: period.from.slice(0, 10), to: period.to.slice(0, 10) },
    columns: [...new Set(headers)],
    down: (openOrders?.orders ?? [])
      .filter(({ ranSince, kind }) => !ranSince && kind !== 'reserve')
      .map((order) => ({ ...order, what: kinds[order.kind] })),
    retired: new Map(
      machines.flatMap(({ name, to }) =>
        to && period && to.slice(0, 10) < period.to.slice(0, 10) ? [[name, to.slice(0, 10)]] : [],
      ),
    ),
  };
}

export async function outlineOf(job: Job, onProgress: OnProgress): Promise<Outline> {
  const computed = await compute(job, onProgress);
  return job.task === 'analyze' ? analysisOutline(computed) : NOTHING;
}
