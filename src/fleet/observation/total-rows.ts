import type { EventLog } from '../input/event-log.ts';

/** Totals that differ in component, mode or cause each cover a machine's whole time, so their times do not add. */
function sideOf({ component, mode, cause }: EventLog, row: number): string {
  return JSON.stringify([component?.[row], mode?.[row], cause?.[row]]);
}

/** The operating time that some of one machine's totals cover. */
export function totalTime(log: EventLog, rows: Uint32Array): number {
  const times = new Map<string, number>();
  for (const row of rows) times.set(sideOf(log, row), (times.get(sideOf(log, row)) ?? 0) + log.at[row]);
  return [...times.values()].reduce((longest, time) => Math.max(longest, time), 0);
}

/**
 * Gives the operating time that the chosen ones among a machine's totals cover. With no row of a chosen year the machine
 * did not work in it; with no row of a chosen component or cause it worked all its time without such a failure.
 */
export function chosenTime(log: EventLog, chosen: (row: number) => boolean): (rows: Uint32Array) => number {
  const sides = [new Set<string>(), new Set<string>()];
  for (let row = 0; row < log.length; row++) sides[Number(chosen(row))].add(sideOf(log, row));
  const dividesTime = [...sides[0]].some((side) => sides[1].has(side));
  return (rows) => {
    const own = rows.filter(chosen);
    return totalTime(log, own.length > 0 || dividesTime ? own : rows);
  };
}
