import type { NoData } from './no-data.ts';

type Model = 'linear' | 'power' | 'exponential';

/** `series` names each as machine / component / parameter; the name is empty when the input has none of them. */
interface AboutSeries {
  series: readonly string[];
}

export interface WearNotices {
  'wear-no-readings': NoData;
  'wear-limit-missing': { series: string };
  'wear-limit-unused': NoData;
  'wear-flat': NoData;
  'wear-improving': NoData;
  'wear-too-few': NoData;
  'wear-no-counted-failures': NoData;
  'wear-path-bends': AboutSeries & { model: Model; faster: boolean };
  'wear-model-unfit': AboutSeries & { model: Model };
  'wear-direction-guessed': AboutSeries;
  'wear-renewal-assumed': AboutSeries;
  'wear-age-unknown': AboutSeries;
  'wear-no-bounds': AboutSeries;
  'wear-trend-uncertain': AboutSeries;
  'wear-far-ahead': AboutSeries;
  'wear-failed-after-horizon': AboutSeries;
  'wear-test-imprecise': AboutSeries;
  'wear-without-limit': AboutSeries;
  'wear-preventable-unknown': { names: readonly string[] };
}
