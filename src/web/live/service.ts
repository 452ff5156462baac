import { createStore } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import { type Connection, request, Unauthorised } from './request.ts';

export interface StoredFleet {
  readonly revision: number;
  readonly access: 'read' | 'write';
  readonly rows: Readonly<Record<string, number>>;
}

export interface Service extends Connection {
  /** `locked` until a token is given, and `refused` when the service would not take it. */
  readonly status: 'connecting' | 'live' | 'offline' | 'locked' | 'refused';
  readonly fleet?: StoredFleet;
}

export type QuickForm = { readonly kind: 'reading' | 'failure' | 'job'; readonly job?: string };

const SIGN_IN = 'bathtub.sign-in';
const LONGEST_PAUSE = 15_000;
const LEAST_BETWEEN_UPDATES = 700;

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

function remembered(): Pick<Connection, 'token' | 'user'> {
  try {
    return JSON.parse(sessionStorage.getItem(SIGN_IN) ?? localStorage.getItem(SIGN_IN) ?? '');
  } catch {
    return { token: '' };
  }
}

/** A server with a database marks the page that it serves, so that a static host is never asked for an API. */
function announced(): Service | null {
  const mark = document.querySelector<HTMLMetaElement>('meta[name="bathtub-live"]')?.content;
  if (!mark) return null;
  const who = remembered();
  const status = mark === 'token' && !who.token ? 'locked' : 'connecting';
  return { ...who, address: new URL('api/v1/', location.href).href, status };
}

/** The shared fleet that this page was served with, or `null` when all work is local. */
export const service = createStore(announced());

export const quickForm = createStore<QuickForm | null>(null);

function update(changes: Partial<Service>): void {
  const current = service.get();
  if (current) service.set({ ...current, ...changes });
}

export async function refreshFleet(): Promise<void> {
  const connection = service.get();
  if (connection) update({ fleet: await (await request(connection, 'fleet')).json(), status: 'live' });
}

/** Reads server-sent events with `fetch`, because `EventSource` cannot send a token. Ends when the stream does. */
async function follow(connection: Connection, signal: AbortSignal): Promise<void> {
  const { body } = await request(connection, 'stream', undefined, signal);
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const events = (rest + part.value).split(/\r?\n\r?\n/);
    rest = events.pop() ?? '';
    if (!events.some((event) => /^event: ?change\b/m.test(event))) continue;
    await refreshFleet();
    // Readings may come faster than a page is computed. They wait in the stream, or no page would ever be finished.
    do await pause(LEAST_BETWEEN_UPDATES);
    while (tasksWorker.busy);
  }
}

let following: AbortController | undefined;

/** Follows the service, and comes back after a break with ever longer pauses. */
export async function connect(): Promise<void> {
  following?.abort();
  following = new AbortController();
  const { signal } = following;
  for (let wait = 500; !signal.aborted; wait = Math.min(LONGEST_PAUSE, 2 * wait)) {
    const connection = service.get();
    if (!connection || connection.status === 'locked') return;
    const failure = await follow(connection, signal).catch((error: unknown) => error);
    if (signal.aborted) return;
    if (failure instanceof Unauthorised) return update({ status: 'refused', fleet: undefined });
    if (service.get()?.status === 'live') wait = 500;
    update({ status: 'offline' });
    await pause(wait);
  }
}

/** The token lasts as long as the tab, unless the user asks this device to keep it. An empty one signs out. */
export function signIn(token: string, user: string, keep: boolean): void {
  try {
    for (const place of [sessionStorage, localStorage]) place.removeItem(SIGN_IN);
    if (token) (keep ? localStorage : sessionStorage).setItem(SIGN_IN, JSON.stringify({ token, user }));
  } catch {
    // Without storage the token is asked for again after a reload.
  }
  update({ token, user, status: token ? 'connecting' : 'locked', fleet: undefined });
  void connect();
}
