import type { Unit } from '../../base/unit.ts';
import type { Format } from '../../base/words/format.ts';
import { assetName } from '../../maintenance/asset-rows.ts';
import { writeParts } from '../../maintenance/parts-list.ts';
import type { AssetDue, PlanChange, PlannedJob } from '../../maintenance/plan/result.ts';
import type { Tone } from '../../report/document.ts';
import { planWords } from './ru.ts';
import { workshopWords } from './workshop/ru.ts';

type Described = Pick<AssetDue, 'machine' | 'component' | 'reason' | 'service' | 'interval' | 'intervalDays'> & {
  readonly kind?: string;
};

/** How a plan's jobs read in one language. */
export interface JobWords {
  readonly f: Format;
  /** `service every 500 h`, `replace` */
  action(job: Described): string;
  /** The action of a job of the issued plan, or its id if that plan does not say. */
  issued(line: Pick<PlanChange, 'job' | 'machine' | 'component' | 'work'>): string;
  /** `EX-1 engine: replace` */
  title(job: Described): string;
  /** `EX-1 / engine (replace)`, for a sentence. */
  phrase(job: Described): string;
  /** What is unusual about it: overdue, late, pinned, longer than a day. */
  flags(job: PlannedJob): string;
  parts(job: PlannedJob): string;
}

export function jobWords(unit: Unit, f: Format): JobWords {
  const [words, workshop] = [planWords(f.language), workshopWords(f.language)];
  const action = ({ reason, kind, component, service, interval, intervalDays }: Described): string => {
    if (reason === null) return '';
    if (reason === 'inspection' && service) return `${words.reasons.inspection} (${service})`;
    if (reason === 'inspection') return service ?? words.reasons[reason];
    if (reason === 'order' && (service !== null || kind !== 'replacement'))
      return service ?? (kind === 'repair' ? words.repair : words.reasons.order);
    if (reason !== 'service') return component === null ? words.overhaul : words.replace;
    return service ?? (interval === null ? words.serviceByDays(intervalDays ?? 0) : words.service(interval, unit));
  };
  return {
    f,
    action,
    issued: ({ job, machine, component, work }) => (work ? action({ machine, component, ...work }) : words.jobId(job)),
    title: (job) => `${[job.machine, job.component].filter(Boolean).join(' ')}: ${action(job)}`,
    phrase: (job) => `${assetName(job)} (${action(job)})`,
    flags: ({ overdue, daysLate, date, lastDate, pinned, frozen, late }) =>
      [
        overdue && words.flags.overdue,
        date === null && words.flags.unplaced,
        daysLate && !overdue && (late ? words.flags.late(daysLate) : workshop.tolerated),
        frozen && workshop.frozen,
        pinned && words.flags.pinned,
        lastDate !== null && lastDate !== date && words.flags.until(lastDate),
      ]
        .filter(Boolean)
        .join(', '),
    parts: ({ parts }) => writeParts(parts, f.number),
  };
}

export function toneOf({ late, overdue, kind }: PlannedJob): Tone | null {
  if (late || overdue) return 'bad';
  return kind === 'replacement' ? 'warning' : null;
}
