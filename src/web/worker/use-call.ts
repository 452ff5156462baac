import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { CANCELLED, type WorkerClient } from './client.ts';
import type { Methods } from './methods.ts';
import type { Progress } from './protocol.ts';

export interface CallState<Value, Argument = unknown> {
  /** The latest answer. While a newer one is on its way, or has failed, it is `stale`. */
  readonly value?: Value;
  /** What `value` answers. */
  readonly argument?: Argument;
  readonly stale: boolean;
  readonly pending: boolean;
  readonly progress?: Progress;
  /** The latest failure; it stays while the next call is pending, so that the page does not jump. */
  readonly error?: Error;
  readonly cancelled: boolean;
  cancel(): void;
  retry(): void;
}

const BEFORE_OBJECTING = 500;

type ValueOf<Name extends keyof Methods> = Awaited<ReturnType<Methods[Name]>>;
type ArgumentOf<Name extends keyof Methods> = Parameters<Methods[Name]>[0];

/** Keeps the answer to a call up to date. `null` asks nothing; `delay` waits for a pause in typing. */
export function useCall<Name extends keyof Methods>(
  worker: WorkerClient,
  method: Name,
  argument: ArgumentOf<Name> | null,
  delay = 0,
): CallState<ValueOf<Name>, ArgumentOf<Name>> {
  const [attempt, setAttempt] = useState(0);
  const key = argument === null ? null : JSON.stringify([method, argument, attempt]);
  const [answer, setAnswer] = useState<{ key: string; value: ValueOf<Name>; argument: ArgumentOf<Name> }>();
  const [ended, setEnded] = useState<{ key: string; error?: Error; cancelled?: boolean }>();
  const [progress, setProgress] = useState<Progress>();
  const running = useRef<AbortController>(null);

  const ask = useEffectEvent(async (asked: string, signal: AbortSignal): Promise<void> => {
    if (argument === null) return;
    setProgress(undefined);
    try {
      const value = await worker.call(method, argument, { signal, onProgress: setProgress });
      setAnswer({ key: asked, value, argument });
      setEnded({ key: asked });
    } catch (error) {
      // Half a number is refused, and the rest of it is usually on its way.
      if (answer && delay > 0) await new Promise((resolve) => setTimeout(resolve, BEFORE_OBJECTING));
      if (!signal.aborted) setEnded({ key: asked, error: error as Error });
    }
  });

  useEffect(() => {
    if (key === null) return;
    const controller = new AbortController();
    const timer = setTimeout(() => ask(key, controller.signal), running.current ? delay : 0);
    running.current = controller;
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, delay]);

  return {
    value: answer?.value,
    argument: answer?.argument,
    stale: answer?.key !== key,
    pending: key !== null && ended?.key !== key,
    progress,
    error: key === null ? undefined : ended?.error,
    cancelled: ended?.key === key && ended.cancelled === true,
    cancel() {
      if (progress?.stage === 'simulating') return worker.finishEarly();
      running.current?.abort(CANCELLED);
      if (key !== null) setEnded({ key, cancelled: true });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
