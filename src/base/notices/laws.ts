export type LawsNotices = Record<never, never>;
