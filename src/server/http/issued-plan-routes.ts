import { isoDateTime } from '../../base/wall-clock.ts';
import { checkOptions } from '../../tasks/check-options.ts';
import type { Plan } from '../../tasks/plan/for-shells.ts';
import { WHOLE_DAYS } from '../../tasks/plan/for-shells.ts';
import { issueOf } from '../../tasks/plan/workshop/issue.ts';
import { makeChange } from '../store/change.ts';
import { readProperty, writeProperty } from '../store/properties.ts';
import { fleetNow } from '../store/zone.ts';
import { objectOf, optionsSchema, TEXT, WHOLE } from './json-schemas.ts';
import { asJson, checkObject, defineRoute, fleetOf, jsonBody, type Route } from './route.ts';

const ISSUE = { freeze: { type: 'number', range: WHOLE_DAYS, default: 0 } } as const;
const CHANGED = asJson(objectOf({ revision: WHOLE }));

export const ISSUED_PLAN_ROUTES: readonly Route[] = [
  defineRoute({
    method: 'get',
    path: '/issued-plan',
    summary: 'The plan that was issued last, with its time, author and frozen days. Empty if there is none.',
    needs: 'viewer',
    query: { brief: { type: 'flag' } },
    help: { brief: { help: 'Of the plan, give only its first and last day.' } },
    answer: asJson(objectOf({ at: TEXT, author: TEXT, freeze: WHOLE, plan: { type: 'object' } }, [])),
    async handle({ service, query }) {
      const { plan, ...issue } = await readProperty(fleetOf(service).database.queries, 'issued');
      return { ...issue, plan: plan && query.brief ? { start: plan.start, end: plan.end } : plan };
    },
  }),
  {
    method: 'post',
    path: '/issued-plan',
    summary: 'Issue the plan as it stands. Later plans prefer its dates, and keep those of their first `freeze` days.',
    needs: 'planner',
    body: asJson({
      allOf: [
        optionsSchema(ISSUE),
        objectOf({ plan: { type: 'object', description: 'The options of the plan to issue.' } }, []),
      ],
    }),
    answer: CHANGED,
    async handle({ http, service, author }) {
      const { plan: options = {}, ...rest } = checkObject(await jsonBody(http));
      const { freeze } = checkOptions(ISSUE, rest);
      const { database, live } = fleetOf(service);
      const plan = await live.result<Plan>('plan', checkObject(options));
      const issue = { ...issueOf(plan, isoDateTime(await fleetNow(database.queries)), freeze), author };
      return makeChange(database, { author, action: 'plan' }, async (change) => {
        await writeProperty(change, 'issued', issue);
        return {};
      });
    },
  },
  {
    method: 'delete',
    path: '/issued-plan',
    summary: 'Withdraw the issued plan, so that every job that is not pinned may move again.',
    needs: 'planner',
    answer: CHANGED,
    handle: ({ service, author }) =>
      makeChange(fleetOf(service).database, { author, action: 'plan' }, async (change) => {
        await writeProperty(change, 'issued', {});
        return {};
      }),
  },
];
