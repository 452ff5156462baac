export type TrialsNotices = Record<never, never>;
