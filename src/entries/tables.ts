export type { ReadOptions, Source } from '../tables/source.ts';
