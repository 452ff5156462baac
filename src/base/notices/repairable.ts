/** Why a figure of a fleet does not exist, and what its estimates assume. */
export interface RepairableNotices {
  'fleet-no-failures': Record<never, never>;
  'fleet-no-operating-time': Record<never, never>;
  'fleet-no-downtime': Record<never, never>;
  'fleet-no-clock-hours': Record<never, never>;
  'stated-life-unreached': Record<never, never>;
  'flow-edges-unordered': Record<never, never>;
  'component-trend': { components: readonly string[]; direction: 'worsening' | 'improving' };
  'failures-clustered': { dispersion: number };
  'overhauls-before-log': { machines: readonly string[] };
}
