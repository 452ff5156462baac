import type { Notice } from '../../base/notice.ts';
import { isoDate } from '../../base/wall-clock.ts';
import type { Observation } from '../observation/observation.ts';
import type { PeriodOptions } from '../observation/windows.ts';

/** At most so many records beyond an empty stretch of this share of the period, which chance would hardly leave. */
const STRAY = { records: 3, share: 1 / 3, chance: 0.001 };

/** The rows in the period that begin nearest to one of its edges, nearest first. */
function outermost({ log, from, to }: Observation, edge: number): { event: number; distance: number }[] {
  const nearest: { event: number; distance: number }[] = [];
  for (let event = 0; event < log.length; event++) {
    const distance = Math.abs(log.at[event] - edge);
    if (log.at[event] < from || log.at[event] > to || distance >= nearest[STRAY.records]?.distance) continue;
    nearest.push({ event, distance });
    nearest.sort((a, b) => a.distance - b.distance).splice(STRAY.records + 1);
  }
  return nearest;
}

/** The span of the log is the period by default, so one mistyped year or one stop left open can add years to it. */
function stretchedEdge(observation: Observation, edge: 'from' | 'to'): Notice[] {
  const { log, from, to } = observation;
  const outer = outermost(observation, observation[edge]);
  const gaps = outer.map(({ distance }, index) => distance - (outer[index - 1]?.distance ?? 0));
  const count = gaps.indexOf(Math.max(...gaps));
  const share = gaps[count] / (to - from);
  // Of n records scattered at random, all but k miss a given share g with a chance below nᵏ(1 − g)ⁿ⁻ᵏ⁻¹.
  const chance = log.length ** count * (1 - share) ** (log.length - count - 1);
  const strays = outer.slice(0, count).map(({ event }) => event);
  if (!(share >= STRAY.share && chance < STRAY.chance) || strays.some((event) => log.kind[event] === 'end')) return [];
  const rows = strays.map((event) => log.rows[event]).sort((a, b) => a - b);
  return [{ code: 'period-stretched', edge, count, rows, share, date: isoDate(log.at[outer[count].event]) }];
}

/** Ages are mostly listed in order. Times between failures are in none, and read as ages they give a wrong MTBF. */
function unorderedAges({ log, machines }: Observation): Notice[] {
  let [steps, falls] = [0, 0];
  for (const { records } of machines) {
    for (let index = 1; index < records.length; index++) {
      steps++;
      if (log.rows[records[index]] < log.rows[records[index - 1]]) falls++;
    }
  }
  const mixed = steps > 2 && Math.abs(falls / steps - 0.5) <= 0.25;
  return mixed && !log.kind.includes('end') ? [{ code: 'ages-unordered' }] : [];
}

/** Signs that the log as a whole is not what it is taken for. */
export function logWarnings(observation: Observation, options: PeriodOptions): Notice[] {
  const { basis } = observation.log;
  if (basis !== 'dated') return basis === 'ages' ? unorderedAges(observation) : [];
  return (['from', 'to'] as const).flatMap((edge) =>
    options[edge] === undefined ? stretchedEdge(observation, edge) : [],
  );
}
