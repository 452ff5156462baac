export type RepairableNotices = Record<never, never>;
