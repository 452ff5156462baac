import { nameKey } from '../../../base/names.ts';
import { matchSource } from '../../../tables/preview.ts';
import type { TableSchema } from '../../../tables/schema.ts';
import type { ReadOptions, Source } from '../../../tables/source.ts';
import { EVENTS_SCHEMA } from './events-schema.ts';

/** The one file given, if it is a task's own table and not a fleet's log. A workbook with a log is a fleet, unless `--sheet` names the table. */
export async function ownTableSource(
  sources: readonly Source[],
  schema: TableSchema,
  options: ReadOptions,
): Promise<Source | null> {
  if (sources.length !== 1) return null;
  const [own, log] = await matchSource(sources[0], [schema, EVENTS_SCHEMA], options);
  const namesComponents = log.complete && log.columns.some(({ role }) => role === 'component');
  if (namesComponents && own.sheet !== log.sheet) {
    return own.complete && nameKey(options.sheet ?? '') === nameKey(own.sheet ?? '') ? sources[0] : null;
  }
  const dated = log.columns.some(({ role }) => role === 'start' || role === 'kind');
  return namesComponents && (!own.complete || (dated && log.columns.length > own.columns.length)) ? null : sources[0];
}
