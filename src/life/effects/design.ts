import { checkChoice } from '../../base/checks.ts';
import { InputError } from '../../base/input-error.ts';
import { nameKey } from '../../base/names.ts';
import { cholesky, type Vector } from '../../numerics/matrix.ts';
import type { LifeRows } from '../sample/rows.ts';

export const RELATIONS = ['arrhenius', 'power', 'linear', 'category'] as const;
export type Relation = (typeof RELATIONS)[number];
export const TEMPERATURES = ['C', 'K', 'F'] as const;
export type Temperature = (typeof TEMPERATURES)[number];

/** A column that changes the life: ln life rises by a coefficient times 1/(kT), ln value, the value, or an indicator. */
export interface Effect {
  readonly column: string;
  readonly relation: Relation;
  /** One for each row of the lives: numbers, or any names for a `category`. */
  readonly values: ArrayLike<number | string | null>;
  /** The value at which figures are given. By default the average, or the first category in alphabetical order. */
  readonly use?: number | string;
  /** The scale of an `arrhenius` column; °C by default. */
  readonly temperature?: Temperature;
}

/** One coefficient of the model. Its column is centred and scaled, so that Newton's method sees all alike. */
export interface Term {
  /** The place of its effect. */
  readonly effect: number;
  /** The category that it indicates. */
  readonly level?: string;
  readonly x: Float64Array;
  /** What 1 in `x` is on the scale of the relation. */
  readonly spread: number;
  xOf(value: number | string): number;
}

type Range = readonly [number, number];

export interface Design {
  /** A column of numbers has its `range`, and that in which units `failed`. */
  readonly effects: readonly (Effect & {
    readonly use: number | string;
    readonly range?: Range;
    readonly failed?: Range;
  })[];
  readonly terms: readonly Term[];
}

/** Boltzmann's constant in eV/K, which makes the Arrhenius coefficient an activation energy. */
const BOLTZMANN = 8.617333e-5;
const MOST_CATEGORIES = 30;
/** A column with less than this share of its variance left after the others is a copy of them. */
const LEAST_OWN_VARIANCE = 1e-9;

/** Kelvins are `slope`·degrees + `offset`. */
const KELVINS = { C: [1, 273.15], K: [1, 0], F: [5 / 9, 255.3722222222222] } as const;

interface Scale {
  /** Not finite for a value that the relation cannot take. */
  to(value: number): number;
  back(x: number): number;
}

export function scaleOf({ relation, temperature = 'C' }: Pick<Effect, 'relation' | 'temperature'>): Scale {
  if (relation === 'power') return { to: Math.log, back: Math.exp };
  if (relation !== 'arrhenius') return { to: (value) => value, back: (x) => x };
  const [slope, offset] = KELVINS[checkChoice('temperature', temperature, TEMPERATURES)];
  return {
    to: (degrees) => 1 / (BOLTZMANN * Math.max(0, slope * degrees + offset)),
    back: (x) => (1 / (BOLTZMANN * x) - offset) / slope,
  };
}

/** Centres and scales a column in place, over the units. */
function standardised(x: Float64Array, { count }: LifeRows): { centre: number; spread: number } {
  let units = 0;
  let sum = 0;
  let squares = 0;
  const origin = x[0];
  for (let row = 0; row < x.length; row++) {
    const weight = count ? count[row] : 1;
    units += weight;
    sum += weight * (x[row] - origin);
    squares += weight * (x[row] - origin) * (x[row] - origin);
  }
  const [centre, spread] = [origin + sum / units, Math.sqrt(squares / units - (sum / units) ** 2)];
  for (let row = 0; row < x.length; row++) x[row] = (x[row] - centre) / spread;
  return { centre, spread };
}

function transform(x: Float64Array, to: Scale['to']): void {
  for (let row = 0; row < x.length; row++) x[row] = to === Math.log ? Math.log(x[row]) : to(x[row]);
}

type Coded = { readonly effect: Design['effects'][number]; readonly terms: readonly Omit<Term, 'effect'>[] };

