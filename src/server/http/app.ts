import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { CONTENT_SECURITY_POLICY } from '../../base/content-security-policy.ts';
import { InputError } from '../../base/input-error.ts';
import { camelCase } from '../../base/words/format.ts';
import type { Values } from '../../tasks/check-options.ts';
import { checkOptions, isRepeatable } from '../../tasks/check-options.ts';
import type { Options } from '../../tasks/option.ts';
import { type Caller, Gate, STRANGER } from '../access/gate.ts';
import { allows, checkRole } from '../access/roles.ts';
import type { Service } from '../service.ts';
import { TABLE_NAMES } from '../store/row.ts';
import { ACCESS_ROUTES } from './access-routes.ts';
import { ALERT_ROUTES } from './alert-routes.ts';
import { CHANGE_ROUTES } from './change-routes.ts';
import { findAddress } from './client-address.ts';
import { FAILURE_ROUTES } from './failure-routes.ts';
import { FLEET_ROUTES } from './fleet-routes.ts';
import { checkCaller, checkSafety, type Safety } from './guards.ts';
import { ISSUED_PLAN_ROUTES } from './issued-plan-routes.ts';
import { observe } from './observe.ts';
import { handleOnce } from './once.ts';
import { openApiOf } from './openapi.ts';
import { claimedName, proofOf } from './proof.ts';
import { languageOf, refuse } from './refusals.ts';
import { API, type Route } from './route.ts';
import { tableRoutes } from './table-routes.ts';
import { taskRoutes } from './task-routes.ts';
import { workbenchHandler } from './workbench.ts';
import { WORKDAY_ROUTE } from './workday-route.ts';

export interface AppSettings extends Safety {
  readonly maxBodyMegabytes: number;
  /** The addresses and networks whose X-Forwarded-For is believed. */
  readonly proxies: readonly string[];
  readonly logRequests: boolean;
  /** The folder of the built workbench. */
  readonly workbench: string;
}

/** Enough to sign in. */
const STRANGER_MEGABYTES = 0.01;

export async function apiRoutes(): Promise<Route[]> {
  const routes: Route[] = [
    ...FLEET_ROUTES,
    ...ISSUED_PLAN_ROUTES,
    ...ALERT_ROUTES,
    ...ACCESS_ROUTES,
    ...CHANGE_ROUTES,
    ...FAILURE_ROUTES,
    WORKDAY_ROUTE,
    ...TABLE_NAMES.flatMap(tableRoutes),
    ...(await taskRoutes()),
    {
      method: 'get',
      path: '/metrics',
      summary: 'The figures of this instance, for Prometheus.',
      needs: 'viewer',
      answer: { 'text/plain': { type: 'string' } },
      handle: ({ service }) => service.metrics.response(),
    },
    {
      method: 'get',
      path: '/openapi.json',
      summary: 'This document.',
      needs: 'viewer',
      handle: async () => openApiOf(routes),
    },
  ];
  return routes;
}

/** The query's parameters by camel-case name. A flag needs no value. */
function givenIn(http: Context, specs: Options): Values {
  const entries = Object.entries(http.req.queries()).map(([key, values]) => {
    const option = specs[camelCase(key)];
    return [
      camelCase(key),
      option && isRepeatable(option) ? values : values.at(-1) || (option?.type === 'flag' ? true : ''),
    ];
  });
  return Object.fromEntries(entries.filter(([key]) => key !== 'lang'));
}

function limitOf(megabytes: number): MiddlewareHandler {
  return bodyLimit({
    maxSize: megabytes * 2 ** 20,
    onError() {
      throw new InputError({ code: 'body-too-large', megabytes });
    },
  });
}

export async function createApp(service: Service, settings: AppSettings): Promise<Hono> {
  const app = new Hono();
  const gate = new Gate(service.fleet?.database, settings);
  checkSafety(settings, await gate.hasCredentials());
  app.onError(refuse);
  app.notFound((http) => {
    throw new InputError({ code: 'route-not-found', method: http.req.method, path: http.req.path });
  });
  app.use(findAddress(settings.proxies));
  app.use(observe(service, settings.logRequests));
  app.use(async (http, next) => {
    checkCaller(http.req, settings);
    await next();
    http.header('content-security-policy', `${CONTENT_SECURITY_POLICY}; frame-ancestors 'none'`);
    http.header('x-content-type-options', 'nosniff');
    http.header('referrer-policy', 'same-origin');
    if (http.req.path.startsWith(API)) http.header('cache-control', 'no-store');
  });

  const identify = async (http: Context): Promise<Caller> => {
    const caller = await gate.callerOf(proofOf(http));
    http.set('caller', caller);
    return caller;
  };
  for (const route of await apiRoutes()) {
    const { needs, query: specs = {} } = route;
    const limitBody = limitOf(needs === 'anyone' ? STRANGER_MEGABYTES : settings.maxBodyMegabytes);
    app.on(
      route.method,
      API + route.path.replace('{name}', ':name').replace(/\{(\w+)\}/g, ':$1{\\d+}'),
      async (http, next) => {
        http.set('route', route);
        // Before the body is read, so that a stranger cannot make the service hold one.
        if (needs !== 'anyone') checkRole((await identify(http)).role, needs);
        return limitBody(http, next);
      },
      async (http) => {
        const given = givenIn(http, specs);
        const caller = http.var.caller ?? STRANGER;
        const answer = await handleOnce(route, {
          http,
          service,
          given,
          query: checkOptions(specs, given),
          language: languageOf(http),
          role: caller.role,
          author: allows('viewer', needs) ? '' : await gate.authorOf(caller, claimedName(http)),
          caller: () => identify(http),
        });
        return answer instanceof Response ? answer : http.json(answer);
      },
    );
  }
  app.get('*', await workbenchHandler(settings.workbench, service.fleet !== null));
  return app;
}
