import type { FleetAnalysis } from '../../fleet/analysis.ts';
import { isExport } from '../common/fleet-input/log/export.ts';
import type { Trial } from '../task.ts';

const HOURS_A_YEAR = 8760;
/** Machines that are down for longer than this share of the time show a misread duration. */
const LEAST_AVAILABILITY = 0.02;
/** So many failures are a column of output or of money, taken for a count. */
const MOST_FAILURES = 1e7;

/** What a reading of a log gives, and whether a fleet could be like that. */
export const FLEET_TRIAL: Trial<Pick<FleetAnalysis, 'fleet' | 'machines' | 'unit' | 'warnings'>> = {
  options: { dist: ['exponential'], infer: 'kinds' },
  headline: ({ fleet: { failures, plannedJobs, mtbf, mttr, availability }, machines, unit }) => ({
    counts: { failures, plannedJobs: plannedJobs || undefined, machines: machines.length },
    estimates: { mtbf, mttr, availability },
    unit,
  }),
  // Leaving rows out is never a reading to take unasked.
  mayAssume: ([{ format, columns }], { means }) =>
    format !== 'rows' &&
    isExport((role) => columns.find((column) => column.role === role)?.header) &&
    ![means].flat().some((pair) => String(pair).endsWith('=ignore')),
  isPlausible: ({ fleet: { failures, plannedJobs, operatingTime, mttr, availability } }, _, remedy) =>
    !(remedy.column || remedy.means) ||
    ((failures + plannedJobs > 0 || Boolean(operatingTime)) &&
      (failures > 0 || ![remedy.column].flat().some((pair) => /^(?:machine|time)=/.test(String(pair)))) &&
      failures < MOST_FAILURES &&
      (mttr.value ?? 0) < HOURS_A_YEAR &&
      (availability.value ?? 1) > LEAST_AVAILABILITY),
};
