import type { FleetAnalysis } from '../../fleet/analysis.ts';
import type { ComponentRow, EventRow, FleetRows, MachineRow } from '../../fleet/input/fleet-rows.ts';
import { type AnalyzeOptions, analyzeRows } from '../../fleet/library.ts';
import { checked } from '../arguments.ts';
import { worded } from '../worded.ts';

export type { AnalyzeOptions, ComponentRow, EventRow, FleetAnalysis, FleetRows, MachineRow };

const TABLES = { events: 'rows', machines: 'rows', readings: 'rows', components: 'rows' } as const;
const OPTIONS = {
  from: 'text',
  to: 'text',
  window: 'text',
  fleetSize: 'number',
  machine: 'text',
  component: 'text',
  by: 'text',
  mergeWithin: 'number',
  unit: 'text',
  per: 'text',
  edges: 'list',
  horizon: 'number',
  within: 'list',
  distributions: 'texts',
  repair: 'text',
  without: 'texts',
  gamma: 'list',
  at: 'list',
  confidence: 'number',
} as const;

/** A fleet's indicators, component lives, trend and bad actors from the rows of its log. */
export function analyze(fleet: FleetRows, options?: AnalyzeOptions): FleetAnalysis {
  return worded(() => analyzeRows(checked('fleet', fleet, TABLES), checked('options', options, OPTIONS)));
}
