import type { NoData } from './no-data.ts';

export type BoundaryFault = 'count' | 'time' | 'open' | 'crossed' | 'falling';

export interface AcceptanceNotices {
  'test-levels-reversed': { accept: number; reject: number; better: 'higher' | 'lower' };
  'test-levels-too-close': { accept: number; reject: number; most: number; counted: 'failures' | 'repairs' };
  'test-risk-exceeded': { risk: 'alpha' | 'beta'; value: number; asked: number };
  'test-more-than-planned': { tested: number; units: number };
  'test-boundaries-length': { most: number };
  'test-boundary-wrong': { failures: number; fault: BoundaryFault };
  'test-failure-too-late': { time: number; name: 'elapsed' | 'duration'; limit: number };
  'test-times-unordered': NoData;
  'test-no-failures-assumed': NoData;
  'test-elapsed-assumed': { elapsed: number };
  'test-results-after-verdict': { count: number };
  'test-failures-twice': NoData;
  'test-count-past-end': { elapsed: number; duration: number };
  'test-repairs-twice': NoData;
  'test-repairs-beyond-plan': { given: number; repairs: number };
}

export interface EstimationNotices {
  'test-variation-missing': NoData;
  'test-variation-twice': NoData;
  'test-pilot-unused': NoData;
  'test-pilot-without-spread': NoData;
  'test-pilot-small': { units: number };
  'test-size-small': { units: number };
  'test-size-absurd': NoData;
  'test-shape-assumed': NoData;
  'test-plan-needs': { plan: string; name: 'units' | 'duration' };
  'test-plan-needs-failure': { plan: string };
  'test-plan-has-no-duration': { plan: string; last: number };
  'test-more-failures-than-units': { failures: number; units: number };
  'test-more-places-than-units': { places: number; units: number };
  'test-not-all-failed': { failures: number; units: number };
  'test-failures-missing': NoData;
  'test-times-needed': { plan: string };
  'test-failures-differ': { stated: number; found: number };
  'test-positions-needed': NoData;
  'test-suspension-unexpected': NoData;
  'test-suspension-off-end': { end: number };
  'test-rows-exceed-units': { rows: number; units: number };
  'test-units-differ': { stated: string; found: string };
  'test-count-or-number': NoData;
  'test-no-time': NoData;
  'test-no-failures': NoData;
  'test-rate-varies': NoData;
  'test-rate-not-constant': { course: 'rising' | 'falling' };
  'test-flow-adjusted': NoData;
}

export type TrialsNotices = AcceptanceNotices & EstimationNotices;
