import type { Reading, Table } from '../../tables/table.ts';
import type { FindSuspects, Suspect } from './accounting.ts';

const lives = async (): Promise<FindSuspects> => (await import('../common/life-input/doubts.ts')).lifeSuspects;

/** By the name of a table's schema. The unread columns of other tables are only named in the summary. */
const FINDERS = new Map<string, () => Promise<FindSuspects>>([
  ['events', async () => (await import('../common/fleet-input/suspects.ts')).logSuspects],
  ['lives', lives],
  ['failures', lives],
  ['repairs', lives],
  ['wear', async () => (await import('../wear/review.ts')).wearSuspects],
]);

/** The suspects in those of the tables read that the result rests on. */
export async function suspectsIn(tables: readonly Table[], input: readonly Reading[]): Promise<Suspect[]> {
  const found = input.map(async ({ table: name, file, sheet }) => {
    const table = tables.findLast(
      ({ reading }) => reading.table === name && reading.file === file && reading.sheet === sheet,
    );
    const find = await FINDERS.get(name)?.();
    return table && find ? find(table) : [];
  });
  return (await Promise.all(found)).flat();
}
