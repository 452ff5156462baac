import { useSyncExternalStore } from 'react';

/** A value outside React that components can follow. */
export interface Store<Value> {
  get(): Value;
  set(value: Value): void;
  subscribe(listener: () => void): () => void;
}

export function createStore<Value>(initial: Value): Store<Value> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useStore<Value>(store: Store<Value>): Value {
  return useSyncExternalStore(store.subscribe, store.get);
}

/** A passing message, with at most one thing to do about it. */
export interface Toast {
  readonly text: string;
  /** It stays until it is closed. */
  readonly lasting?: boolean;
  readonly undo?: () => void;
}

export const toast = createStore<Toast | null>(null);

export function reportFailure(error: unknown): void {
  toast.set({ text: error instanceof Error ? error.message : String(error), lasting: true });
}
