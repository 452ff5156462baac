import type { Range } from '../checks.ts';
import type { NoData } from './no-data.ts';

/** How many assets are concerned, and the first of them by name. */
interface Assets {
  count: number;
  assets: readonly string[];
}

/** How many failure modes are concerned, and the first of them by name. */
interface Modes {
  count: number;
  modes: readonly string[];
}

interface Components {
  components: readonly string[];
}

export interface ScheduleNotices {
  'maintenance-field-invalid': { list: string; index: number; field: string; value: string; range?: Range };
  'schedule-services-missing': NoData;
  'schedule-services-many': { count: number; most: number };
  'schedule-jobs-many': { most: number };
  'schedule-times-unordered': { time: number; after: number };
  'schedule-horizon-short': { horizon: number; first: number };
  'schedule-capacity-count': { count: number; services: number };
  'schedule-asset-repeated': { asset: string };
  'schedule-asset-unnamed': NoData;
  'schedule-due-missing': NoData;
  'schedule-dues-unordered': NoData;
  'schedule-rows-disagree': { first: number };
  'schedule-units-differ': { column: string; unit: string; other: string; otherUnit: string };
  'schedule-labour-missing': Assets;
  'schedule-components-missing': NoData;

  'schedule-overdue': Assets & { first: number };
  'schedule-life-short': Assets;
  'schedule-job-too-large': Assets & { capacity: number };
  'schedule-renewed-once': Assets;
  'schedule-rows-joined': Assets;
  'schedule-age-unknown': Assets;
  'schedule-gamma-without-wear': Components;
  'schedule-time-limit': { seconds: number };
  'schedule-solver-failed': NoData;

  'schedule-not-supported': NoData;
  'schedule-no-assigned-life': NoData;
}

export interface FmecaNotices {
  'fmeca-component-missing': NoData;
  'fmeca-severity-order': NoData;
  'fmeca-severity-unreadable': NoData;
  'fmeca-worksheet-missing': NoData;
  'fmeca-draft-empty': NoData;

  'fmeca-severity-missing': Modes;
  'fmeca-scores-missing': Modes;
  'fmeca-rpn-differs': Modes;
  'fmeca-ratio-missing': Modes;
  'fmeca-effect-assumed': Modes;
  'fmeca-categories-scored': Modes;
  'fmeca-scale-short': { highest: number };
  'fmeca-ratios-off': { component: string; total: number };
  'fmeca-roles-differ': Components;
  'fmeca-roles-missing': Components;
  'fmeca-not-in-log': Components;
  'fmeca-rate-scaled': { header: string; per: number };
}

export interface ReplacementNotices {
  'replace-penalties-missing': { goal: 'cost' | 'availability' };
  'replace-subject-missing': NoData;
  'replace-law-and-records': { name: string };
  'spares-fleet-knows': { name: string };
  'spares-ages-count': { count: number; units: number };
  'spares-period-long': { most: number };
  'spares-demand-huge': NoData;

  'replace-saving-small': { saving: number };
  'spares-planned-work': Components;

  'replace-no-wear-out': NoData;
  'replace-never-pays': NoData;
  'replace-failure-no-worse': { goal: 'cost' | 'availability' };
  'replace-few-failures': { failures: number };
  'replace-costs-unknown': { goal: 'cost' | 'availability' };
}

export type MaintenanceNotices = ScheduleNotices & FmecaNotices & ReplacementNotices;
