import type { NoData } from './no-data.ts';

/** Each named as machine / component, or as the machine alone. */
interface Assets {
  assets: readonly string[];
}

export interface PlanNotices {
  'plan-nothing-to-plan': NoData;
  'plan-needs-dates': NoData;
  'plan-closed-malformed': { value: string };
  'plan-period-backwards': NoData;
  'plan-day-missing': NoData;
  'plan-usage-disordered': NoData;
  'plan-law-incomplete': NoData;
  'plan-asset-incomplete': { asset: string; needs: 'used' | 'usage' | 'sinceService' | 'lastService' };
  'plan-service-ahead': { asset: string };
  'plan-units-differ': { column: string; unit: string };
  'plan-filter-on-events': NoData;
  'plan-no-laws': NoData;
  'plan-life-too-short': NoData;
  'plan-stop-costs-unknown': { measure: string };

  'plan-start-assumed': { last: string };
  'plan-days-unlimited': { count: number };
  'plan-meter-stale': Assets;
  'plan-usage-from-stops': Assets;
  'plan-usage-unknown': Assets;
  'plan-age-assumed': Assets;
  'plan-turn-assumed': Assets;
  'plan-renewal-as-service': Assets;
  'plan-service-assumed': Assets;
  'plan-rows-doubtful': Assets & {
    doubt: 'since-exceeds-used' | 'service-after-start' | 'used-differs' | 'repeated' | 'turn-unknown';
  };
  'plan-usage-over-day': Assets;
  'plan-no-limits': Assets;
  'plan-intervals-uneven': Assets;
  'plan-interval-short': Assets;
  'plan-labour-unknown': Assets;
  'plan-risk-unreachable': Assets;
  'plan-pin-past': { jobs: readonly string[] };
  'plan-pin-unknown': { jobs: readonly string[] };
  'plan-pin-overloads': { dates: readonly string[] };
  'plan-stock-unknown': { parts: readonly string[] };
  'plan-time-limit': NoData;
}
