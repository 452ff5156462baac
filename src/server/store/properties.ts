import type { Issue } from '../../tasks/plan/workshop/issue.ts';
import type { Queries } from '../database/database.ts';
import type { Change } from './change.ts';
import { recordsWithKey } from './records.ts';
import type { Units } from './row.ts';

/** What a fleet has one of. Each is a record like any other, so it has a history and is in every backup. */
interface Properties {
  readonly units: Units;
  /** `inUse` says that times have been moved to it. */
  readonly zone: { readonly name?: string; readonly inUse?: boolean };
  /** By column, the spelling that is stored for a workbook's code or for its bare number. */
  readonly codes: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Options that every run on the fleet starts from, by command. */
  readonly settings: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** The log's first day before older history was added. Job ids count from it. */
  readonly counted: { readonly from?: string };
  /** The `idsFrom` that keep the ids of assets whose jobs have been pinned. */
  readonly ids: { readonly from?: readonly string[] };
  /** The plan that every plan of the fleet revises. */
  readonly issued: Partial<Issue>;
}

export type Settings = Properties['settings'];

export async function readProperty<Name extends keyof Properties>(
  queries: Queries,
  name: Name,
): Promise<Properties[Name]> {
  return JSON.parse((await recordsWithKey(queries, name))[0]?.data ?? '{}');
}

export async function writeProperty<Name extends keyof Properties>(
  change: Change,
  name: Name,
  value: Properties[Name],
): Promise<void> {
  const record = (await recordsWithKey(change.queries, name)).at(0);
  const data = JSON.stringify(value);
  if (data === (record?.data ?? '{}')) return;
  await (record ? change.amend(record, { data }) : change.add([{ collection: 'properties', key: name, data }]));
}
