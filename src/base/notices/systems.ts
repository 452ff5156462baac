export type SystemsNotices = Record<never, never>;
