import { groupBy } from '../../base/group-by.ts';
import { nameKey } from '../../base/names.ts';
import { DAY, localNow } from '../../base/wall-clock.ts';
import type { Gauge, KnownMachine, KnownNames, LastReading } from '../../base/workday.ts';
import type { ColumnSource } from '../../tables/source.ts';
import { wallClockOf } from '../store/moments.ts';

const RECENT = 11;
const MOST_NAMES = 300;

type Point = { readonly at: string; readonly value: number };
type Series = { readonly component: string | null; readonly parameter: string | null; readonly points: Point[] };
type Cells = (table: string, role: string) => ArrayLike<unknown>;

const textOf = (cell: unknown): string | null => (cell == null || cell === '' ? null : String(cell));
const middleOf = (values: number[]): number | null => values.sort((a, b) => a - b)[values.length >> 1] ?? null;

/** Keeps the latest points in order of time. ISO text sorts as its moments do. */
function note(points: Point[], at: unknown, value: unknown): void {
  if (typeof at !== 'string' || typeof value !== 'number') return;
  let place = points.length;
  while (place > 0 && points[place - 1].at > at) place--;
  if (points[place - 1]?.at === at) points[place - 1] = { at, value };
  else points.splice(place, 0, { at, value });
  if (points.length > RECENT) points.shift();
}

function lastOf(points: readonly Point[]): LastReading | null {
  const last = points.at(-1);
  const between = (of: (point: Point) => number): number | null =>
    middleOf(points.slice(1).map((point, index) => Math.abs(of(point) - of(points[index]))));
  return last
    ? { ...last, step: between(({ value }) => value), days: between(({ at }) => wallClockOf(at) / DAY) }
    : null;
}

function commonestFirst(cells: readonly unknown[]): string[] {
  const names = cells.flatMap((cell) => textOf(cell) ?? []);
  return groupBy(names, (name) => [nameKey(name)])
    .sort((left, right) => right.length - left.length)
    .slice(0, MOST_NAMES)
    .map(([name]) => name);
}

function rowsOf<Role extends string>(cells: Cells, table: string, ...roles: Role[]): Record<Role, string | null>[] {
  const columns = roles.map((role) => cells(table, role));
  return Array.from({ length: Math.max(...columns.map(({ length }) => length)) }, (_, place) =>
    Object.fromEntries(roles.map((role, index) => [role, textOf(columns[index][place])])),
  ) as Record<Role, string | null>[];
}

function machinesIn(cells: Cells): KnownMachine[] {
  const keys = new Map<unknown, string>();
  const keyOf = (name: unknown): string =>
    keys.get(name) ?? keys.set(name, nameKey(String(name ?? ''))).get(name) ?? '';
  const found = new Map<string, { name: string; meter: Point[]; gauges: Map<string, Series> }>();
  const machineOf = (name: unknown) => {
    const machine = found.get(keyOf(name)) ?? { name: String(name), meter: [], gauges: new Map<string, Series>() };
    found.set(keyOf(name), machine);
    return machine;
  };
  const gaugeKey = (component: unknown, parameter: unknown): string => `${keyOf(component)}\n${keyOf(parameter)}`;
  const seriesOf = (name: unknown, component: unknown, parameter: unknown): Series => {
    const [{ gauges }, key] = [machineOf(name), gaugeKey(component, parameter)];
    const series = gauges.get(key) ?? { component: textOf(component), parameter: textOf(parameter), points: [] };
    gauges.set(key, series);
    return series;
  };

  const register = new Map(
    rowsOf(cells, 'machines', 'machine', 'model', 'retired').map((row) => [machineOf(row.machine), row]),
  );
  for (const [table, moment] of Object.entries({ events: 'start', readings: 'at' })) {
    const [names, moments, meters, components, parameters, values] = [
      ...['machine', moment, 'meter', 'component', 'parameter', 'value'],
    ].map((role) => cells(table, role));
    for (let place = 0; place < names.length; place++) {
      if (names[place] == null) continue;
      note(machineOf(names[place]).meter, moments[place], meters[place]);
      if (typeof values[place] === 'number')
        note(seriesOf(names[place], components[place], parameters[place]).points, moments[place], values[place]);
    }
  }

  // A limit for one model comes last, and so overrides one for all.
  const limits = rowsOf(cells, 'components', 'component', 'model', 'parameter', 'limit')
    .filter(({ limit }) => limit !== null)
    .sort((left, right) => Number(left.model !== null) - Number(right.model !== null));
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...found.values()]
    .filter((machine) => !(wallClockOf(register.get(machine)?.retired) < localNow()))
    .sort((left, right) => compare(left.name, right.name))
    .map((machine) => {
      const model = register.get(machine)?.model ?? null;
      const own = limits.filter((row) => row.model === null || keyOf(row.model) === keyOf(model));
      for (const { component, parameter } of own) if (parameter) seriesOf(machine.name, component, parameter);
      const gauges = [...machine.gauges.values()].map(({ component, parameter, points }): Gauge => {
        const alike = own.filter((row) => keyOf(row.component) === keyOf(component));
        const isAlone = [...machine.gauges.values()].filter((other) => other.component === component).length === 1;
        const row = alike.findLast((each) => (each.parameter ? keyOf(each.parameter) === keyOf(parameter) : isAlone));
        const [limit, usual] = [row ? Number(row.limit) : null, middleOf(points.map(({ value }) => value))];
        const rising = limit === null || usual === null ? null : usual < limit;
        return { component, parameter, limit, rising, last: lastOf(points) };
      });
      return { name: machine.name, model, meter: lastOf(machine.meter), gauges };
    });
}

/** Runs in the worker thread, on its copy of the fleet. `column` says which header each role has. */
export function knownNamesIn({ sources, column }: { sources: ColumnSource[]; column: string[] }): KnownNames {
  const cells: Cells = (table, role) => {
    const header = column.find((choice) => choice.startsWith(`${table}.${role}=`))?.replace(/^.*?=/, '');
    const columns = Object.entries(sources.find(({ name }) => name === table)?.columns ?? {});
    return columns.find(([name]) => name === header)?.[1] ?? [];
  };
  const named = ['events', 'fmeca', 'components'].flatMap((table) => rowsOf(cells, table, 'component', 'mode'));
  return {
    machines: machinesIn(cells),
    components: groupBy(named, ({ component }) => [nameKey(component ?? '')])
      .sort((left, right) => right.length - left.length)
      .slice(0, MOST_NAMES)
      .map((rows) => ({ name: rows[0].component ?? '', modes: commonestFirst(rows.map(({ mode }) => mode)) })),
    causes: commonestFirst(Array.from(cells('events', 'cause'))),
  };
}
