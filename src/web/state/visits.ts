import { useEffect, useState } from 'react';
import { route } from './route.ts';
import { useStore } from './store.ts';

/** What the user had done on an entry of the browser's history, so that Back shows the page as it was left. */
interface Visit {
  top?: number;
  readonly views: Map<string, unknown>;
}

const MOST_VISITS = 100;
const LONGEST_WAIT = 20_000;
const INTERRUPTIONS = ['wheel', 'pointerdown', 'keydown'] as const;

const visits = new Map<number, Visit>();

function visitNow(): Visit {
  if (typeof history.state?.visit !== 'number') history.replaceState({ visit: Math.random() }, '');
  const visit = visits.get(history.state.visit) ?? { views: new Map() };
  visits.set(history.state.visit, visit);
  for (const oldest of [...visits.keys()].slice(0, -MOST_VISITS)) visits.delete(oldest);
  return visit;
}

// The browser would scroll before the page has its content.
history.scrollRestoration = 'manual';
let current = visitNow();
let stopScrolling: (() => void) | undefined;

route.subscribe(() => {
  const next = visitNow();
  if (next === current) return;
  // A page that was left before it had filled up keeps the place that it was to return to.
  if (stopScrolling) stopScrolling();
  else current.top = scrollY;
  current = next;
});

/** Scrolls back as the page fills up, until it is whole or the user moves. `false` on a first visit. */
export function restoreScroll(): boolean {
  const { top } = current;
  if (top === undefined) return false;
  const [until, listening] = [performance.now() + LONGEST_WAIT, new AbortController()];
  const stop = (): void => {
    listening.abort();
    stopScrolling = undefined;
    current.top = undefined;
  };
  stopScrolling?.();
  stopScrolling = () => {
    stop();
    current.top = top;
  };
  for (const type of INTERRUPTIONS) addEventListener(type, stop, { signal: listening.signal });
  const step = (idle: number): void => {
    if (listening.signal.aborted) return;
    scrollTo(0, top);
    if (idle > 3 || performance.now() > until) stop();
    else requestAnimationFrame(() => step(document.querySelector('[aria-busy="true"]') ? 0 : idle + 1));
  };
  step(0);
  return true;
}

/** State that comes back with its page, such as an opened section or the order of a table. `null` keeps nothing. */
export function useViewState<Value>(name: string | null, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => (current.views.get(name ?? '') as Value | undefined) ?? initial);
  const address = useStore(route);
  useEffect(() => {
    if (name !== null) current.views.set(name, value);
  }, [name, value, address]);
  return [value, setValue];
}
