import { COUNT, checkNumber, NON_NEGATIVE, POSITIVE, PROBABILITY } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { sumOf } from '../../base/sum.ts';
import { lawOf, type StatedLaw } from '../../distributions/families.ts';
import type { Distribution, Law } from '../../distributions/law.ts';
import { leastInteger } from '../../numerics/root.ts';
import { RENEWAL, type Repair } from '../../repairable/virtual-age.ts';
import { negativeLivesWarnings } from '../replacement-age.ts';
import { type Demand, type DemandMethod, demandOf, type Places } from './demand.ts';

/** The period to cover, the parts in service, and the service level. */
export interface SparesOptions {
  /** The operating time of each unit that the stock must cover. */
  readonly time: number;
  /** How many are in service: 1 by default, or one for each age. */
  readonly units?: number;
  /** The chance that the stock lasts, 0.95 by default. */
  readonly serviceLevel?: number;
  /** The present age of all the units, or of each. They are new by default. */
  readonly age?: number | readonly number[];
}

/** The least stock that reaches a service level, and the demand that it covers. */
export interface Spares {
  readonly distribution: Distribution;
  readonly parameters: Law['parameters'];
  readonly method: DemandMethod;
  readonly units: number;
  readonly time: number;
  readonly requiredLevel: number;
  /** The mean number of failures in the period, and its standard deviation. */
  readonly expected: number;
  readonly sd: number;
  readonly expectedPerUnit: number;
  /** The least stock that reaches the level required, and the level that it gives. */
  readonly stock: number;
  readonly serviceLevel: number;
  /** The level of other stocks, from nearly none to nearly certain. */
  readonly levels: readonly { readonly stock: number; readonly serviceLevel: number }[];
  readonly warnings: readonly Notice[];
}

export const DEFAULT_SERVICE_LEVEL = 0.95;
const MOST_LEVELS = 60;
export const MOST_DEMAND = 1e12;

export function placesOf({ units, age = 0 }: SparesOptions): Places[] {
  const ages = (Array.isArray(age) ? age : [age]).map((value) => checkNumber('age', value, NON_NEGATIVE));
  const count = checkNumber('units', units ?? ages.length, { ...COUNT, max: 1e9 });
  if (ages.length === 1) return [{ age: ages[0], units: count }];
  if (ages.length !== count) throw new InputError({ code: 'spares-ages-count', count: ages.length, units: count });
  const counts = new Map<number, number>();
  for (const value of ages) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].map(([value, alike]) => ({ age: value, units: alike }));
}

/** The least s with P(demand ≤ s) ≥ level. */
export function stockFor(atMost: Demand['atMost'], level: number): number {
  return leastInteger((stock) => atMost(stock) >= Math.min(level, 1 - 1e-12), 0);
}

function levelsOf(atMost: Demand['atMost'], stock: number): Spares['levels'] {
  const from = Math.max(0, Math.min(stock - 1, stockFor(atMost, 0.005)));
  const to = Math.max(stock + 1, Math.min(3 * stock + 10, stockFor(atMost, 0.9995)));
  const stride = Math.ceil((to - from + 1) / MOST_LEVELS);
  const first = stock - stride * Math.floor((stock - from) / stride);
  return Array.from({ length: Math.floor((to - first) / stride) + 1 }, (_, index) => {
    const size = first + index * stride;
    return { stock: size, serviceLevel: atMost(size) };
  });
}

export function stockOf(
  { mean, sd, atMost }: Omit<Demand, 'method'>,
  units: number,
  requiredLevel: number,
): Pick<
  Spares,
  'units' | 'expectedPerUnit' | 'requiredLevel' | 'expected' | 'sd' | 'stock' | 'serviceLevel' | 'levels'
> {
  const stock = stockFor(atMost, requiredLevel);
  return {
    units,
    requiredLevel,
    expected: mean,
    sd,
    expectedPerUnit: mean / units,
    stock,
    serviceLevel: atMost(stock),
    levels: levelsOf(atMost, stock),
  };
}

/** The least stock that covers a period's failures with the chance asked for. A failed part is replaced by a new one. */
export function sparesStock(stated: StatedLaw, options: SparesOptions, repair: Repair = RENEWAL): Spares {
  const law = lawOf(stated);
  const time = checkNumber('time', options?.time, POSITIVE);
  const requiredLevel = checkNumber('serviceLevel', options.serviceLevel ?? DEFAULT_SERVICE_LEVEL, PROBABILITY);
  const places = placesOf(options);
  const demand = demandOf(law, places, time, repair);
  if (!(demand.mean < MOST_DEMAND)) throw new InputError({ code: 'spares-demand-huge' });
  return {
    distribution: law.distribution,
    parameters: law.parameters,
    method: demand.method,
    time,
    ...stockOf(
      demand,
      sumOf(places, ({ units }) => units),
      requiredLevel,
    ),
    warnings: negativeLivesWarnings(law),
  };
}
