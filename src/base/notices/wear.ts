export type WearNotices = Record<never, never>;
