import { finiteOrNull } from '../../base/estimate.ts';
import { isoDateTime } from '../../base/wall-clock.ts';
import { carriedIn } from '../../fleet/indicators/breakdown.ts';
import type { Texts } from '../../fleet/input/event-log.ts';
import { allRecorded } from '../../fleet/observation/observation.ts';
import { endOf } from '../../fleet/observation/stops.ts';
import type { TableBlock, Value } from '../../report/document.ts';
import type { ItemColumn } from '../common/filled-columns.ts';
import { eventKeys, type ListedEvent } from './event-keys.ts';
import type { Page } from './page.ts';

type Cell = (event: number) => Value;

function eventColumns(page: Page): ItemColumn<number>[] {
  const { terms, unit, hour, result } = page;
  const { log, failures } = page.observation;
  const words = page.words.events;
  const dated = log.basis === 'dated';
  const timed = log.hours.some((hours) => hours >= 0);
  const texts = (values?: Texts): Cell | undefined => values && ((event) => values[event]);
  const numbers = (values?: Float64Array): Cell | undefined => values && ((event) => finiteOrNull(values[event]));
  const counted = log.count !== undefined || result.warnings.some(({ code }) => code === 'orders-merged');
  const end: Cell = (event) => (log.hours[event] >= 0 ? isoDateTime(endOf(log, event)) : null);
  const columns: (Omit<ItemColumn<number>, 'of'> & { of: Cell | false | undefined })[] = [
    { label: words.row, format: 'integer', aside: true, of: (event) => log.rows[event] },
    { label: terms.machine, names: 'machine', aside: result.focus.machine !== null, of: texts(log.machine) },
    { label: words.start, format: 'date', of: dated && ((event) => isoDateTime(log.at[event])) },
    { label: words.end, format: 'date', detail: true, aside: true, of: dated && timed && end },
    { label: terms.operatingTime, unit, of: !dated && numbers(log.at) },
    { label: words.hours, unit: hour, of: timed && numbers(log.hours) },
    { label: words.kind, facet: true, of: (event) => terms.kinds[log.kind[event]] },
    { label: terms.failures, format: 'integer', of: counted && numbers(failures) },
    { label: terms.component, names: 'component', of: texts(log.component) },
    { label: terms.mode, detail: true, of: texts(log.mode) },
    { label: terms.cause, detail: true, of: texts(log.cause) },
    { label: terms.cost, format: 'money', of: numbers(log.cost) },
    { label: words.order, detail: true, of: texts(log.id) },
    { label: words.description, detail: true, of: texts(log.description) },
  ];
  return columns.flatMap(({ of, ...column }) => (of ? [{ ...column, of }] : []));
}

/** The rows of the log behind the figures, newest first. A page shows them only for one machine or component. */
export function eventsTable(page: Page): TableBlock {
  const { observation } = page;
  const { log } = observation;
  const { machine, component } = page.result.focus;
  const columns = eventColumns(page);
  const cells = ({ event }: ListedEvent): Value[] => columns.map(({ of }) => of(event));
  const newestFirst = ({ event: a }: ListedEvent, { event: b }: ListedEvent): number =>
    (log.basis === 'dated' ? log.at[b] - log.at[a] : 0) || log.rows[a] - log.rows[b];
  const listed = (): ListedEvent[] =>
    allRecorded(observation)
      .flatMap((machine) => Array.from(machine.events, (event) => ({ event, machine })))
      .sort(newestFirst);
  let rows: Value[][] | undefined;
  let index: TableBlock['index'];
  return {
    type: 'table',
    id: 'events',
    title: page.words.events.title,
    only: (machine ?? component) === null ? 'workbook' : undefined,
    summaryRows: 5,
    columns: columns.map(({ of: _, ...column }) => column),
    // A million rows cost more than the analysis itself, and most outputs never read them.
    get rows() {
      rows ??= listed().map(cells);
      return rows;
    },
    get index() {
      if (index) return index;
      const earlier = allRecorded(observation).flatMap((machine) =>
        carriedIn(observation, machine).map((event) => ({ event, machine, earlier: true })),
      );
      index = { further: earlier.map(cells), keys: eventKeys(observation, [...listed(), ...earlier]) };
      return index;
    },
  };
}
