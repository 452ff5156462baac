import { createContext, use } from 'react';
import type { Remedy } from '../../base/input-error.ts';
import type { Excerpt, Shown } from '../worker/results.ts';

/** What a page lets the reader do with its document. */
export interface Extras {
  /** The address of a machine's or a component's page. */
  linkTo?(kind: 'machine' | 'component', name: string): string;
  /** Takes the advice of a finding. */
  takeAdvice?(options: Remedy): void;
  /** Fixes a planned job to a day; `null` frees it again. */
  pinJob?(id: string, date: string | null): void;
}

export interface DocumentScope extends Extras {
  readonly job: Excerpt;
  readonly shown: Shown;
}

export const DocumentContext = createContext<DocumentScope | null>(null);

export function useDocument(): DocumentScope {
  const scope = use(DocumentContext);
  if (!scope) throw new Error('A block was rendered outside its document.');
  return scope;
}
