import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import { pairInKeys } from '../../base/words/russian-keys.ts';
import { exponential } from '../../distributions/exponential.ts';
import { FAMILIES, PARAMETER_NAMES } from '../../distributions/families.ts';
import { DISTRIBUTIONS, type Law } from '../../distributions/law.ts';
import { hasRho, isRayleigh, rayleighScale, scaleOfRho, weibull } from '../../distributions/weibull.ts';
import type { Block, House, Life } from './diagram.ts';
import type { Entry } from './entry.ts';
import type { Operation } from './operation.ts';
import { readUpkeep, UPKEEP_KEYS } from './read-operation.ts';
import { keySpelled } from './russian-words.ts';

type Fields = ReadonlyMap<string, Entry>;

const CHANCE = { min: 0, max: 1 } as const;
const STATES = new Map(Object.entries({ true: true, false: false, да: true, нет: false }));
const COMMON_KEYS = ['mttr', 'description', 'testInterval', 'firstTest', ...UPKEEP_KEYS];
const PAIR_KEYS = ['column', 'means', 'where'] as const;
const DATA_KEYS = ['data', 'distribution', 'sheet', ...PAIR_KEYS];
const KEYS = [...new Set(['mtbf', 'reliability', 'unreliability', ...DATA_KEYS, ...PARAMETER_NAMES, ...COMMON_KEYS])];

/** A key that belongs to another way of stating a life would be ignored, so it is refused. */
function allowOnly(fields: Fields, keys: readonly string[], beside: string): void {
  for (const [key, field] of fields) {
    if (!keys.includes(key) && !COMMON_KEYS.includes(key)) field.refuse({ code: 'model-keys-conflict', key, beside });
  }
}

function fittedLife(data: Entry, fields: Fields): Life {
  allowOnly(fields, typeof data.value === 'string' ? DATA_KEYS : ['data', 'distribution'], 'data');
  const pairs = (key: string): string[] | undefined => {
    const field = fields.get(key);
    return field && [...field.fields('pairs')].map(([name, value]) => pairInKeys(key, `${name}=${value.name()}`));
  };
  return {
    source: 'fitted',
    distribution: fields.get('distribution')?.choice(DISTRIBUTIONS) ?? 'weibull',
    data,
    reading: {
      column: pairs('column'),
      means: pairs('means'),
      where: pairs('where'),
      sheet: fields.get('sheet')?.name(),
    },
  };
}

function fixedLife(key: string, field: Entry, fields: Fields): Life {
  allowOnly(fields, [key], key);
  const chance = field.number(CHANCE);
  const [reliability, unreliability] = key === 'reliability' ? [chance, 1 - chance] : [1 - chance, chance];
  return { source: 'fixed', reliability, unreliability };
}

function constantRate(entry: Entry, fields: Fields): Life {
  const keys = fields.has('distribution') ? ['rate', 'mtbf', 'mean'] : ['rate', 'mtbf'];
  const key = keys.find((candidate) => fields.has(candidate)) ?? entry.refuse({ code: 'model-life-missing' });
  allowOnly(fields, [key, 'distribution'], key);
  const value = entry.required(fields, key).number(POSITIVE);
  return { source: 'stated', law: exponential(key === 'rate' ? value : 1 / value) };
}

function readLife(entry: Entry, fields: Fields): Life {
  const data = fields.get('data');
  if (data) return fittedLife(data, fields);
  const fixed = ['reliability', 'unreliability', 'probability'].find((key) => fields.has(key));
  if (fixed) return fixedLife(fixed, entry.required(fields, fixed), fields);
  if (isRayleigh(fields.get('distribution')?.name() ?? '')) {
    allowOnly(fields, ['distribution', 'sigma'], 'distribution: rayleigh');
    return { source: 'stated', law: weibull(2, rayleighScale(entry.required(fields, 'sigma').number(POSITIVE))) };
  }
  const distribution = fields.get('distribution')?.choice(DISTRIBUTIONS) ?? 'exponential';
  if (distribution === 'exponential') return constantRate(entry, fields);
  const { parameters, create } = FAMILIES[distribution];
  const keyOf = (name: string): string =>
    name === 'scale' && hasRho(distribution) && fields.has('rho') ? 'rho' : name;
  allowOnly(fields, ['distribution', ...Object.keys(parameters).map(keyOf)], `distribution: ${distribution}`);
  const values = Object.entries(parameters).map(([name, range]) => entry.required(fields, keyOf(name)).number(range));
  const [shape, rho] = values;
  return { source: 'stated', law: create(...(fields.has('rho') ? values.with(1, scaleOfRho(shape, rho)) : values)) };
}

/** A distribution that is stated by its name and parameters. */
export function readLaw(entry: Entry, fields: Fields): Law {
  const life = readLife(entry, fields);
  return life.source === 'stated' ? life.law : entry.refuse({ code: 'model-shape', expected: 'duration' });
}

function readTest(entry: Entry, fields: Fields, life: Life): Block['test'] {
  if (!fields.has('testInterval') && !fields.has('firstTest')) return undefined;
  const field = entry.required(fields, 'testInterval');
  const distribution = life.source === 'stated' ? life.law.distribution : life.source === 'fitted' && life.distribution;
  if (distribution !== 'exponential') field.refuse({ code: 'test-needs-constant-rate' });
  const interval = field.number(POSITIVE);
  return { interval, first: fields.get('firstTest')?.number(NON_NEGATIVE) ?? interval };
}

export const descriptionIn = (fields: Fields): string | undefined =>
  fields.get('description')?.isName ? fields.get('description')?.name() : undefined;

/** `probability` comes first, since its Russian word means reliability in a block diagram. */
const EVENT_KEYS = ['probability', ...KEYS];

export function readEvent(name: string, entry: Entry, operation: Operation): Block | House {
  const state = [...entry.fields('event').keys()].some((key) => key === 'state' || keySpelled(key, ['state']));
  if (!state) return readBlock(name, entry, operation, EVENT_KEYS);
  const fields = entry.fields('event', ['state', 'description']);
  const field = entry.required(fields, 'state');
  const failed = STATES.get(String(field.value)) ?? field.refuse({ code: 'model-shape', expected: 'state' });
  return { type: 'house', name, members: [], failed, description: descriptionIn(fields) };
}

export function readBlock(name: string, entry: Entry, operation: Operation, keys: readonly string[] = KEYS): Block {
  // A distribution that a block cannot have is named before its parameters are found unknown.
  const named = entry.fields('block').get('distribution');
  if (named && !isRayleigh(named.name())) named.choice(DISTRIBUTIONS);
  const fields = entry.fields('block', keys);
  const life = readLife(entry, fields);
  return {
    type: 'block',
    name,
    life,
    description: descriptionIn(fields),
    test: readTest(entry, fields, life),
    ...readUpkeep(entry, fields, operation, readLaw),
  };
}
