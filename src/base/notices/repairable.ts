import type { NoData } from './no-data.ts';

/** Why a figure of a fleet does not exist, and what its estimates assume. */
export interface RepairableNotices {
  'fleet-no-failures': NoData;
  'fleet-no-operating-time': NoData;
  'fleet-no-downtime': NoData;
  'fleet-no-clock-hours': NoData;
  'stated-life-unreached': NoData;
  'flow-edges-unordered': NoData;
  'component-trend': { components: readonly string[]; direction: 'worsening' | 'improving' };
  'failures-clustered': { dispersion: number };
  'overhauls-before-log': { machines: readonly string[] };
}
