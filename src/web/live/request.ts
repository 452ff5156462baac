import { InputError, type Problem, type Remedy } from '../../base/input-error.ts';

/** Where a fleet service is, and who asks. */
export interface Connection {
  readonly address: string;
  readonly token: string;
  readonly user?: string;
}

interface ErrorBody {
  readonly error?: {
    readonly message?: string;
    readonly problems?: Problem[];
    readonly remedies?: Remedy[];
    readonly outcomes?: string[];
  };
}

export class Unauthorised extends Error {}

export function headersOf({ token, user }: Connection, body?: object | Blob): Headers {
  const headers = new Headers();
  if (token) headers.set('Authorization', `Bearer ${token}`);
  if (user) headers.set('X-Bathtub-User', encodeURIComponent(user));
  if (body) headers.set('Content-Type', body instanceof Blob ? 'application/octet-stream' : 'application/json');
  return headers;
}

/** A request to the service, from the page or a worker. With a body it is a POST. Its refusal becomes an `InputError`. */
export async function request(
  connection: Connection,
  path: string,
  body?: object | Blob,
  init?: Pick<RequestInit, 'signal' | 'method'>,
): Promise<Response> {
  const [{ address }, headers] = [connection, headersOf(connection, body)];
  const content = body instanceof Blob ? body : JSON.stringify(body);
  const response = await fetch(address + path, { method: body ? 'POST' : 'GET', headers, body: content, ...init });
  if (response.ok) return response;
  if (response.status === 401) throw new Unauthorised();
  const { error }: ErrorBody = await response.json().catch(() => ({}));
  // The service words them in the one language that was asked for.
  const outcomes = error?.outcomes?.map((text) => ({ en: text, ru: text }));
  if (error?.problems?.length) throw new InputError(error.problems, error.remedies, outcomes);
  throw new Error(error?.message ?? `${response.status} ${response.statusText}`);
}