function numeric(effect: Effect, rows: LifeRows): Coded {
  const { column, relation, values } = effect;
  const { to, back } = scaleOf(effect);
  const refuse = (value: unknown): never => {
    throw new InputError({ code: 'effect-value-invalid', column, relation, value: String(value) });
  };
  const { count, to: ends } = rows;
  const failed: [number, number] = [Infinity, -Infinity];
  const x = new Float64Array(values.length);
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < x.length; row++) {
    const value = values[row];
    if (typeof value !== 'number') return refuse(value);
    x[row] = value;
    if (count && count[row] === 0) continue;
    if (value < least) least = value;
    if (value > most) most = value;
    if (value < failed[0] && ends[row] >= 0) failed[0] = value;
    if (value > failed[1] && ends[row] >= 0) failed[1] = value;
  }
  if (relation !== 'linear') transform(x, to);
  for (let row = 0; row < x.length; row++) if (!Number.isFinite(x[row])) refuse(values[row]);
  if (!Number.isFinite(most - least)) refuse(Math.max(-least, most));
  if (!(least < most)) throw new InputError({ code: 'effect-one-level', column });
  const { centre, spread } = standardised(x, rows);
  // The average is rounded, so that the conditions that are printed are the very ones used.
  const digits = 3 + Math.max(0, Math.floor(Math.log10(Math.max(-least, most) / (most - least))));
  const use = effect.use ?? Number(back(centre).toPrecision(Math.min(15, digits)));
  if (typeof use !== 'number' || !Number.isFinite(use + to(use))) refuse(use);
  const xOf: Term['xOf'] = (value) => (to(Number(value)) - centre) / spread;
  return { effect: { ...effect, use, range: [least, most], failed }, terms: [{ x, spread, xOf }] };
}

function categorical(effect: Effect, rows: LifeRows): Coded {
  const { column, relation, values } = effect;
  const failures = new Map<string, number>();
  for (let row = 0; row < values.length; row++) {
    const [value, units] = [values[row] ?? '', rows.count?.[row] ?? 1];
    if (value === '' || Number.isNaN(value))
      throw new InputError({ code: 'effect-value-invalid', column, relation, value: '' });
    if (units > 0) failures.set(String(value), (failures.get(String(value)) ?? 0) + (rows.to[row] >= 0 ? units : 0));
    if (failures.size > MOST_CATEGORIES)
      throw new InputError({ code: 'effect-many-levels', column, most: MOST_CATEGORIES });
  }
  const levels = [...failures.keys()].sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
  if (levels.length < 2) throw new InputError({ code: 'effect-one-level', column });
  const unfailed = levels.filter((level) => failures.get(level) === 0);
  if (unfailed.length > 0) throw new InputError({ code: 'effect-level-unfailed', column, levels: unfailed });
  const asked = String(effect.use ?? levels[0]);
  const use = levels.find((level) => level === asked) ?? levels.find((level) => nameKey(level) === nameKey(asked));
  if (use === undefined) throw new InputError({ code: 'use-level-unknown', column, value: asked, levels });
  const terms = levels
    .filter((level) => level !== use)
    .map((level) => {
      const x = Float64Array.from(values, (value) => Number(String(value) === level));
      const { centre, spread } = standardised(x, rows);
      return { level, x, spread, xOf: (value: number | string) => (Number(String(value) === level) - centre) / spread };
    });
  return { effect: { ...effect, use }, terms };
}

function refuseCollinear({ effects, terms }: Design, { count }: LifeRows): void {
  const product = (one: Float64Array, other: Float64Array): number => {
    let sum = 0;
    for (let row = 0; row < one.length; row++) sum += (count ? count[row] : 1) * one[row] * other[row];
    return sum;
  };
  const products: number[][] = [];
  terms.forEach(({ x, effect }, index) => {
    products.push(terms.slice(0, index + 1).map((other) => product(x, other.x)));
    const own = cholesky(products)?.[index][index] ?? 0;
    if (own * own > LEAST_OWN_VARIANCE * products[index][index]) return;
    const others = effects.slice(0, effect).map(({ column }) => column);
    throw new InputError({ code: 'effects-collinear', column: effects[effect].column, others });
  });
}

/** The columns of the model. Refuses values that a relation cannot take, and effects that cannot be told apart. */
export function designOf(effects: readonly Effect[], rows: LifeRows): Design {
  const coded = effects.map((effect) => {
    const [{ column, values }, expected] = [effect, rows.from.length];
    if (typeof column !== 'string' || !values)
      throw new InputError({ code: 'life-column-missing', name: `${column ?? 'effects'}.values` });
    if (values.length !== expected)
      throw new InputError({ code: 'lengths-differ', name: column, length: values.length, expected });
    return (checkChoice('relation', effect.relation, RELATIONS) === 'category' ? categorical : numeric)(effect, rows);
  });
  const design = {
    effects: coded.map(({ effect }) => effect),
    terms: coded.flatMap(({ terms }, effect) => terms.map((term) => ({ ...term, effect }))),
  };
  if (design.terms.length > 1) refuseCollinear(design, rows);
  return design;
}

/** The intercept's 1 and each term's x, at one value for each effect. */
export const xAt = ({ terms }: Design, values: readonly (number | string)[]): Vector => [
  1,
  ...terms.map(({ xOf, effect }) => xOf(values[effect])),
];
