import type { FleetNotices } from './notices/fleet.ts';
import type { GeneralNotices } from './notices/general.ts';
import type { LawsNotices } from './notices/laws.ts';
import type { LifeNotices } from './notices/life.ts';
import type { MaintenanceNotices } from './notices/maintenance.ts';
import type { PlanNotices } from './notices/plan.ts';
import type { RepairableNotices } from './notices/repairable.ts';
import type { ServiceNotices } from './notices/service.ts';
import type { SystemsNotices } from './notices/systems.ts';
import type { TablesNotices } from './notices/tables.ts';
import type { TrialsNotices } from './notices/trials.ts';
import type { WearNotices } from './notices/wear.ts';
import type { WorkbenchNotices } from './notices/workbench.ts';

/** Every code, with the data that it carries. Each topic lists its own in `notices/`. */
export type Notices = GeneralNotices &
  TablesNotices &
  LawsNotices &
  LifeNotices &
  RepairableNotices &
  TrialsNotices &
  WearNotices &
  SystemsNotices &
  MaintenanceNotices &
  FleetNotices &
  PlanNotices &
  ServiceNotices &
  WorkbenchNotices;

/** A warning, the reason for a missing figure, or the cause of a refusal: a stable code and its data, no words. */
export type Notice = { [Code in keyof Notices]: Readonly<{ code: Code } & Notices[Code]> }[keyof Notices];
