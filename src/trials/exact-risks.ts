import { poissonExactly } from '../numerics/poisson.ts';
import type { Boundary } from './boundaries.ts';

const NEGLIGIBLE = 1e-20;
/** Above this mean, e^−mean nears underflow and cannot start a recurrence. */
const LARGE_MEAN = 500;

export interface Behaviour {
  readonly acceptance: number;
  /** Total time on test until a verdict. */
  readonly expectedTime: number;
}

/** Fills in the chances of 0, 1, 2… failures, up to `room` or until they are negligible, and returns how many there are. */
function fillChances(chances: Float64Array, mean: number, room: number): number {
  chances[0] = Math.exp(-mean);
  let count = 1;
  for (; count < room && (count <= mean || chances[count - 1] > NEGLIGIBLE); count++) {
    chances[count] = mean > LARGE_MEAN ? poissonExactly(count, mean) : (chances[count - 1] * mean) / count;
  }
  return count;
}

/**
 * Carries the chances of the counts from `lowest` to below `rejecting` over a stretch in which `mean` failures are expected.
 * Returns the failures seen in it before any rejection: from k below rejection, Σ P(more than j fail) over j < k.
 */
function carry(running: Float64Array, lowest: number, rejecting: number, mean: number, chances: Float64Array): number {
  const length = fillChances(chances, mean, rejecting - lowest);
  let [seen, seenFromHere, moreFail] = [0, 0, -Math.expm1(-mean)];
  for (let count = rejecting - 1, room = 1; count >= lowest; count--, room++) {
    seenFromHere += moreFail;
    moreFail = room < length ? moreFail - chances[room] : 0;
    seen += running[count] * seenFromHere;
    let arriving = 0;
    const reach = Math.min(length - 1, count - lowest);
    for (let added = 0; added <= reach; added++) arriving += running[count - added] * chances[added];
    running[count] = arriving;
  }
  return seen;
}

/**
 * The exact chance of acceptance and expected time of a plan at a true MTBF. Between two corners of the region the
 * rules do not change, so the chance of each count of failures moves on by Poisson's distribution. The expected time is the
 * expected number of failures times the MTBF (Wald's identity).
 */
export function behaviourAt(boundaries: readonly Boundary[], mtbf: number): Behaviour {
  const rows = boundaries.length;
  const [running, chances] = [new Float64Array(rows), new Float64Array(rows)];
  running[0] = 1;
  let [time, lowest, rejecting, acceptance, failuresSeen] = [0, 0, 1, 0, 0];
  while (lowest < rejecting) {
    while (rejecting < rows && (boundaries[rejecting].rejectBefore ?? 0) <= time) rejecting++;
    const corner = Math.min(boundaries[lowest].acceptAt, boundaries[rejecting]?.rejectBefore ?? Infinity);
    failuresSeen += carry(running, lowest, rejecting, (corner - time) / mtbf, chances);
    time = corner;
    while (lowest < rejecting && boundaries[lowest].acceptAt <= time) acceptance += running[lowest++];
  }
  return { acceptance: Math.min(1, acceptance), expectedTime: failuresSeen * mtbf };
}
