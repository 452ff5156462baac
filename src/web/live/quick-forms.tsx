import { lazy, type ReactNode, Suspense } from 'react';
import { service } from './service.ts';

// A page whose forms could not be fetched still shows the fleet.
const Host = lazy(() => import('../floor/host.tsx').catch(() => ({ default: (): ReactNode => null })));

/** The forms of a shared fleet and their outbox, which work on every page. */
export function QuickForms(): ReactNode {
  return <Suspense>{service.get() && <Host />}</Suspense>;
}
