import { createStore } from './store.ts';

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
