import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { type Language, languageOfLocale } from '../../base/words/language.ts';
import { describeNotice } from '../../report/describe-notice.ts';
import { isOutage } from '../database/database.ts';

/** Any other refusal is 400. */
const STATUSES: Partial<Record<Notice['code'], ContentfulStatusCode>> = {
  'token-wrong': 401,
  'password-wrong': 401,
  'account-needed': 403,
  'token-read-only': 403,
  'role-too-low': 403,
  'removal-needs-planner': 403,
  'host-foreign': 403,
  'origin-foreign': 403,
  'route-not-found': 404,
  'row-not-found': 404,
  'job-not-found': 404,
  'account-not-found': 404,
  'token-not-found': 404,
  'alerts-without-destination': 409,
  'name-taken': 409,
  'administrator-last': 409,
  'no-database': 404,
  'change-not-found': 404,
  'fleet-empty': 409,
  'stock-short': 409,
  'stored-zone-differs': 409,
  'sync-removes-most': 409,
  'change-overtaken': 409,
  'failure-closed-already': 409,
  'failure-closed-at-source': 409,
  'stored-unit-differs': 409,
  'stored-log-differs': 409,
  'stored-row-contradicted': 409,
  'stored-machine-twice': 409,
  'body-too-large': 413,
  'task-too-long': 422,
  'task-too-large': 422,
  'sign-in-locked': 429,
  'service-busy': 429,
  'service-fault': 500,
  'database-away': 503,
  'database-not-writable': 503,
  'database-encoding': 409,
  'database-newer': 503,
};

export function languageOf(http: Context): Language {
  return languageOfLocale(http.req.query('lang') ?? http.req.header('accept-language'));
}

/** What the caller is told of an error. The details of a fault go to the log alone. */
export function refusalOf(thrown: Error): InputError {
  return thrown instanceof InputError
    ? thrown
    : new InputError({ code: isOutage(thrown) ? 'database-away' : 'service-fault' });
}

export function refuse(thrown: Error, http: Context): Response {
  const error = refusalOf(thrown);
  const { code, problems, remedies } = error;
  const status = STATUSES[code] ?? 400;
  if (status === 401) http.header('www-authenticate', 'Bearer');
  const [first] = problems;
  if (status === 429 || status === 503)
    http.header('retry-after', String(first.code === 'sign-in-locked' ? 60 * first.minutes : 1));
  // The rest of a body that was too large is never read, so the connection cannot carry another request.
  if (status === 413) http.header('connection', 'close');
  const message = problems.map((problem) => describeNotice(problem, languageOf(http))).join('\n');
  const outcomes = error.outcomes.map((outcome) => outcome[languageOf(http)]);
  return http.json({ error: { code, message, problems, remedies, outcomes } }, status);
}
