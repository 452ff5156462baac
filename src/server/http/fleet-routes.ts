import { version } from '../../../package.json';
import { NON_NEGATIVE } from '../../base/checks.ts';
import { HOUR, isoDateTime } from '../../base/wall-clock.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import { checkOptions } from '../../tasks/check-options.ts';
import { allows } from '../access/roles.ts';
import { checkHealth } from '../database/health.ts';
import { finishJob, pinJob } from '../jobs.ts';
import { makeChange, revisionOf } from '../store/change.ts';
import { wallClockOf } from '../store/moments.ts';
import { readProperty, type Settings } from '../store/properties.ts';
import { countRows } from '../store/records.ts';
import { checkSection, replaceSettings } from '../store/settings.ts';
import { fleetNow } from '../store/zone.ts';
import { listOf, objectOf, optionsSchema, TEXT, WHOLE } from './json-schemas.ts';
import { asJson, checkObject, fleetOf, jsonBody, type Route } from './route.ts';
import { STOCK_ROUTES } from './stock-routes.ts';

const JOB = { type: 'text', required: true } as const;
const AMOUNT = { type: 'number', range: NON_NEGATIVE } as const;
const PIN = { job: JOB, date: { type: 'date' } } as const;
const DONE = {
  job: JOB,
  start: { type: 'date' },
  end: { type: 'date' },
  downtime: AMOUNT,
  meter: AMOUNT,
  cost: AMOUNT,
  labour: AMOUNT,
  description: { type: 'text' },
} as const;
const SETTINGS = asJson({
  type: 'object',
  description: 'Options by command, as in bathtub.yaml.',
  additionalProperties: { type: 'object' },
});

async function checkSettings(body: unknown): Promise<Settings> {
  const sections = Object.entries(checkObject(body)).map(async ([command, section]) => [
    command,
    await checkSection(command, checkObject(section)),
  ]);
  return Object.fromEntries(await Promise.all(sections));
}

export const FLEET_ROUTES: readonly Route[] = [
  {
    method: 'get',
    path: '/health',
    summary:
      'Whether the database answers and takes writes. It answers within a few seconds, whatever the database does.',
    needs: 'anyone',
    answer: asJson(
      objectOf({ status: TEXT, version: TEXT, writes: { ...TEXT, enum: ['ok', 'waiting'] } }, ['status', 'version']),
    ),
    async handle({ service }) {
      return { status: 'ok', version, ...(service.fleet && { writes: await checkHealth(service.fleet.database) }) };
    },
  },
  {
    method: 'get',
    path: '/fleet',
    summary: 'The revision, the rows in each table, and what the token allows.',
    needs: 'viewer',
    answer: asJson(
      objectOf({
        revision: WHOLE,
        access: { ...TEXT, enum: ['read', 'write'] },
        rows: { type: 'object', additionalProperties: WHOLE },
      }),
    ),
    handle: ({ service, role }) =>
      fleetOf(service).database.transaction('read', async (queries) => ({
        revision: await revisionOf(queries),
        access: allows(role, 'mechanic') ? 'write' : 'read',
        rows: await countRows(queries),
      })),
  },
  {
    method: 'get',
    path: '/settings',
    summary: 'The options that every run on the fleet starts from.',
    needs: 'viewer',
    answer: SETTINGS,
    handle: ({ service }) => readProperty(fleetOf(service).database.queries, 'settings'),
  },
  {
    method: 'put',
    path: '/settings',
    summary:
      'Replace the settings. Pins stay, except those that the same author listed here before and now leaves out of `plan.pin`.',
    needs: 'planner',
    body: SETTINGS,
    async handle({ http, service, author }) {
      const settings = await checkSettings(await jsonBody(http));
      return makeChange(fleetOf(service).database, { author, action: 'settings' }, async (change) => ({
        settings: await replaceSettings(change, settings, author),
      }));
    },
  },
  {
    method: 'post',
    path: '/jobs/done',
    summary:
      'Record a planned job as done (ending now, unless `start` or `end` says otherwise), and take its parts from stock.',
    needs: 'mechanic',
    body: asJson({
      allOf: [
        optionsSchema(DONE),
        objectOf({ plan: { type: 'object', description: 'The options of the plan that has the job.' } }, []),
      ],
    }),
    answer: asJson(
      objectOf({
        recorded: { type: 'boolean' },
        event: { type: 'object' },
        parts: listOf({ type: 'object' }),
        revision: WHOLE,
      }),
    ),
    async handle({ http, service, author }) {
      const { plan = {}, ...report } = checkObject(await jsonBody(http));
      const { job, ...cells } = checkOptions(DONE, report);
      const end = cells.end === undefined ? await fleetNow(fleetOf(service).database.queries) : wallClockOf(cells.end);
      const start = cells.start ?? isoDateTime(end - Math.round((cells.downtime ?? 0) * HOUR));
      return finishJob(fleetOf(service), service.intake, {
        job,
        cells: { ...cells, start },
        plan: checkObject(plan),
        author,
      });
    },
  },
  {
    method: 'post',
    path: '/jobs/pin',
    summary: 'Pin a job to a date for everyone, or without a date free it.',
    needs: 'planner',
    body: asJson(optionsSchema(PIN)),
    answer: asJson(objectOf({ pins: listOf(TEXT), warnings: listOf({ type: 'object' }), revision: WHOLE })),
    async handle({ http, service, author, language }) {
      const { job, date } = checkOptions(PIN, checkObject(await jsonBody(http)));
      const { warnings, ...pinned } = await pinJob(fleetOf(service), job, date?.slice(0, 10) ?? null, author);
      return { ...pinned, warnings: warnings.map((each) => ({ ...each, message: describeNotice(each, language) })) };
    },
  },
  ...STOCK_ROUTES,
];
