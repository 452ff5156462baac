import { NON_NEGATIVE, POSITIVE } from '../../base/checks.ts';
import { nearestName } from '../../base/nearest-name.ts';
import type { Notice } from '../../base/notice.ts';
import { exponential } from '../../distributions/exponential.ts';
import { PARAMETER_NAMES } from '../../distributions/families.ts';
import { DISTRIBUTIONS, type Law } from '../../distributions/law.ts';
import { lognormal } from '../../distributions/lognormal.ts';
import type { Block } from './diagram.ts';
import type { Entry } from './entry.ts';
import { type Crews, type Duration, meanOf, type Operation, type Pool, type Upkeep } from './operation.ts';

type Fields = ReadonlyMap<string, Entry>;

/** Reads a distribution from its name and parameters, as a block states its life. */
export type ReadLaw = (entry: Entry, fields: Fields) => Law;

export const OPERATION_KEYS = ['crews', 'spares', 'ageWhileDown', 'demand', 'costs'];
export const UPKEEP_KEYS = ['repair', 'crew', 'spare', 'renewal', 'capacity', 'cost'];
export const CREWS = { min: 1, max: 10_000, integer: true } as const;
export const STOCK = { min: 0, max: 10_000, integer: true } as const;

const money = (fields: Fields | undefined, key: string): number => fields?.get(key)?.number(NON_NEGATIVE) ?? 0;

/** A lognormal time may be given by its mean m and standard deviation s: σ² = ln(1 + s²/m²), μ = ln m − σ²/2. */
function readDuration(entry: Entry, readLaw: ReadLaw): Duration {
  if (typeof entry.value !== 'object') return entry.number(NON_NEGATIVE);
  const fields = entry.fields('duration', ['distribution', ...PARAMETER_NAMES]);
  const distribution = entry.required(fields, 'distribution').choice(DISTRIBUTIONS);
  if (distribution === 'exponential' && !fields.has('rate')) entry.required(fields, 'mean');
  if (distribution !== 'lognormal' || !fields.has('mean')) {
    const law = readLaw(entry, fields);
    return Number.isFinite(law.mean()) ? law : entry.refuse({ code: 'duration-without-mean' });
  }
  const moments = entry.fields('duration', ['distribution', 'mean', 'sd']);
  const [mean, sd] = ['mean', 'sd'].map((key) => entry.required(moments, key).number(POSITIVE));
  const variance = Math.log1p((sd / mean) ** 2);
  return lognormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
}

function readCrews(entry: Entry | undefined): Crews[] {
  if (!entry) return [];
  if (typeof entry.value !== 'object') return [{ name: null, count: entry.number(CREWS) }];
  return [...entry.fields('crews')].map(([name, count]) => ({ name, count: count.number(CREWS) }));
}

function readPool(name: string, entry: Entry, readLaw: ReadLaw): Pool {
  const fields = entry.fields('pool', ['stock', 'leadTime', 'cost', 'holding']);
  return {
    name,
    stock: entry.required(fields, 'stock').number(STOCK),
    leadTime: readDuration(entry.required(fields, 'leadTime'), readLaw),
    cost: money(fields, 'cost'),
    holding: money(fields, 'holding'),
  };
}

/** What the top level of a model says on crews, spares, output and costs. */
export function readOperation(fields: Fields, readLaw: ReadLaw): Operation {
  const costs = fields.get('costs')?.fields('costs', ['downtime', 'lostOutput', 'crew']);
  const ageing = fields.get('ageWhileDown');
  const ages = ageing ? ({ да: true, нет: false }[String(ageing.value)] ?? ageing.value) : true;
  if (typeof ages !== 'boolean') ageing?.refuse({ code: 'model-shape', expected: 'yesOrNo' });
  return {
    crews: readCrews(fields.get('crews')),
    pools: [...(fields.get('spares')?.fields('names') ?? [])].map(([name, entry]) => readPool(name, entry, readLaw)),
    ageWhileDown: ages === true,
    demand: fields.get('demand')?.number(POSITIVE) ?? null,
    costs: { downtime: money(costs, 'downtime'), lostOutput: money(costs, 'lostOutput'), crew: money(costs, 'crew') },
  };
}

export function unusedResources({ crews, pools }: Operation, blocks: readonly Block[]): Notice[] {
  const used = new Set(blocks.flatMap(({ upkeep }) => [upkeep?.crews, upkeep?.pool]));
  const names = [...crews, ...pools].flatMap((item) => (used.has(item) ? [] : (item.name ?? [])));
  return names.length > 0 ? [{ code: 'resources-unused', names }] : [];
}

function named<Item extends Crews | Pool>(entry: Entry, items: readonly Item[], key: 'crews' | 'spares'): Item {
  const name = entry.name();
  const names = items.flatMap((item) => item.name ?? []);
  const found = items.find((item) => item.name === name);
  return found ?? entry.refuse({ code: 'resource-unknown', key, name, nearest: nearestName(name, names) });
}

function readRenewal(entry: Entry, readLaw: ReadLaw): Upkeep['renewal'] {
  const fields = entry.fields('renewal', ['age', 'every', 'duration', 'cost']);
  const every = fields.get('every');
  if (fields.has('age')) every?.refuse({ code: 'model-keys-conflict', key: 'every', beside: 'age' });
  return {
    age: (every ?? entry.required(fields, 'age')).number(POSITIVE),
    periodic: every !== undefined,
    duration: readDuration(entry.required(fields, 'duration'), readLaw),
    cost: money(fields, 'cost'),
  };
}

/** A block's upkeep and its mean repair time. An `mttr` alone is the mean of an exponential time. */
export function readUpkeep(
  block: Entry,
  fields: Fields,
  { crews, pools }: Pick<Operation, 'crews' | 'pools'>,
  readLaw: ReadLaw,
): { readonly mttr: number | null; readonly upkeep: Upkeep } {
  const [stated, crew, spare, renewal] = ['repair', 'crew', 'spare', 'renewal'].map((key) => fields.get(key));
  const mttr = fields.get('mttr')?.number(NON_NEGATIVE) ?? null;
  if (stated && mttr !== null) stated.refuse({ code: 'model-keys-conflict', key: 'repair', beside: 'mttr' });
  const repair = stated ? readDuration(stated, readLaw) : mttr && exponential(1 / mttr);
  const isWorkedOn = repair !== null;
  if (!isWorkedOn && (crew || spare || renewal || fields.has('cost'))) block.required(fields, 'mttr');
  if (isWorkedOn && crews.length > 1) block.required(fields, 'crew');
  const upkeep = {
    repair,
    crews: crew ? named(crew, crews, 'crews') : isWorkedOn ? (crews[0] ?? null) : null,
    pool: spare ? named(spare, pools, 'spares') : null,
    renewal: renewal ? readRenewal(renewal, readLaw) : null,
    capacity: fields.get('capacity')?.number(POSITIVE) ?? null,
    cost: money(fields, 'cost'),
  };
  return { mttr: mttr ?? (repair === null ? null : meanOf(repair)), upkeep };
}
