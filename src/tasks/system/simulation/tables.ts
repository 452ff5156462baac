import type { Language } from '../../../base/words/language.ts';
import type { Layer } from '../../../report/chart.ts';
import type { ChartBlock, TableBlock, TableColumn, Value } from '../../../report/document.ts';
import { COST_ITEMS, type Simulation } from '../../../systems/simulation/simulation-result.ts';
import { DOWN_STATES } from '../../../systems/simulation/tally.ts';
import { simulationWords } from './ru.ts';

const MOST_BARS = 12;
/** Shares of the time that are closer than this to none or all say nothing on how many machines to count on. */
const NEGLIGIBLE = 0.0005;

/** A column with its cell for each item; `false` leaves it out. */
type Column<Item> = false | readonly [TableColumn, (item: Item) => Value];

function table<Item>(
  heading: Pick<TableBlock, 'id' | 'title' | 'note' | 'primary'>,
  items: readonly Item[],
  all: readonly Column<Item>[],
): TableBlock[] {
  const columns = all.filter((column) => column !== false);
  const rows = items.map((item) => columns.map(([, cell]) => cell(item)));
  return rows.length > 0 ? [{ type: 'table', ...heading, columns: columns.map(([column]) => column), rows }] : [];
}

/** Digits beyond the third are noise in a figure that is shown without bounds. */
const rough = (value: number | null): number | null => value && Number(value.toPrecision(3));

export function downtimeChart({ causes, downtimeBy }: Simulation, unit: string, language: Language): ChartBlock[] {
  const words = simulationWords(language);
  const shown = causes.filter(({ downtime }) => downtime > 0).slice(0, MOST_BARS);
  const layers = DOWN_STATES.flatMap((state, place): Layer[] => {
    const boxes = shown.map(({ block, downtimeBy: own }) => {
      const start = DOWN_STATES.slice(0, place).reduce((time, earlier) => time + own[earlier], 0);
      return { x: [start, start + own[state]] as const, y: block, tip: words.bar(block, state, own[state], unit) };
    });
    return downtimeBy[state] > 0 ? [{ mark: 'boxes', label: words.states[state], colour: place, boxes }] : [];
  });
  const x = { label: [words.downtime, unit].filter(Boolean).join(', ') };
  const chart = { kind: 'plot', x, y: { scale: 'band' }, layers } as const;
  return shown.length > 0 ? [{ type: 'chart', id: 'downtime-chart', title: words.chart, chart }] : [];
}

export function simulationTables(simulation: Simulation, unit: string, language: Language): TableBlock[] {
  const words = simulationWords(language);
  const { gains, causes, downtimeBy, crews, spares, cost, working, production } = simulation;
  const down = simulation.downtime.value ?? 0;
  const states = DOWN_STATES.filter((state) => downtimeBy[state] > 0);
  const counts = (working?.atLeast ?? []).filter(
    ({ share }, place, all) => share > NEGLIGIBLE && (all[place - 1]?.share ?? 0) < 1 - NEGLIGIBLE,
  );
  return [
    ...table({ id: 'gains', title: words.gains, note: words.gainsNote }, gains, [
      [{ label: words.added }, words.resource],
      [{ label: words.verdict }, (gain) => words.verdicts[gain.verdict]],
      [{ label: words.availability }, (gain) => gain.availability],
      [{ label: words.downtime, unit, detail: true }, (gain) => gain.downtime],
      production !== null && [{ label: words.production }, (gain) => gain.production],
      working !== null && [{ label: words.working, detail: true }, (gain) => gain.working],
      cost !== null && [{ label: words.cost, format: 'money' }, (gain) => gain.cost],
    ]),
    ...table({ id: 'working', title: words.atWork }, working && working.of > 2 ? counts : [], [
      [{ label: words.atLeast, format: 'integer' }, ({ count }) => count],
      [{ label: words.shareOfTime, format: 'percent' }, ({ share }) => share],
    ]),
    ...table({ id: 'downtime-states', title: words.byState }, states, [
      [{ label: words.state }, (state) => words.states[state]],
      [{ label: words.downtime, unit }, (state) => rough(downtimeBy[state])],
      [{ label: words.share, format: 'percent' }, (state) => Math.min(1, downtimeBy[state] / down)],
    ]),
    ...table({ id: 'causes', title: words.causes, note: words.causesNote, primary: true }, causes, [
      [{ label: words.block }, ({ block }) => block],
      [{ label: words.caused, unit }, ({ downtime }) => rough(downtime)],
      [{ label: words.stopsBegun }, ({ stops }) => rough(stops)],
      [{ label: words.failures }, ({ failures }) => rough(failures)],
      causes.some(({ renewals }) => renewals > 0) && [{ label: words.renewals }, ({ renewals }) => rough(renewals)],
      [{ label: words.ownAvailability, format: 'probability' }, ({ availability }) => availability],
    ]),
    ...table({ id: 'crews', title: words.crews }, crews, [
      [{ label: words.trade }, ({ name }) => name ?? words.anyTrade],
      [{ label: words.crews, format: 'integer' }, ({ count }) => count],
      [{ label: words.busy, format: 'percent' }, ({ busy }) => busy],
      [{ label: words.meanWait, unit }, ({ meanWait }) => rough(meanWait)],
    ]),
    ...table({ id: 'spares', title: words.spares }, spares, [
      [{ label: words.part }, ({ name }) => name],
      [{ label: words.stock, format: 'integer' }, ({ stock }) => stock],
      [{ label: words.used }, ({ used }) => rough(used)],
      [{ label: words.inStock, format: 'percent' }, ({ inStock }) => inStock],
      [{ label: words.meanWait, unit }, ({ meanWait }) => rough(meanWait)],
    ]),
    ...table(
      { id: 'costs', title: words.costs },
      COST_ITEMS.filter((item) => cost?.[item]),
      [
        [{ label: words.item }, (item) => words.items[item]],
        [{ label: words.cost, format: 'money' }, (item) => cost?.[item] ?? null],
      ],
    ),
  ];
}
