import type { ComponentType } from 'react';
import { ROLES, type Role } from '../../server/access/roles.ts';
import type { IconName } from '../controls/icon.tsx';
import type { Service } from '../live/service.ts';
import type { shellWords } from './en.ts';

export type FleetPlace = keyof ReturnType<typeof shellWords>['fleetPlaces'];

export interface FleetPage {
  /** Its entry in the menu. The pages of one place are tabs, named in `fleetTabs`, and the entry opens the first. */
  readonly place: FleetPlace;
  /** Its code, fetched when the page is first opened. */
  load(): Promise<ComponentType<{ readonly page: never }>>;
  /** The least role that sees it in a shared fleet. */
  readonly role?: Role;
  /** It exists only for a shared fleet. */
  readonly shared?: true;
  /** It opens on a shared fleet that has no rows yet. */
  readonly empty?: true;
  /** Only links lead to it, neither the menu nor a tab. */
  readonly unlisted?: true;
}

export const PLACE_ICONS: Record<FleetPlace, IconName> = {
  overview: 'overview',
  today: 'check',
  machines: 'truck',
  reliability: 'life',
  fmeca: 'warning',
  wear: 'wear',
  schedule: 'schedule',
  plan: 'calendar',
  parts: 'box',
  data: 'table',
  admin: 'lock',
};

/** The places that a phone keeps at the bottom of its screen. */
export const DOCKED: readonly FleetPlace[] = ['overview', 'today', 'machines', 'plan'];

const taskPage = async () => (await import('../pages/fleet-page.tsx')).TaskPage;

/** Every page of a fleet, in the order of the menu. Its address is `#/fleet/NAME`, and it is given NAME as `page`. */
export const FLEET_PAGES: Readonly<Record<string, FleetPage>> = {
  overview: { place: 'overview', load: async () => (await import('../pages/overview.tsx')).Overview },
  fmeca: { place: 'fmeca', load: taskPage },
  wear: { place: 'wear', load: taskPage },
  schedule: { place: 'schedule', load: taskPage },
  replace: { place: 'schedule', load: taskPage },
  plan: { place: 'plan', load: async () => (await import('../planning/plan-page.tsx')).PlanPage },
  parts: { place: 'parts', load: taskPage },
  spares: { place: 'parts', load: taskPage },
  data: { place: 'data', empty: true, load: async () => (await import('../pages/fleet-data.tsx')).FleetData },
};

/** Hides what the service would refuse. The service checks each request itself. */
export function isOpenTo({ role, shared }: FleetPage, live: Service | null): boolean {
  if (!live) return !shared;
  const held = live.session?.role ?? (live.fleet?.access === 'write' ? 'administrator' : 'viewer');
  return !role || (ROLES as readonly string[]).indexOf(held) >= ROLES.indexOf(role);
}

/** The names of the pages that the menu and the tabs offer, by place. */
export function listedPages(live: Service | null): Map<FleetPlace, string[]> {
  const places = new Map<FleetPlace, string[]>();
  for (const [name, page] of Object.entries(FLEET_PAGES))
    if (!page.unlisted && isOpenTo(page, live)) places.set(page.place, [...(places.get(page.place) ?? []), name]);
  return places;
}
