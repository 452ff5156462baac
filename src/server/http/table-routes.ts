import { FLEET_TABLES, type FleetTableName } from '../../tasks/common/fleet-input/schemas.ts';
import { correctRow } from '../correct-row.ts';
import { makeChange } from '../store/change.ts';
import { readProperty } from '../store/properties.ts';
import { findRecord, findRecordInUse, historyOf, pageOf, restoreRecord, shownRow } from '../store/records.ts';
import { isLog, rolesOf, unitKey } from '../store/row.ts';
import { rowTest } from '../store/row-filter.ts';
import { listOf, objectOf, rowSchema, TEXT, WHOLE } from './json-schemas.ts';
import { FILTER_HELP, LOG_FILTERS, NEXT, PAGING, WHERE } from './paging.ts';
import { type ApiRequest, asJson, checkRows, defineRoute, fleetOf, jsonBody, type Route, rowIdOf } from './route.ts';
import { sendRoute, writerOf } from './send-route.ts';

function setRemoved(
  table: FleetTableName,
  removed: boolean,
  { http, service, author }: ApiRequest<Record<never, never>>,
): Promise<object> {
  return makeChange(fleetOf(service).database, { author, action: removed ? 'remove' : 'restore' }, async (change) => {
    const record = await findRecord(change.queries, table, rowIdOf(http));
    if (!removed) await restoreRecord(change, table, record);
    else if (!record.removed) await change.amend(record, { removed: 1 });
    return { row: shownRow(record) };
  });
}

export function tableRoutes(table: FleetTableName): Route[] {
  const row = rowSchema(FLEET_TABLES[table]);
  const changed = asJson(objectOf({ row, revision: WHOLE }));
  const path = `/${table}/{rowId}`;
  return [
    sendRoute(table),
    defineRoute({
      method: 'get',
      path: `/${table}`,
      summary: `List ${table} in the order of arrival.`,
      needs: 'viewer',
      query: {
        ...PAGING,
        ...(isLog(table) ? LOG_FILTERS : WHERE),
        removed: { type: 'flag' },
        since: { type: 'number', range: PAGING.cursor.range },
        units: { type: 'flag' },
      },
      help: {
        ...FILTER_HELP,
        removed: { help: 'List the removed rows instead.' },
        since: { help: 'Only the rows that have changed after this revision.' },
        units: { help: 'Also give the unit of each column that has one.' },
      },
      answer: asJson(objectOf({ rows: listOf(row), next: NEXT, units: { type: 'object' } }, ['rows', 'next'])),
      async handle({ service, query }) {
        const { queries } = fleetOf(service).database;
        const test = await rowTest(queries, table, query);
        const page = await pageOf(queries, table, query, (record) => {
          const shown = shownRow(record);
          return !test || test(shown) ? shown : null;
        });
        if (!query.units) return page;
        const units = await readProperty(queries, 'units');
        const stated = rolesOf(table).map((role) => [role, units[unitKey(table, role)]]);
        return { ...page, units: Object.fromEntries(stated.filter(([, unit]) => unit)) };
      },
    }),
    {
      method: 'get',
      path,
      summary: 'One row, with the source that it follows and the revision that changed it last.',
      needs: 'viewer',
      answer: asJson(objectOf({ row, source: { type: ['string', 'null'] }, revision: WHOLE })),
      async handle({ http, service }) {
        const record = await findRecordInUse(fleetOf(service).database.queries, table, rowIdOf(http));
        return { row: shownRow(record), source: record.source, revision: record.revision };
      },
    },
    {
      method: 'patch',
      path,
      summary: 'Correct cells of a row, named as in a row that is sent. null clears a cell.',
      needs: writerOf(table),
      body: asJson(rowSchema(FLEET_TABLES[table], { partial: true })),
      answer: changed,
      async handle({ http, service, author, role }) {
        const corrector = { database: fleetOf(service).database, intake: service.intake, author, role };
        return correctRow(corrector, table, rowIdOf(http), checkRows([await jsonBody(http)])[0]);
      },
    },
    {
      method: 'delete',
      path,
      summary: 'Remove a row. Its history stays.',
      needs: 'planner',
      answer: changed,
      handle: (request) => setRemoved(table, true, request),
    },
    {
      method: 'post',
      path: `${path}/restore`,
      summary: 'Bring a removed row back.',
      needs: 'planner',
      answer: changed,
      handle: (request) => setRemoved(table, false, request),
    },
    {
      method: 'get',
      path: `${path}/history`,
      summary: 'Every version of a row, with who made it and when.',
      needs: 'viewer',
      answer: asJson(
        objectOf({
          history: listOf(
            objectOf({ revision: WHOLE, at: TEXT, author: TEXT, action: TEXT, removed: { type: 'boolean' }, row }),
          ),
        }),
      ),
      handle: async ({ http, service }) => ({
        history: await historyOf(fleetOf(service).database.queries, table, rowIdOf(http)),
      }),
    },
  ];
}
