import { nameKey } from '../../base/names.ts';
import { checkOptions } from '../../tasks/check-options.ts';
import { moveFailure } from '../correct-row.ts';
import { makeChange } from '../store/change.ts';
import { failureOf } from '../store/failures.ts';
import { FAILURE_STATES, marksOf, marksText } from '../store/marks.ts';
import { findRecordInUse, pageOf, shownRow } from '../store/records.ts';
import { rowTest } from '../store/row-filter.ts';
import { listOf, objectOf, optionsSchema, TEXT, WHOLE } from './json-schemas.ts';
import { FILTER_HELP, LOG_FILTERS, NEXT, PAGING } from './paging.ts';
import { asJson, checkObject, checkRows, defineRoute, fleetOf, jsonBody, type Route, rowIdOf } from './route.ts';

const NEWS = { state: { type: 'choice', choices: FAILURE_STATES }, assignee: { type: 'text' } } as const;
const FAILURE = objectOf({
  rowId: WHOLE,
  machine: TEXT,
  start: TEXT,
  state: { ...TEXT, enum: FAILURE_STATES },
  assignee: { type: ['string', 'null'] },
});

/** The rows that wait for someone: open failures and held readings. */
export const FAILURE_ROUTES: readonly Route[] = [
  defineRoute({
    method: 'get',
    path: '/failures',
    summary:
      'Failures with their state and who has each. A failure is reported by sending it as an event without an end.',
    needs: 'viewer',
    query: {
      ...PAGING,
      ...LOG_FILTERS,
      state: { type: 'choices', choices: FAILURE_STATES, default: ['reported', 'under-repair'] },
      assignee: NEWS.assignee,
    },
    help: {
      ...FILTER_HELP,
      state: { help: 'Only failures in these states.' },
      assignee: { help: 'Only the failures that this person has.' },
    },
    answer: asJson(objectOf({ failures: listOf(FAILURE), next: NEXT })),
    async handle({ service, query: { state, assignee, ...query } }) {
      const { queries } = fleetOf(service).database;
      const test = await rowTest(queries, 'events', query);
      const { rows, next } = await pageOf(
        queries,
        'events',
        { ...query, marked: !state.includes('closed') },
        (record) => {
          const failure = failureOf(record);
          const isTheirs = assignee === undefined || nameKey(failure?.assignee ?? '') === nameKey(assignee);
          return failure && state.includes(failure.state) && isTheirs && (!test || test(shownRow(record)))
            ? failure
            : null;
        },
      );
      return { failures: rows, next };
    },
  }),
  defineRoute({
    method: 'patch',
    path: '/failures/{rowId}',
    summary:
      'Take, hand over, close or reopen a failure. Other keys correct cells of its event, such as `end` and `cause`.',
    needs: 'mechanic',
    query: { ifOpen: { type: 'flag' } },
    help: { ifOpen: { help: 'Refuse if the failure is closed already.' } },
    body: asJson(optionsSchema(NEWS)),
    answer: asJson(objectOf({ failure: FAILURE, revision: WHOLE })),
    async handle({ http, service, author, role, query }) {
      const [{ state, assignee, ...cells }] = checkRows([checkObject(await jsonBody(http))]);
      const news = checkOptions(NEWS, { state, assignee: assignee || undefined });
      const corrector = { database: fleetOf(service).database, intake: service.intake, author, role };
      return moveFailure(corrector, rowIdOf(http), {
        state: news.state,
        assignee: assignee === undefined ? undefined : (news.assignee ?? null),
        cells,
        ifOpen: query.ifOpen,
      });
    },
  }),
  {
    method: 'get',
    path: '/readings/held',
    summary:
      'The readings that are implausible beside their neighbours, and so are left out until confirmed or corrected.',
    needs: 'viewer',
    answer: asJson(
      objectOf({
        readings: listOf(
          objectOf({
            rowId: WHOLE,
            machine: TEXT,
            at: TEXT,
            reason: { ...TEXT, enum: ['backwards', 'too-fast', 'outlier'] },
          }),
        ),
      }),
    ),
    handle: async ({ service }) => ({ readings: await fleetOf(service).live.heldReadings() }),
  },
  {
    method: 'post',
    path: '/readings/{rowId}/confirm',
    summary: 'Confirm that a reading is right, so that it is not held.',
    needs: 'planner',
    answer: asJson(objectOf({ row: { type: 'object' }, revision: WHOLE })),
    handle: ({ http, service, author }) =>
      makeChange(fleetOf(service).database, { author, action: 'confirm' }, async (change) => {
        const record = await findRecordInUse(change.queries, 'readings', rowIdOf(http));
        const marks = marksText({ ...marksOf(record), confirmed: true });
        if (marks !== record.marks) await change.amend(record, { marks });
        return { row: shownRow(record) };
      }),
  },
];
