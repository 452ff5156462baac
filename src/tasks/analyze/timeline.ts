import { HOUR, isoDateTime } from '../../base/wall-clock.ts';
import type { ObservedMachine } from '../../fleet/observation/observation.ts';
import { STOP_STATES, type StopState, stateOf } from '../../fleet/observation/stops.ts';
import type { Behind } from '../../report/behind.ts';
import type { Colour, Layer } from '../../report/chart.ts';
import type { Block } from '../../report/document.ts';
import { ageAxis } from './age-charts.ts';
import { eventsWhere } from './event-keys.ts';
import { worstFirst } from './machine-sections.ts';
import { chartOf, type Page } from './page.ts';

const MOST_MACHINES = 25;
const MOST_STOPS = 3000;
/** Events without a length that lie closer than this share of the axis would be drawn over one another. */
const RESOLUTION = 1 / 500;

/** Back to front, so that a short repair is not hidden by its neighbours. */
const COLOURS = new Map<StopState, Colour>([
  ['reserve', 'muted'],
  ['planned', 4],
  ['waiting', 'warning'],
  ['repair', 'bad'],
]);

interface Mark {
  readonly machine: string;
  readonly state: StopState;
  readonly from: number;
  readonly to: number;
}

function stopMarks({ name, stops }: ObservedMachine): Mark[] {
  return Array.from(stops.from, (from, stop) => ({
    machine: name,
    state: STOP_STATES[stops.state[stop]],
    from,
    to: stops.to[stop],
  }));
}

/** Events that have no length on the axis: all those of a log in operating ages. */
function instantMarks({ observation }: Page, { name, events }: ObservedMachine): Mark[] {
  const { log, from, to } = observation;
  const drawn = new Map<StopState, number>();
  const marks: Mark[] = [];
  for (const event of events) {
    const [state, at] = [stateOf(log.kind[event]), log.at[event]];
    if (state === null || log.count?.[event] === 0 || (log.basis === 'dated' && log.hours[event] > 0)) continue;
    if (at - (drawn.get(state) ?? -Infinity) < RESOLUTION * (to - from)) continue;
    drawn.set(state, at);
    marks.push({ machine: name, state, from: at, to: at });
  }
  return marks;
}

/** A stop is made of the rows that overlap it. A mark without length stands for those that are too near to draw. */
function rowsOf({ observation }: Page, { machine, state, from, to }: Mark): Behind {
  if (to > from) return eventsWhere({ machine, state, start: { below: to }, end: { above: from } });
  const reach = RESOLUTION * (observation.to - observation.from);
  return eventsWhere({ machine, shownAs: state, start: { above: from - reach * 1e-6, below: from + reach } });
}

function stateLayer(page: Page, state: StopState, marks: readonly Mark[]): Layer {
  const { f, terms, result } = page;
  const name = state === 'repair' && result.fleet.hours === null ? terms.failures : terms.states[state];
  const style = { colour: COLOURS.get(state), label: name };
  if (result.basis !== 'dated')
    return {
      mark: 'dots',
      ...style,
      points: marks.map((mark) => ({ x: mark.from, y: mark.machine, behind: rowsOf(page, mark) })),
    };
  const tip = ({ from, to }: Mark): string =>
    `${name}: ${f.date(isoDateTime(from))}${to > from ? `, ${f.amount((to - from) / HOUR, 'h', 3)}` : ''}`;
  return {
    mark: 'boxes',
    ...style,
    boxes: marks.map((mark) => ({
      x: [mark.from, mark.to],
      y: mark.machine,
      tip: tip(mark),
      behind: rowsOf(page, mark),
    })),
  };
}

/** Each machine's time under observation as a line, with its stops upon it. */
export function timelineBlocks(page: Page): Block[] {
  const { words, result, observation } = page;
  if (!page.charts || result.basis === 'totals') return [];
  const chosen = new Set(
    worstFirst(page)
      .slice(0, MOST_MACHINES)
      .map(({ name }) => name),
  );
  const machines = observation.machines.filter(({ name }) => chosen.has(name));
  const all = machines.flatMap((machine) => [...stopMarks(machine), ...instantMarks(page, machine)]);
  if (all.length === 0) return [];
  const timed = result.basis === 'dated' && result.fleet.hours !== null;
  const cut = timed && all.length > MOST_STOPS;
  const marks = cut ? all.sort((a, b) => b.to - b.from - (a.to - a.from)).slice(0, MOST_STOPS) : all;
  const note = [
    chosen.size < result.machines.length && words.machines.shown(chosen.size, result.machines.length),
    cut && words.stops.longestShown(MOST_STOPS),
  ];
  const head = {
    id: 'timeline',
    title: timed ? words.stops.timeline : words.stops.failureTimeline,
    note: note.filter(Boolean).join(' '),
  };
  return chartOf(page, head, () => ({
    kind: 'plot',
    x: result.basis === 'dated' ? { scale: 'date' } : ageAxis(page),
    y: { scale: 'band', domain: machines.map(({ name }) => name) },
    layers: [
      {
        mark: 'segments',
        colour: 'muted',
        segments: machines.map(({ name, from, to }) => ({ x1: from, x2: to, y1: name, y2: name })),
      },
      ...[...COLOURS.keys()].flatMap((state) => {
        const own = marks.filter((mark) => mark.state === state);
        return own.length > 0 ? [stateLayer(page, state, own)] : [];
      }),
    ],
  }));
}
