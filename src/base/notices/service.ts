export type ServiceNotices = Record<never, never>;
