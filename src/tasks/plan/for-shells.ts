// All that the workbench and the service may know of the plan's field: its result, its job ids and its ranges.
export { EVERY_JOB, idsFromOf, splitId } from '../../maintenance/plan/job-ids.ts';
export { DAYS_RANGE } from '../../maintenance/plan/make-plan.ts';
export { WHOLE_DAYS } from '../../maintenance/plan/place-jobs.ts';
export type { Plan, PlanDay, PlannedJob } from '../../maintenance/plan/result.ts';
export type { IssuedProgress, PartOrder, PlannedAgainstActual } from '../../maintenance/plan/supply-result.ts';
