import { addressOf, route } from './route.ts';
import { createStore } from './store.ts';

/** The options of `analyze` that the address carries, so that a view can be linked to and Back undoes a filter. */
export type Filters = {
  readonly machine?: string;
  readonly component?: string;
  readonly from?: string;
  readonly to?: string;
  readonly where?: readonly string[];
};

const SINGLE = ['machine', 'component', 'from', 'to'] as const;

export function filtersOf(query: URLSearchParams): Filters {
  const given = SINGLE.filter((name) => query.get(name)).map((name) => [name, query.get(name)]);
  return { ...Object.fromEntries(given), ...(query.has('where') && { where: query.getAll('where') }) };
}

/** Those of the last page that takes filters. The menu and the tabs carry them to the next. */
export const lastingFilters = createStore<Filters>({});

/** This page with other filters. An empty value removes one. */
export function addressWith(changes: Filters): string {
  const { path, query } = route.get();
  return addressOf(path, {
    ...Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)])),
    ...changes,
  });
}

/** The page of a machine, or the analysis of a component, under the filters in force. */
export function addressOfName(kind: 'machine' | 'component', name: string): string {
  const filters = filtersOf(route.get().query);
  if (kind === 'machine') return addressOf('fleet/machine', { ...filters, machine: name, component: undefined });
  return addressOf('fleet/analysis', { ...filters, component: name });
}
