import type { ComponentType } from 'react';
import type { IconName } from '../controls/icon.tsx';
import { may, type Role, type Service } from '../live/service.ts';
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
  /** It opens without a network, and has no bar of forms above it. */
  readonly offline?: true;
  /** It takes the filters of the page before it, and hands them on. */
  readonly filtered?: true;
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
  account: 'user',
};

/** The places that a phone keeps at the bottom of its screen. */
export const DOCKED: readonly FleetPlace[] = ['overview', 'today', 'machines', 'plan'];

const taskPage = async () => (await import('../pages/fleet-page.tsx')).TaskPage;
const detailPage = async () => (await import('../overview/detail-page.tsx')).DetailPage;
const SHARED = { shared: true, empty: true } as const;
const ADMIN = { ...SHARED, place: 'admin', role: 'administrator' } as const;
const FLOOR = { ...SHARED, place: 'today', offline: true } as const;

/** Every page of a fleet, in the order of the menu. Its address is `#/fleet/NAME`, and it is given NAME as `page`. */
export const FLEET_PAGES: Readonly<Record<string, FleetPage>> = {
  overview: {
    place: 'overview',
    filtered: true,
    load: async () => (await import('../overview/overview.tsx')).Overview,
  },
  today: { ...FLOOR, load: async () => (await import('../floor/today.tsx')).Today },
  work: { ...FLOOR, unlisted: true, load: async () => (await import('../floor/machine-work.tsx')).MachineWork },
  machines: { place: 'machines', filtered: true, load: detailPage },
  machine: {
    place: 'machines',
    filtered: true,
    unlisted: true,
    load: async () => (await import('../overview/machine-page.tsx')).MachinePage,
  },
  labels: { ...SHARED, place: 'machines', load: async () => (await import('../floor/labels.tsx')).Labels },
  analysis: { place: 'reliability', filtered: true, load: detailPage },
  components: { place: 'reliability', filtered: true, load: detailPage },
  lives: { place: 'reliability', filtered: true, load: detailPage },
  trend: { place: 'reliability', filtered: true, load: detailPage },
  downtime: { place: 'reliability', filtered: true, load: detailPage },
  cost: { place: 'reliability', filtered: true, load: detailPage },
  records: { place: 'reliability', filtered: true, load: detailPage },
  review: { place: 'reliability', load: async () => (await import('../review/review-page.tsx')).ReviewPage },
  fmeca: { place: 'fmeca', filtered: true, load: taskPage },
  wear: { place: 'wear', filtered: true, load: taskPage },
  schedule: { place: 'schedule', filtered: true, load: taskPage },
  replace: { place: 'schedule', filtered: true, load: taskPage },
  plan: { place: 'plan', filtered: true, load: async () => (await import('../planning/plan-page.tsx')).PlanPage },
  parts: { place: 'parts', filtered: true, load: taskPage },
  spares: { place: 'parts', filtered: true, load: taskPage },
  data: { place: 'data', empty: true, load: async () => (await import('../tables/data-page.tsx')).DataPage },
  changes: { ...SHARED, place: 'data', load: async () => (await import('../admin/changes.tsx')).Changes },
  held: { ...SHARED, place: 'data', load: async () => (await import('../admin/held.tsx')).HeldReadings },
  users: { ...ADMIN, load: async () => (await import('../admin/access.tsx')).Users },
  tokens: { ...ADMIN, load: async () => (await import('../admin/access.tsx')).Tokens },
  deliveries: { ...ADMIN, load: async () => (await import('../admin/deliveries.tsx')).Deliveries },
  account: { ...FLOOR, place: 'account', load: async () => (await import('../admin/account.tsx')).Account },
};

/** Hides what the service would refuse. The service checks each request itself. */
export function isOpenTo({ role, shared }: FleetPage, live: Service | null): boolean {
  if (!live) return !shared;
  return !role || may(live, role);
}

/** The names of the pages that the menu and the tabs offer, by place. */
export function listedPages(live: Service | null): Map<FleetPlace, string[]> {
  const places = new Map<FleetPlace, string[]>();
  for (const [name, page] of Object.entries(FLEET_PAGES))
    if (!page.unlisted && isOpenTo(page, live)) places.set(page.place, [...(places.get(page.place) ?? []), name]);
  return places;
}
