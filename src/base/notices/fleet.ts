import type { Unit } from '../unit.ts';
import type { NoData } from './no-data.ts';

/** How many rows of the log are concerned, and the first of them. */
interface Rows {
  count: number;
  rows: readonly number[];
}

interface Machines {
  machines: readonly string[];
}

/** Refusals of a fleet's tables, and what is wrong with its records. */
export interface FleetNotices {
  'stop-ends-first': NoData;
  'machine-listed-twice': { first: number };
  'machine-retired-first': NoData;
  'meter-units-differ': { logged: Unit; read: Unit };
  'period-backwards': { from: string; to: string };
  'period-needs-dates': NoData;
  'period-empty': NoData;
  'fleet-table-missing': { table: string };
  'fleet-column-unknown': { name: string; column: string; nearest: string | null };
  'fleet-filter-empty': { column: string; value: string; values: readonly string[] };
  'fleet-filters-exclusive': NoData;
  'fleet-name-unknown': { name: 'machine' | 'component'; value: string; nearest: string | null };
  'fleet-record-malformed': { table: string; index: number; field: string; value: string; dated: boolean };

  'fleet-filter-on-events': { columns: readonly string[] };
  /** No record begins in `share` of the period, between `date` and the rows, or else the end of the last stop. */
  'period-stretched': Rows & { edge: 'from' | 'to'; date: string; share: number };
  'ages-unordered': NoData;
  'totals-with-dates': NoData;
  'orders-repeated': Rows;
  'orders-merged': Rows & { within: number };
  'events-outside-period': Rows;
  'events-outside-service': Rows;
  'durations-unknown': Rows & { meanHours: number };
  'durations-zero': Rows;
  'stops-unmeasured': Rows;
  'stops-past-period': Rows;
  /** `share` is the part of the downtime that would go if the rows were closed at once. */
  'stops-dominant': Rows & { share: number; longestHours: number };
  'costs-negative': Rows & { total: number };
  'costs-missing': Rows;
  'failures-without-component': Rows & { share: number };
  'machines-thinly-covered': Machines;
  'machines-unobserved': Machines;
  'machines-unregistered': Machines;
  'machines-without-end': Machines;
  'machines-nearly-new': Machines & { commissioned: string };
  'meter-unit-unknown': NoData;
  'meter-fault': {
    machine: string;
    table: 'events' | 'readings';
    row: number;
    at: string;
    value: number;
    previous: number;
    fault: 'backwards' | 'too-fast' | 'replaced';
    skipped: boolean;
  };
  'meter-not-cumulative': { share: number };
  'meter-faults-more': { count: number };
  'meter-extended': Machines;
  'meter-missing': Machines & { hoursUp: boolean };
}
