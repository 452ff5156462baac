export type LifeNotices = Record<never, never>;
