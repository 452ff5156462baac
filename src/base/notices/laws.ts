import type { NoData } from './no-data.ts';

export interface LawsNotices {
  'law-parameter-missing': { distribution: string; name: string; parameters: readonly string[] };
  'law-parameter-foreign': { distribution: string; name: string; parameters: readonly string[] };
  'law-negative-lives': { share: number };
  'law-moment-infinite': { moment: 'mean' | 'sd' };
  'law-rate-infinite': { time: number };
  'law-age-unreached': { age: number };
  'law-beyond-numbers': { distribution: string };
  'law-repair-has-no-age': NoData;
}
