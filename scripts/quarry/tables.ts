import { isoDate, isoDateTime, type Moment } from '../../src/base/wall-clock.ts';
import { seededDraws } from './draws.ts';
import { MachineHistory } from './machine-history.ts';
import { CALENDAR, FMECA, PARTS, type Rows } from './workshop.ts';
import { COMPONENTS, MACHINES, PRICES, SEED, SERVICES } from './world.ts';

const minutes = (moment: Moment): string => isoDateTime(moment).slice(0, 16).replace('T', ' ');

/** No cell holds a comma or a quote, so none needs quoting. */
const csv = (rows: Rows): string => rows.map((row) => `${row.join(',')}\n`).join('');

function eventRows(histories: readonly MachineHistory[]): Rows {
  const stops = histories.flatMap((history) => history.stops).sort((a, b) => a.start - b.start);
  return [
    ['machine', 'start', 'end', 'kind', 'component', 'mode', 'cause', 'meter (h)', 'cost', 'labour', 'note'],
    ...stops.map(({ machine, start, end, kind, component, mode, cause, meter, cost, labour, note }) => {
      return [machine, minutes(start), minutes(end), kind, component, mode, cause, meter, cost, labour, note];
    }),
  ];
}

function readingRows(histories: readonly MachineHistory[]): Rows {
  const readings = histories.flatMap((history) => history.readings).sort((a, b) => a.at - b.at);
  return [
    ['machine', 'at', 'meter (h)', 'component', 'parameter', 'value'],
    ...readings.map((row) => [row.machine, isoDate(row.at), row.meter, row.component, row.parameter, row.value]),
  ];
}

function machineRows(): Rows {
  return [
    ['machine', 'model', 'commissioned', 'price'],
    ...MACHINES.map(({ name, model, commissioned }) => [name, model, commissioned, PRICES[model]]),
  ];
}

// biome-ignore format: the header and its cells stay one above the other
function componentRows(): Rows {
  return [
    ['component', 'model', 'role', 'service', 'interval', 'assigned life', 'labour', 'parts', 'parameter', 'limit', 'planned cost', 'failure cost'],
    ...COMPONENTS.flatMap(({ name, models, role, assignedLife, labour, parts, wear, plannedCost, failureCost }) =>
      models.map((model) => [name, model, role, '', '', assignedLife, labour, parts, wear?.parameter, wear?.limit, plannedCost, failureCost]),
    ),
    ...SERVICES.toReversed().map(({ interval, labour, parts, cost }) =>
      ['', '', '', `${interval}-hour service`, interval, '', labour, parts, '', '', cost, ''],
    ),
  ];
}

/** The text of each file of examples/quarry, by its name. */
export function quarryTables(seed: number = SEED): Map<string, string> {
  const histories = MACHINES.map((machine, index) => new MachineHistory(machine, seededDraws(1000 * seed + index)));
  return new Map([
    ['events.csv', csv(eventRows(histories))],
    ['machines.csv', csv(machineRows())],
    ['readings.csv', csv(readingRows(histories))],
    ['components.csv', csv(componentRows())],
    ['fmeca.csv', csv(FMECA)],
    ['calendar.csv', csv(CALENDAR)],
    ['parts.csv', csv(PARTS)],
  ]);
}
