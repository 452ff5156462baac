type Plain = Record<never, never>;

export type BoundaryFault = 'count' | 'time' | 'open' | 'crossed' | 'falling';

export interface AcceptanceNotices {
  'test-levels-reversed': { accept: number; reject: number; better: 'higher' | 'lower' };
  'test-levels-too-close': { accept: number; reject: number; most: number; counted: 'failures' | 'repairs' };
  'test-risk-exceeded': { risk: 'alpha' | 'beta'; value: number; asked: number };
  'test-more-than-planned': { tested: number; units: number };
  'test-boundaries-length': { most: number };
  'test-boundary-wrong': { failures: number; fault: BoundaryFault };
  'test-failure-too-late': { time: number; name: 'elapsed' | 'duration'; limit: number };
  'test-times-unordered': Plain;
  'test-no-failures-assumed': Plain;
  'test-elapsed-assumed': { elapsed: number };
  'test-results-after-verdict': { count: number };
  'test-failures-twice': Plain;
  'test-count-past-end': { elapsed: number; duration: number };
  'test-repairs-twice': Plain;
  'test-repairs-beyond-plan': { given: number; repairs: number };
}

export interface EstimationNotices {
  'test-variation-missing': Plain;
  'test-variation-twice': Plain;
  'test-pilot-unused': Plain;
  'test-pilot-without-spread': Plain;
  'test-pilot-small': { units: number };
  'test-size-small': { units: number };
  'test-size-absurd': Plain;
  'test-shape-assumed': Plain;
  'test-plan-needs': { plan: string; name: 'units' | 'duration' };
  'test-plan-needs-failure': { plan: string };
  'test-plan-has-no-duration': { plan: string; last: number };
  'test-more-failures-than-units': { failures: number; units: number };
  'test-more-places-than-units': { places: number; units: number };
  'test-not-all-failed': { failures: number; units: number };
  'test-failures-missing': Plain;
  'test-times-needed': { plan: string };
  'test-failures-differ': { stated: number; found: number };
  'test-positions-needed': Plain;
  'test-suspension-unexpected': Plain;
  'test-suspension-off-end': { end: number };
  'test-rows-exceed-units': { rows: number; units: number };
  'test-units-differ': { stated: string; found: string };
  'test-count-or-number': Plain;
  'test-no-time': Plain;
  'test-no-failures': Plain;
  'test-rate-varies': Plain;
  'test-rate-not-constant': { course: 'rising' | 'falling' };
  'test-flow-adjusted': Plain;
}

export type TrialsNotices = AcceptanceNotices & EstimationNotices;
