export type TablesNotices = Record<never, never>;
