import type { LawsNotices } from '../distributions/notices.ts';
import type { LogNotices } from '../fleet/input/notices.ts';
import type { FleetNotices } from '../fleet/notices.ts';
import type { RecordNotices } from '../fleet/quality/notices.ts';
import type { ForecastNotices } from '../life/forecast/notices.ts';
import type { LifeNotices } from '../life/notices.ts';
import type { FmecaNotices } from '../maintenance/fmeca/notices.ts';
import type { ReplacementNotices } from '../maintenance/notices.ts';
import type { PlanNotices } from '../maintenance/plan/notices.ts';
import type { SupplyNotices } from '../maintenance/plan/supply-notices.ts';
import type { WorkshopNotices } from '../maintenance/plan/workshop-notices.ts';
import type { PolicyNotices } from '../maintenance/policy/notices.ts';
import type { ScheduleNotices } from '../maintenance/schedule/notices.ts';
import type { RepairableNotices } from '../repairable/notices.ts';
import type { AccessNotices } from '../server/access/notices.ts';
import type { AlertNotices } from '../server/alerts/notices.ts';
import type { ServiceNotices } from '../server/notices.ts';
import type { StoreNotices } from '../server/store/notices.ts';
import type { AllocationNotices } from '../systems/allocation/notices.ts';
import type { ModelNotices } from '../systems/model/notices.ts';
import type { SystemFigureNotices } from '../systems/notices.ts';
import type { OpenPsaNotices } from '../systems/open-psa/notices.ts';
import type { SimulationNotices } from '../systems/simulation/notices.ts';
import type { FileNotices } from '../tables/file-notices.ts';
import type { ReadingNotices } from '../tables/reading-notices.ts';
import type { RowNotices } from '../tables/row-notices.ts';
import type { DoubtNotices } from '../tasks/asking/notices.ts';
import type { TextNotices } from '../text/notices.ts';
import type { AcceptanceNotices } from '../trials/acceptance-notices.ts';
import type { EstimationNotices } from '../trials/estimation-notices.ts';
import type { WearNotices } from '../wear/notices.ts';
import type { WorkbenchNotices } from '../web/notices.ts';
import type { GeneralNotices } from './general-notices.ts';

/** Every code, with the data that it carries. Each field declares and words its own, in a file named `notices.ts`. */
export type Notices = GeneralNotices &
  LawsNotices &
  LifeNotices &
  ForecastNotices &
  RepairableNotices &
  AcceptanceNotices &
  EstimationNotices &
  WearNotices &
  ModelNotices &
  SystemFigureNotices &
  OpenPsaNotices &
  SimulationNotices &
  AllocationNotices &
  ScheduleNotices &
  FmecaNotices &
  ReplacementNotices &
  PolicyNotices &
  PlanNotices &
  SupplyNotices &
  WorkshopNotices &
  FleetNotices &
  LogNotices &
  RecordNotices &
  FileNotices &
  RowNotices &
  ReadingNotices &
  DoubtNotices &
  TextNotices &
  ServiceNotices &
  AccessNotices &
  StoreNotices &
  AlertNotices &
  WorkbenchNotices;

/** Where in the input a problem lies. Rows are counted as a spreadsheet counts them. */
export interface Place {
  readonly file?: string;
  readonly sheet?: string;
  readonly row?: number;
  /** Line of a text that is not a table, such as a system model. */
  readonly line?: number;
  /** The keys that lead to a value of a model: `system.series[1]`. */
  readonly path?: string;
  /** The column's header as written. */
  readonly column?: string;
  /** The cell as written. */
  readonly value?: string;
}

/**
 * Part of every notice, so that `Notice` and `Problem` have the same members. TypeScript cannot join unions of over 1,000
 * members in all, and a program must be able to put both in one list.
 */
export interface Placed {
  readonly place?: Place;
}

/** A warning, the reason for a missing figure, or the cause of a refusal: a stable code and its data, no words. */
export type Notice = { [Code in keyof Notices]: Readonly<{ code: Code } & Notices[Code]> & Placed }[keyof Notices];
