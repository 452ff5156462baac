/** What a notice carries when its code says it all. */
export type NoData = Record<never, never>;
