import { rankFailureModes } from '../../../maintenance/fmeca/fmeca.ts';
import type { FleetInput } from './fleet-from-tables.ts';

/** Refuses failure modes that would stop every plan, whichever way their severity categories run. */
export function checkWorksheet({ fleet, tables }: FleetInput): void {
  if (tables.fmeca) rankFailureModes(fleet.fmeca, { severityOrder: 'i-worst' });
}
