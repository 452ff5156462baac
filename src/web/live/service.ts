import type { OpenFailure } from '../../base/workday.ts';
import { createStore } from '../state/store.ts';
import { tasksWorker } from '../worker/client.ts';
import { type Connection, request, Unauthorised } from './request.ts';

export interface StoredFleet {
  readonly revision: number;
  readonly access: 'read' | 'write';
  readonly rows: Readonly<Record<string, number>>;
}

/** Who the service takes this page for. An account's cookie is out of the page's reach, so the page asks. */
export interface Session {
  readonly kind: 'account' | 'token' | 'shared' | 'open' | 'stranger';
  readonly name: string | null;
  readonly role: string | null;
  /** Whether there are accounts to sign in with. */
  readonly accounts: boolean;
}

export interface Service extends Connection {
  /** `locked` until the user signs in, and `refused` when the service would not take the token. */
  readonly status: 'connecting' | 'live' | 'offline' | 'locked' | 'refused';
  readonly fleet?: StoredFleet;
  readonly session?: Session;
}

/** A form to open, and what it is about if that is known. `entry` is the id of an unsent entry to correct. */
export interface QuickForm {
  readonly kind: 'reading' | 'failure' | 'close' | 'job';
  readonly machine?: string;
  readonly job?: string;
  readonly failure?: OpenFailure;
  readonly entry?: string;
}

/** Each role may do all that the roles before it may. The service enforces that; the pages only follow it. */
export const ROLES = ['viewer', 'mechanic', 'planner', 'administrator'] as const;

export type Role = (typeof ROLES)[number];

export function may(live: Service | null, needs: Role): boolean {
  return (ROLES as readonly unknown[]).indexOf(live?.session?.role) >= ROLES.indexOf(needs);
}

/** The name that the history gives to this page's changes, without its mark of a token. */
export const userOf = ({ session, user }: Service): string => session?.name ?? user ?? '';

const SIGN_IN = 'bathtub.sign-in';
const LAST_USER = 'bathtub.last-user';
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

/** Who was signed in last, for a page that opens without a network. It proves nothing to the service. */
function lastUser(): Pick<Service, 'session' | 'user'> {
  try {
    return JSON.parse(localStorage.getItem(LAST_USER) ?? '');
  } catch {
    return {};
  }
}

function noteUser(user: Pick<Service, 'session' | 'user'> | null): void {
  try {
    if (user) localStorage.setItem(LAST_USER, JSON.stringify(user));
    else localStorage.removeItem(LAST_USER);
  } catch {
    // The page then needs the service to open.
  }
}

/** A server with a database marks the page that it serves, so that a static host is never asked for an API. */
function announced(): Service | null {
  if (!document.querySelector('meta[name="bathtub-live"]')) return null;
  return { ...lastUser(), ...remembered(), address: new URL('api/v1/', location.href).href, status: 'connecting' };
}

/** The shared fleet that this page was served with, or `null` when all work is local. */
export const service = createStore(announced());

export const quickForm = createStore<QuickForm | null>(null);

/** How many of this user's entries the service does not have yet; before signing in, anyone's. */
export const unsentCount = createStore(0);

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
  const session: Session = await (await request(connection, 'session', undefined, { signal })).json();
  update({ session });
  noteUser(session.role ? { session, user: connection.user } : null);
  if (session.kind === 'stranger') throw new Unauthorised();
  const { body } = await request(connection, 'stream', undefined, { signal });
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
    if (!connection) return;
    const failure = await follow(connection, signal).catch((error: unknown) => error);
    if (signal.aborted) return;
    if (failure instanceof Unauthorised)
      return update({ status: connection.token ? 'refused' : 'locked', fleet: undefined });
    if (service.get()?.status === 'live') wait = 500;
    update({ status: 'offline' });
    await pause(wait);
  }
}

/** The token lasts as long as the tab, unless the user asks this device to keep it. Without one, the cookie counts. */
export function signIn(token: string, user: string, keep: boolean): void {
  try {
    for (const place of [sessionStorage, localStorage]) place.removeItem(SIGN_IN);
    if (token) (keep ? localStorage : sessionStorage).setItem(SIGN_IN, JSON.stringify({ token, user }));
  } catch {
    // Without storage the token is asked for again after a reload.
  }
  noteUser(null);
  update({ token, user, status: 'connecting', fleet: undefined, session: undefined });
  void connect();
}

/** Throws `Unauthorised` for a wrong password. The password is not stored. */
export async function signInWithAccount(name: string, password: string, keep: boolean): Promise<void> {
  const connection = service.get();
  if (connection) await request(connection, 'session', { name, password, keep });
  signIn('', '', false);
}

/** While the service is away a cookie cannot be ended, and the page goes on showing its user as signed in. */
export async function signOut(): Promise<void> {
  const connection = service.get();
  try {
    if (connection?.session?.accounts)
      await request({ ...connection, token: '' }, 'session', undefined, { method: 'DELETE' });
  } catch {
    if (!connection?.token) return update({ status: 'offline' });
  }
  signIn('', '', false);
}
