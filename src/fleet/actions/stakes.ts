import { type Estimate, estimate } from '../../base/estimate.ts';
import { sumOf } from '../../base/sum.ts';
import { DAY, DAYS_PER_YEAR } from '../../base/wall-clock.ts';
import { twoSidedZ } from '../../numerics/normal.ts';
import type { Measure } from '../indicators/indicators.ts';
import type { Observation, ObservedMachine } from '../observation/observation.ts';
import { hoursBetween } from '../observation/stops.ts';

type Quantity = 'cost' | 'downtime' | 'failures';

/** What a problem takes now. An action can save no more than this, and usually saves less. */
export interface Stake extends Estimate {
  /** Downtime is in hours. Failures are used only where the log has neither cost nor downtime. */
  readonly of: Quantity;
  readonly per: 'year' | 'period';
  /** The machines still in service, which alone count. */
  readonly machines: number;
  /** Of all their maintenance cost, downtime or failures. */
  readonly share: number;
}

/** Sums over some records, and the sums of their squares. */
export interface Loss {
  records: number;
  /** Of the count of its records, where that is not the fleet's. */
  dispersion?: number;
  readonly sum: Record<Quantity, number>;
  readonly squares: Record<Quantity, number>;
}

export function noLoss(): Loss {
  const zeros = { cost: 0, downtime: 0, failures: 0 };
  return { records: 0, sum: { ...zeros }, squares: { ...zeros } };
}

/** `share` is the part of the record's cost and hours that falls to this loss. */
export function addLoss(loss: Loss, { log, failures }: Observation, event: number, share = 1): void {
  const kind = log.kind[event];
  const cost = share * (log.cost?.[event] || 0);
  const hours = kind === 'defect' || kind === 'reserve' ? 0 : share * (log.hours[event] || 0);
  loss.records += failures[event] || 1;
  loss.sum.cost += cost;
  loss.sum.downtime += hours;
  loss.sum.failures += failures[event];
  loss.squares.cost += (cost * cost) / (failures[event] || 1);
  loss.squares.downtime += (hours * hours) / (failures[event] || 1);
  loss.squares.failures += failures[event];
}

/** The loss in those records of some machines that `counts` accepts. */
export function lossOf(
  observation: Observation,
  machines: readonly ObservedMachine[],
  counts: (event: number) => boolean,
): Loss {
  const loss = noLoss();
  for (const { events } of machines) for (const event of events) if (counts(event)) addLoss(loss, observation, event);
  return loss;
}

/** The loss in a random share of the records. */
export function partOf(loss: Loss, share: number): Loss {
  const part = ({ cost, downtime, failures }: Loss['sum']): Loss['sum'] => ({
    cost: share * cost,
    downtime: share * downtime,
    failures: share * failures,
  });
  return { ...loss, records: share * loss.records, sum: part(loss.sum), squares: part(loss.squares) };
}

/** A loss times a factor. A stake is a sum of these, such as a machine's loss less that of its peers. */
export type Term = readonly [factor: number, loss: Loss];

export type StakeRule = (terms: readonly Term[]) => Stake | null;

/** Where stops overlap, their own lengths add up to more than the hours lost. */
function overlapFactor({ log }: Observation, machines: readonly ObservedMachine[], all: Loss): number {
  if (log.basis !== 'dated' || all.sum.downtime === 0) return 1;
  const lost = sumOf(machines, ({ stops, from, to }) => {
    const { repair, waiting, planned } = hoursBetween(stops, from, to);
    return repair + waiting + planned;
  });
  return lost / all.sum.downtime;
}

/** The mean time for which machines were observed, in years. */
export function meanYears(machines: readonly ObservedMachine[]): number {
  return sumOf(machines, ({ from, to }) => to - from) / machines.length / (DAYS_PER_YEAR * DAY);
}

/**
 * Sizes losses against all the records of `machines`, in money or in downtime, whichever is the larger share. A sum of n
 * amounts x that come with dispersion φ has the variance Σx² + (φ − 1)(Σx)²/n. Its bounds are on the log scale, and
 * those of a difference on the plain one.
 */
export function stakeRule(observation: Observation, machines: readonly ObservedMachine[], measure: Measure): StakeRule {
  const all = lossOf(observation, machines, () => true);
  const recorded = (['cost', 'downtime'] as const).filter((quantity) => all.sum[quantity] > 0);
  const years = measure.dated ? meanYears(machines) : 0;
  const per = years >= 1 ? 'year' : 'period';
  const overlap = overlapFactor(observation, machines, all);
  const z = twoSidedZ(measure.confidence);
  const stakeIn = (of: Quantity, terms: readonly Term[]): Stake => {
    const total = sumOf(terms, ([factor, { sum }]) => factor * sum[of]);
    const variance = sumOf(
      terms,
      ([factor, { sum, squares, records, dispersion = measure.dispersion }]) =>
        factor ** 2 * (squares[of] + ((dispersion - 1) * sum[of] ** 2) / (records || 1)),
    );
    const value = (total * (of === 'downtime' ? overlap : 1)) / (per === 'year' ? years : 1);
    const margin = (z * Math.sqrt(variance)) / total;
    const [lower, upper] = terms.some(([factor]) => factor < 0)
      ? [Math.max(0, 1 - margin), 1 + margin]
      : [Math.exp(-margin), Math.exp(margin)];
    return {
      of,
      per,
      machines: machines.length,
      ...estimate(value, value * lower, value * upper),
      share: total / all.sum[of],
    };
  };
  return (terms) =>
    (recorded.length > 0 ? recorded : (['failures'] as const))
      .map((of) => stakeIn(of, terms))
      .filter(({ share }) => share > 0)
      .sort((a, b) => b.share - a.share)[0] ?? null;
}
