// Fleets of one component whose truth is known. Nothing here uses the library's own model.
import type { Random } from '../../src/numerics/random.ts';

export interface Scenario {
  readonly name: string;
  /** Of the Weibull life from new, in hours. */
  readonly shape: number;
  readonly scale: number;
  readonly machines: number;
  readonly days: number;
  /** The machines' ages when the log begins are spread evenly up to this. With `agesHidden` no table states them. */
  readonly oldest?: number;
  readonly agesHidden?: boolean;
  /** The share of its age that a part keeps through a repair (Kijima II): 0 by default, and 1 for minimal repair. */
  readonly kept?: number;
  /** The chance that an order is followed by another for the same fault, after 10 hours on average. */
  readonly repeat?: number;
  /** The standard deviation of the logarithm of a machine's failure rate. The model takes it to be gamma instead. */
  readonly spread?: number;
  /** Every other machine is of a second model, whose parts last so many times as long. */
  readonly secondModel?: number;
  /** The age at which the part is replaced by plan. */
  readonly planned?: number;
  readonly datesOnly?: boolean;
}

export interface Place {
  readonly machine: string;
  readonly model: string;
  /** Of this machine's part. */
  readonly scale: number;
  /** The machine's age when the log begins, and the part's virtual age when it ends. */
  readonly before: number;
  readonly age: number;
  readonly orders: readonly Order[];
}

interface Order {
  readonly at: number;
  readonly kind: 'failure' | 'replacement';
}

const REPEAT_DELAY = 10;

/** A part's orders in `span` hours from a virtual age, and its virtual age at the end. */
export function operate(
  { shape, kept = 0, repeat = 0, planned = Infinity }: Scenario,
  scale: number,
  from: number,
  span: number,
  random: Random,
): { orders: Order[]; age: number } {
  const orders: Order[] = [];
  for (let [at, age] = [0, from]; ; ) {
    const reached = Math.min(planned, scale * ((age / scale) ** shape + random.exponential()) ** (1 / shape));
    if (at + reached - age > span) return { orders, age: age + span - at };
    at += reached - age;
    orders.push({ at, kind: reached < planned ? 'failure' : 'replacement' });
    age = reached < planned ? kept * reached : 0;
    for (let again = at; reached < planned && random.uniform() < repeat; ) {
      again += REPEAT_DELAY * random.exponential();
      if (again < span) orders.push({ at: again, kind: 'failure' });
    }
  }
}

export function simulate(scenario: Scenario, random: Random): Place[] {
  const { shape, machines, days, oldest = 0, spread = 0, secondModel = 1 } = scenario;
  return Array.from({ length: machines }, (_, index) => {
    const rate = Math.exp(spread * random.normal() - spread ** 2 / 2);
    const scale = (scenario.scale * (index % 2 ? secondModel : 1)) / rate ** (1 / shape);
    const before = 24 * Math.round((oldest * random.uniform()) / 24);
    const { age } = operate(scenario, scale, 0, before, random);
    const logged = operate(scenario, scale, age, 24 * days, random);
    return { machine: `M${index + 1}`, model: index % 2 ? 'Second' : 'First', scale, before, ...logged };
  });
}

const dateAt = (hours: number, length = 10): string =>
  new Date(Date.UTC(2022, 0, 1) + hours * 3_600_000).toISOString().slice(0, length);

/** The fleet as its owner would bring it: two tables and a period. Machines work round the clock. */
export function recordsOf({ days, agesHidden, datesOnly }: Scenario, places: readonly Place[]) {
  const events = places.flatMap(({ machine, orders }) =>
    orders.map(({ at, kind }) => ({ machine, start: dateAt(at, datesOnly ? 10 : 19), kind, component: 'part' })),
  );
  const machines = places.map(({ machine, model, before }) => ({
    machine,
    model,
    commissioned: agesHidden ? null : dateAt(-before),
  }));
  return { tables: { events, machines }, period: { from: dateAt(0), to: dateAt(24 * (days - 1)) } };
}

const FLEET = { machines: 16, days: 730 };
const RANDOM = { ...FLEET, shape: 1, scale: 4000 };
const WEARING = { ...FLEET, shape: 2.5, scale: 5000 };

export const SCENARIOS: readonly Scenario[] = [
  { ...RANDOM, name: 'Random failures, from new' },
  { ...RANDOM, name: 'Random, mid-life, 5 machines', machines: 5, oldest: 40_000 },
  { ...RANDOM, name: 'Random, unequal machines', spread: 0.7, oldest: 40_000 },
  { ...RANDOM, name: 'Random, 25% rework', repeat: 0.25, oldest: 40_000 },
  {
    ...RANDOM,
    name: 'Random, rework, unequal, dates only',
    scale: 1000,
    repeat: 0.25,
    spread: 0.5,
    oldest: 40_000,
    agesHidden: true,
    datesOnly: true,
  },
  { ...RANDOM, name: 'Early failures (shape 0.6)', shape: 0.6, oldest: 40_000 },
  { ...WEARING, name: 'Wear, from new' },
  { ...WEARING, name: 'Wear, young machines', oldest: 8000, days: 365 },
  { ...WEARING, name: 'Wear, new machines not stated as new', agesHidden: true },
  { ...WEARING, name: 'Wear, log shorter than a life', machines: 40, days: 180, oldest: 60_000, agesHidden: true },
  { ...WEARING, name: 'Wear, planned replacements', planned: 4000, oldest: 40_000 },
  { ...WEARING, name: 'Wear, 25% rework', repeat: 0.25, oldest: 40_000 },
  { ...WEARING, name: 'Wear, unequal machines', spread: 0.7, oldest: 40_000 },
  { ...WEARING, name: 'Wear, two models 3 times apart', scale: 2500, secondModel: 3, oldest: 40_000 },
  { ...FLEET, name: 'Minimal repair, from new', shape: 2, scale: 8000, kept: 1 },
  { ...FLEET, name: 'Minimal repair, mid-life', shape: 2, scale: 14_000, kept: 1, oldest: 40_000 },
  { ...WEARING, name: 'Repairs remove 40% of the wear', kept: 0.6 },
];
