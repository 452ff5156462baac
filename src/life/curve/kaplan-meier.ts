import { tally, unitsOf } from '../sample/ages.ts';
import { entriesOf } from '../sample/likelihood-terms.ts';
import { exactOf, type LifeSample, suspendedOf } from '../sample/sample.ts';
import { type Curve, productLimit } from './curve.ts';

/** A unit is at risk at ages in (entry, end], so one suspended at the age of a failure outlives it. */
export function kaplanMeier(sample: LifeSample): Curve {
  const { time, count: failures } = tally(exactOf(sample));
  const suspended = tally(suspendedOf(sample));
  const entered = tally(entriesOf(sample));
  const atRisk = new Float64Array(time.length);
  let working = sample.units - unitsOf(entered);
  for (let row = 0, gone = 0, come = 0; row < time.length; row++) {
    while (come < entered.time.length && entered.time[come] < time[row]) working += entered.count[come++];
    while (gone < suspended.time.length && suspended.time[gone] < time[row]) working -= suspended.count[gone++];
    atRisk[row] = working;
    working -= failures[row];
  }
  const { value, variance } = productLimit(atRisk, failures);
  return { method: 'kaplan-meier', from: time, time, atRisk, failures, value, variance, warnings: [] };
}
