export interface LawsNotices {
  'law-parameter-missing': { distribution: string; name: string; parameters: readonly string[] };
  'law-parameter-foreign': { distribution: string; name: string; parameters: readonly string[] };
}
