import type { Track } from './track.ts';

export const REPAIR_KINDS = ['renewal', 'minimal', 'kijima-1', 'kijima-2'] as const;

/** What a repair does to a part: makes it new, leaves it as old as it was, or takes away a share of its age. */
export type RepairKind = (typeof REPAIR_KINDS)[number];

export interface Repair {
  readonly kind: RepairKind;
  /** ρ: 1 for `renewal` and 0 for `minimal`. */
  readonly restoration: number;
}

export const RENEWAL: Repair = { kind: 'renewal', restoration: 1 };
export const MINIMAL: Repair = { kind: 'minimal', restoration: 0 };

/** After a run x from virtual age v: v + (1 − ρ)x under `kijima-1`, else (1 − ρ)(v + x). */
export function ageAfterRepair({ kind, restoration }: Repair, age: number, run: number): number {
  return kind === 'kijima-1' ? age + (1 - restoration) * run : (1 - restoration) * (age + run);
}

/** The virtual age just after a repair at `time` from new, if the earlier repairs, which nobody saw, came every `gap`. */
function ageAfterUnseen({ kind, restoration }: Repair, time: number, gap: number): number {
  const kept = 1 - restoration;
  if (kind !== 'kijima-2' || restoration === 0) return kept * time;
  const repairs = Math.max(1, time / gap);
  return (kept * (time / repairs) * (1 - kept ** repairs)) / restoration;
}

/**
 * Follows a part's virtual age. `visit` gets each run with the age at which its observation began, which is NaN for a
 * first run whose start is unknown. A machine of unknown age counts as new at the start of observation. Returns the
 * virtual age at the last repair or renewal, or NaN if there is none on record.
 */
export function followAge(
  { sinceNew, sinceRepair, lengths, ends }: Track,
  repair: Repair,
  gap: number,
  visit?: (run: number, age: number) => void,
): number {
  const before = sinceNew || 0;
  let age = Number.isNaN(sinceRepair) ? sinceRepair : ageAfterUnseen(repair, Math.max(0, before - sinceRepair), gap);
  for (let run = 0; run < lengths.length; run++) {
    const unwatched = run === 0 ? sinceRepair : 0;
    visit?.(run, age + unwatched);
    if (ends[run] === 'renewal') age = 0;
    else if (ends[run] === 'open') break;
    else if (Number.isNaN(age)) age = ageAfterUnseen(repair, before + lengths[run], gap);
    else age = ageAfterRepair(repair, age, unwatched + lengths[run]);
  }
  return age;
}
