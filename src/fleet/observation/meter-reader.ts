import { rowsByMachine } from '../input/by-machine.ts';
import type { Fleet } from '../input/fleet.ts';
import type { MeterReadings } from './meter-clock.ts';
import type { MachineWindow } from './windows.ts';

export interface NumberedReadings extends MeterReadings {
  readonly row: Uint32Array;
}

/** When a meter is changed, its last reading and the new one's first bear one date, and the lower came second. */
function withResetsLast({ at, value }: MeterReadings, order: readonly number[]): number[] {
  const placed: number[] = [];
  for (let from = 0, to = 0; from < order.length; from = to) {
    while (at[order[to]] === at[order[from]]) to++;
    const before = placed.length > 0 ? value[placed[placed.length - 1]] : 0;
    for (const rising of [true, false]) {
      for (let tie = from; tie < to; tie++) if (value[order[tie]] >= before === rising) placed.push(order[tie]);
    }
  }
  return placed;
}

/** Readings of one moment go by their value, since a date alone does not say which came first. */
function inOrder(readings: NumberedReadings): NumberedReadings {
  const { at, value, logged, row } = readings;
  const compare = (a: number, b: number): number => at[a] - at[b] || value[a] - value[b];
  let sorted = 1;
  while (sorted < at.length && at[sorted - 1] < at[sorted]) sorted++;
  if (sorted >= at.length) return readings;
  const order = withResetsLast(readings, Array.from(at.keys()).sort(compare));
  return {
    at: at.map((_, index) => at[order[index]]),
    value: value.map((_, index) => value[order[index]]),
    logged: logged.map((_, index) => logged[order[index]]),
    row: row.map((_, index) => row[order[index]]),
  };
}

function roomFor(size: number): NumberedReadings {
  return {
    at: new Float64Array(size),
    value: new Float64Array(size),
    logged: new Uint8Array(size),
    row: new Uint32Array(size),
  };
}

/** Gives each machine's readings from both tables. They last only until the next machine is read. */
export function meterReader({ events, readings }: Fleet): (window: MachineWindow) => NumberedReadings {
  const readingRows = readings.meter ? rowsByMachine(readings.machine, readings.at) : null;
  let room = roomFor(0);
  return ({ name, records }) => {
    const rows = [readingRows?.get(name) ?? [], events.meter ? records : []];
    const size = rows[0].length + rows[1].length;
    if (size > room.at.length) room = roomFor(2 * size);
    const { at, value, logged, row } = room;
    let count = 0;
    [readings, events].forEach((table, isLog) => {
      for (let place = 0; place < rows[isLog].length; place++) {
        const index = rows[isLog][place];
        value[count] = table.meter?.[index] ?? Number.NaN;
        // Order systems write 0 where nobody read the meter.
        if (Number.isNaN(value[count]) || (isLog && value[count] === 0 && index !== records[0])) continue;
        at[count] = table.at[index];
        logged[count] = isLog;
        row[count++] = table.rows[index];
      }
    });
    return inOrder({
      at: at.subarray(0, count),
      value: value.subarray(0, count),
      logged: logged.subarray(0, count),
      row: row.subarray(0, count),
    });
  };
}
