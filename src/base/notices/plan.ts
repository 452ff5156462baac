type Nothing = Record<never, never>;

/** Each named as machine / component, or as the machine alone. */
interface Assets {
  assets: readonly string[];
}

export interface PlanNotices {
  'plan-nothing-to-plan': Nothing;
  'plan-needs-dates': Nothing;
  'plan-closed-malformed': { value: string };
  'plan-period-backwards': Nothing;
  'plan-day-missing': Nothing;
  'plan-usage-disordered': Nothing;
  'plan-law-incomplete': Nothing;
  'plan-asset-incomplete': { asset: string; needs: 'used' | 'usage' | 'sinceService' | 'lastService' };
  'plan-service-ahead': { asset: string };
  'plan-units-differ': { column: string; unit: string };
  'plan-filter-on-events': Nothing;
  'plan-no-laws': Nothing;
  'plan-life-too-short': Nothing;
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
  'plan-time-limit': Nothing;
}
