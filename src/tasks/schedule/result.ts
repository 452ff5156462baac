import type { Unit } from '../../base/unit.ts';
import type { ComponentPolicy } from '../../fleet/assets/fleet-schedule.ts';
import type { Schedule } from '../../maintenance/schedule/result.ts';
import type { Purchase } from '../../maintenance/stock.ts';

export interface ScheduleResult extends Schedule {
  readonly unit: Unit;
  readonly parts: readonly (Schedule['parts'][number] & Purchase)[];
  /** `null` for a table of assets. */
  readonly fleet: {
    /** The moment from which operating time is counted, where the log has dates. */
    readonly asOf: string | null;
    readonly gamma: number;
    readonly confidence: number;
    readonly components: readonly ComponentPolicy[];
  } | null;
}
