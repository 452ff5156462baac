import { livesOf } from '../../repairable/track.ts';
import { compareNames } from '../input/by-machine.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { componentTracks } from './component-tracks.ts';

/** Lives in operating time; those that did not end in a failure are suspensions. */
export interface Lives {
  readonly time: number[];
  readonly failed: boolean[];
}

export type Carried = ReadonlyMap<string | null, readonly string[]>;

/** The components that each model carries: those that its log rows name, and those of the `components` table. */
export function componentsByModel({ fleet, log, machines }: Observation): Carried {
  const carried = new Map<string | null, Set<string>>();
  for (const { model, records } of machines) {
    const components = carried.get(model) ?? new Set();
    carried.set(model, components);
    if (!log.component) continue;
    for (const event of records) {
      components.add(log.component[event] ?? '');
      for (const other of log.otherComponents?.get(event) ?? []) components.add(other);
    }
  }
  for (const [model, components] of carried) {
    for (const record of fleet.components) {
      if (record.model === null || model === null || record.model === model) components.add(record.component ?? '');
    }
    components.delete('');
  }
  return new Map([...carried].map(([model, components]) => [model, [...components].sort(compareNames)]));
}

/**
 * Each component's lives on the given machines as they were logged, from one renewal to the next. A failure ends a life
 * as a failure; a replacement, an overhaul or the end of observation, as a suspension. The stretch before the first
 * renewal counts only on a machine that was new when observation began.
 */
export function componentLives(
  observation: Observation,
  machines: readonly ObservedMachine[] = observation.machines,
  carried: Carried = componentsByModel(observation),
): Map<string, Lives> {
  const all = new Map<string, Lives>();
  for (const [component, tracks] of componentTracks(observation, carried, machines)) {
    const logged = tracks.map((track) => ({ ...track, sinceRepair: track.machine.isNew ? 0 : Number.NaN }));
    const { time, failed } = livesOf(logged);
    all.set(component, { time: Array.from(time), failed: Array.from(failed, Boolean) });
  }
  return all;
}
