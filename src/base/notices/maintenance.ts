export type MaintenanceNotices = Record<never, never>;
