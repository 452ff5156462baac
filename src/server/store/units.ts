import { InputError } from '../../base/input-error.ts';
import type { Queries } from '../database/database.ts';
import type { Change } from './change.ts';
import { readProperty, writeProperty } from './properties.ts';
import type { Units } from './row.ts';

/** Whether any row has a cell that this key of `Units` is about. */
async function isInUse(queries: Queries, key: string): Promise<boolean> {
  const [table, role = 'machine'] = key.split('.');
  for (const collection of key === 'meter' ? ['readings', 'events'] : [table]) {
    const found = await queries
      .selectFrom('bathtub_records')
      .select('id')
      .where('collection', '=', collection)
      .where('removed', '=', 0)
      .where('data', 'like', `%"${key === 'meter' ? key : role}":%`)
      .limit(1)
      .executeTakeFirst();
    if (found) return true;
  }
  return false;
}

/**
 * Notes the units of a batch, and refuses one that would put kilometres among hours. Rows that name no unit take the
 * stored one. A unit binds only while some row has it, so that a first batch sent by mistake can be taken back.
 */
export async function acceptUnits(change: Change, sent: Units, replacing = false): Promise<void> {
  const units = { ...(await readProperty(change.queries, 'units')) };
  for (const [column, unit] of Object.entries(sent)) {
    if (units[column] === unit) continue;
    const binds = !replacing && column in units && (await isInUse(change.queries, column));
    // A meter without a unit has been read as hours.
    const stored = binds ? units[column] || (column === 'meter' && unit ? 'h' : '') : '';
    if (stored && unit && stored !== unit) {
      throw new InputError(
        column === 'events'
          ? { code: 'stored-log-differs' }
          : { code: 'stored-unit-differs', column, stored, sent: unit },
      );
    }
    units[column] = stored || unit;
  }
  // The plan compares these with the meter.
  for (const column of ['components.interval', 'components.assignedLife']) {
    if (sent[column] && units.meter && sent[column] !== units.meter)
      throw new InputError({ code: 'stored-unit-differs', column: 'meter', stored: units.meter, sent: sent[column] });
  }
  await writeProperty(change, 'units', units);
}
