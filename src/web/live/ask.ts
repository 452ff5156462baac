import { useEffect, useState } from 'react';
import type { Problem } from '../../base/input-error.ts';
import { language, useLanguage } from '../state/settings.ts';
import { useStore } from '../state/store.ts';
import { headersOf, Unauthorised } from './request.ts';
import { liveWords } from './ru.ts';
import { service } from './service.ts';

/** Longer than the service lets a calculation take. */
const TIMEOUT_MILLISECONDS = 90_000;

/** The service said no, in the reader's language. A `passing` refusal is about its own state, and not the request. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly problem?: Problem,
    readonly passing = false,
  ) {
    super(message);
  }
}

interface Asking {
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly body?: object;
  /** With it, the request may be repeated and still counts once. */
  readonly key?: string;
}

/** Advice to give an option of the command line is of no use in a form. */
export const withoutFlags = (message: string): string =>
  message
    .split(/(?<=[.?!])\s+/)
    .filter((sentence, index) => index === 0 || !/\s--[a-z]/.test(sentence))
    .join(' ');

/** A request of the page itself. It needs no worker, so a phone loads none of the mathematics. */
export async function ask<Answer>(path: string, { method = 'GET', body, key }: Asking = {}): Promise<Answer> {
  const connection = service.get();
  if (!connection) throw new Error('This page was not served with a fleet.');
  const headers = headersOf(connection, body);
  if (key) headers.set('Idempotency-Key', key);
  const address = `${connection.address}${path}${path.includes('?') ? '&' : '?'}lang=${language.get()}`;
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  const response = await fetch(address, { method, headers, body: JSON.stringify(body), signal }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok && answer) return answer;
  // What is not the service's own answer comes from a proxy or a network's sign-in page.
  if (!response || !answer?.error?.problems) throw new Error(liveWords(language.get()).unreachable);
  const { code, message, problems } = answer.error;
  if (code === 'token-wrong') throw new Unauthorised(message);
  throw new Refused(withoutFlags(message), problems[0], [429, 503].includes(response.status));
}

export interface Asked<Answer> {
  /** The latest answer, which stays while a newer one is on its way. */
  readonly value?: Answer;
  readonly error?: Error;
  reload(): void;
}

/** Keeps an answer up to date with the fleet and the language. */
export function useAsk<Answer>(path: string): Asked<Answer> {
  const live = useStore(service);
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<{ value?: Answer; error?: Error }>({});
  const cause = JSON.stringify([live?.status, live?.fleet?.revision, useLanguage(), attempt]);
  useEffect(() => {
    let wanted = cause !== '';
    ask<Answer>(path).then(
      (value) => wanted && setState({ value }),
      (error: Error) => wanted && setState((before) => ({ ...before, error })),
    );
    return () => {
      wanted = false;
    };
  }, [path, cause]);
  return { ...state, reload: () => setAttempt((count) => count + 1) };
}
