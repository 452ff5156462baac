import { conforms } from '../../base/declaration.ts';
import { finiteOrNull } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import {
  ABOVE_ZERO,
  AMOUNT,
  assetName,
  COMPONENT_ROLES,
  type ComponentRole,
  fieldsOf,
  ROLE,
  refuseField,
  TEXT,
} from '../asset-rows.ts';
import type { Limit } from '../due-rule.ts';
import { type PartQuantity, parseParts } from '../parts-list.ts';
import type { Item } from './problem.ts';

/** One component of one machine. All times are operating times counted from now. */
export interface ScheduleAsset {
  readonly machine: string;
  readonly component: string;
  /** When it is first due; negative when overdue. Of several rising times, the gaps are its first lives. */
  readonly due: number | readonly number[];
  /** How long it lasts after a renewal. By default the last gap of `due`; without either it is renewed once. */
  readonly life?: number | null;
  /** The labour of one renewal. Needed when there is a capacity. */
  readonly labour?: number | null;
  /** Decides what slips when the work does not fit. An asset without one is protected like a main one. */
  readonly role?: ComponentRole | null;
  /** It has a severe failure mode, and is protected like a main one whatever its role. */
  readonly severe?: boolean;
  /** The parts of one renewal, as in `seal kit; filter x2`. */
  readonly parts?: string | null;
}

export interface CheckedAsset extends Pick<Item, 'due' | 'lives'> {
  readonly machine: string;
  readonly component: string;
  readonly labour: number | null;
  readonly role: ComponentRole | null;
  /** 0 for the most critical. */
  readonly rank: number;
  readonly parts: readonly PartQuantity[];
}

/** A job's delay costs this many times that of a job one role less critical. */
const ROLE_RATIO = 100;

const FIELDS = { machine: TEXT, component: TEXT, life: ABOVE_ZERO, labour: AMOUNT, role: ROLE, parts: TEXT };

function duesAndLives(due: ScheduleAsset['due'], life: number | null, index: number): Pick<Item, 'due' | 'lives'> {
  const listed: readonly unknown[] = Array.isArray(due) && due.length > 0 ? due : [due];
  const dues = listed.map((time) =>
    conforms(time, { type: 'number' }) ? time : refuseField('assets', index, 'due', time, {}),
  );
  const lives = dues.slice(1).map((time, before) => time - dues[before]);
  if (lives.some((gap) => gap <= 0)) refuseField('assets', index, 'due', due);
  lives.push(life ?? lives.at(-1) ?? Infinity);
  while (lives.length > 1 && lives.at(-1) === lives.at(-2)) lives.pop();
  return { due: dues[0], lives };
}

export function checkAssets(assets: readonly ScheduleAsset[]): CheckedAsset[] {
  const partLists = new Map<string | null, PartQuantity[]>();
  const seen = new Set<string>();
  return assets.map((asset, index) => {
    const fields = fieldsOf('assets', index, asset, FIELDS);
    const [machine, component] = [fields.machine ?? '', fields.component ?? ''];
    if (!machine && !component) refuseField('assets', index, 'machine', asset.machine);
    const key = `${machine.length} ${machine}${component}`;
    if (seen.has(key))
      throw new InputError({ code: 'schedule-asset-repeated', asset: assetName({ machine, component }) });
    seen.add(key);
    const { role, labour, parts: cell } = fields;
    const parts = partLists.get(cell) ?? parseParts(cell);
    partLists.set(cell, parts);
    const { due, lives } = duesAndLives(asset.due, fields.life, index);
    const rank = role === null || asset.severe ? 0 : COMPONENT_ROLES.indexOf(role);
    return { machine, component, due, lives, labour, role, rank, parts };
  });
}

/** The least critical job's delay by one service costs as much as a whole horizon of unused life. */
export function itemsOf(assets: readonly CheckedAsset[], horizon: number): Item[] {
  const ranks = [...new Set(assets.map((asset) => asset.rank))].sort((left, right) => right - left);
  return assets.map(({ due, lives, labour, rank }) => ({
    due,
    lives,
    labour: labour ?? 0,
    delayCost: horizon * ROLE_RATIO ** ranks.indexOf(rank),
  }));
}

const NAMED_ASSETS = 20;

/** What a notice says of some assets: how many there are, and the names of the first. */
export function namedAssets(names: readonly string[]): { count: number; assets: string[] } {
  return { count: names.length, assets: names.slice(0, NAMED_ASSETS) };
}

/** An asset is due at the nearest of its limits, and then lasts the shortest of their lives. */
export function timesUnder(limits: readonly Omit<Limit, 'reason'>[]): { due: number; life: number | null } {
  return {
    due: Math.min(...limits.map(({ left }) => left)),
    life: finiteOrNull(Math.min(...limits.map(({ life }) => life))),
  };
}
