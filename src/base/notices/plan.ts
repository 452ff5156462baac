export type PlanNotices = Record<never, never>;
