export type FleetNotices = Record<never, never>;
