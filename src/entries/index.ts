export type { Estimate } from '../base/estimate.ts';
export { InputError } from '../base/input-error.ts';
export type { Notice } from '../base/notice.ts';

import { evaluateLaw as evaluateStatedLaw } from '../distributions/evaluate-law.ts';
import { lawOf as checkedLaw } from '../distributions/families.ts';
import { compareLawsOn, describeLifeData, fitLives } from '../life/library.ts';
import { withMessages } from './with-messages.ts';

export type { LawFigures } from '../distributions/evaluate-law.ts';
export type { StatedLaw } from '../distributions/families.ts';
export type { Distribution, Law } from '../distributions/law.ts';

/** A stated life law as functions of time: `lawOf({ distribution: 'weibull', shape: 2, scale: 900 }).reliability(500)`. */
export const lawOf = withMessages(checkedLaw);

/** P, Q, f, λ, mean, sd and γ-percent lives of a stated law, and with `age` what remains for a unit of that age. */
export const evaluateLaw = withMessages(evaluateStatedLaw);

import { planAssets } from '../maintenance/plan/plan-assets.ts';
import { predictWear } from '../wear/predict-wear.ts';

export type { AssetRow } from '../maintenance/plan/asset-row.ts';
export type { PlanOptions } from '../maintenance/plan/plan-assets.ts';
export type { PlanResult } from '../maintenance/plan/result.ts';
export type { WearOptions, WearResult } from '../wear/predict-wear.ts';
export type { WearReading } from '../wear/readings.ts';

/** When each measured parameter reaches its limit and what remains, with bounds; with `horizon`, a short test's verdict. */
export const wear = withMessages(predictWear);

/** Each asset's jobs by day, levelled within the crew's labour, and the parts to order. */
export const plan = withMessages(planAssets);
export type { Description } from '../life/describe-group.ts';
export type { GroupFit } from '../life/fit-group.ts';
export type { Fit } from '../life/fit-result.ts';
export type { LifeData } from '../life/sample.ts';

/** One law, Weibull by default, fitted to lives. Throws an `InputError` when they give neither an estimate nor a bound. */
export const fit = withMessages(fitLives);

/** Several laws fitted to the same lives and ranked by AICc, with the period of the failure-rate curve. */
export const compareLaws = withMessages(compareLawsOn);

/** What lives show without a law: summary, life table, and the Kaplan–Meier or Turnbull curve. */
export const describeLives = withMessages(describeLifeData);

import { analyzeRows } from '../fleet/library.ts';

export type { FleetAnalysis } from '../fleet/analysis.ts';
export type { EventRow, FleetRows, MachineRow } from '../fleet/fleet-rows.ts';
export type { AnalyzeOptions } from '../fleet/library.ts';

/** A fleet's indicators, component lives, trend and bad actors from the rows of its log. */
export const analyze = withMessages(analyzeRows);

import { allocateRequirement } from '../systems/allocation/allocate.ts';
import { analyzeSystem as analyzeModel } from '../systems/analyze-system.ts';

export type { Allocation, AllocationOptions, AllocationUnit } from '../systems/allocation/allocation-result.ts';
export type { SystemModel } from '../systems/model/model.ts';
export type { SystemOptions, SystemResult } from '../systems/system-result.ts';

/** The exact reliability, life, availability, importance and cut sets of a block diagram. */
export const analyzeSystem = withMessages(analyzeModel);

/** Shares a required reliability or availability among units in series, and checks each against its budget. */
export const allocate = withMessages(allocateRequirement);

import { binomialTest } from '../trials/binomial.ts';
import { durationTest } from '../trials/duration.ts';
import { estimateFromTest } from '../trials/estimate.ts';
import { repairTest } from '../trials/repair.ts';
import { sequentialTest } from '../trials/sequential.ts';
import { sizeOfTest } from '../trials/size.ts';

export type { BinomialTest } from '../trials/binomial.ts';
export type { DurationTest } from '../trials/duration.ts';
export type { TestEstimate } from '../trials/estimate.ts';
export type { RepairTest } from '../trials/repair.ts';
export type { SequentialTest } from '../trials/sequential.ts';
export type { TestSize } from '../trials/size.ts';

/** Units to measure a mean life within an `error`, or, given a `reliability`, to show it without a failure. */
export const testSize = withMessages(sizeOfTest);

/** Rate, mean life, P(t) and γ-percent life from a test run to a plan such as `[N,U,T]`, with bounds. */
export const testEstimate = withMessages(estimateFromTest);

/** The least pass-fail plan for two reliabilities, its true risks, and the verdict on any results. */
export const testBinomial = withMessages(binomialTest);

/** The shortest test of fixed duration for two MTBFs, its true risks, and the verdict on any results. */
export const testDuration = withMessages(durationTest);

/** A sequential test for two MTBFs, designed or given, its exact risks and expected time, and the verdict so far. */
export const testSequential = withMessages(sequentialTest);

/** The least test for two mean repair times, its true risks, and the verdict on any results. */
export const testRepair = withMessages(repairTest);

import { type FmecaOptions, rankFailureModes } from '../maintenance/fmeca/fmeca.ts';
import type { Fmeca } from '../maintenance/fmeca/result.ts';
import type { FailureModeRow } from '../maintenance/fmeca/worksheet.ts';
import { replacementAge as bestReplacementAge } from '../maintenance/replacement-age.ts';
import type { ScheduleAsset } from '../maintenance/schedule/assets.ts';
import type { Schedule } from '../maintenance/schedule/result.ts';
import { type ScheduleOptions, scheduleRenewals } from '../maintenance/schedule/schedule.ts';
import { sparesStock } from '../maintenance/spares/spares.ts';

export type { Replacement, ReplaceOptions } from '../maintenance/replacement-age.ts';
export type { Spares, SparesOptions } from '../maintenance/spares/spares.ts';
export type { FailureModeRow, Fmeca, FmecaOptions, Schedule, ScheduleAsset, ScheduleOptions };

/** A worksheet's modes by RPN and criticality, its criticality matrix, and the logistic structure. */
export const fmeca = withMessages(
  (rows: readonly FailureModeRow[], options?: FmecaOptions): Fmeca => rankFailureModes(rows, options),
);

/** The age with the least cost or the best availability under a stated law; `null` means run to failure. */
export const replacementAge = withMessages(bestReplacementAge);

/** The least stock that covers a period's failures at a service level, under a stated law. */
export const spares = withMessages(sparesStock);

/** Every renewal placed at a regular service within its labour, giving away the least life. It solves in the calling thread. */
export const schedule = withMessages(
  (assets: readonly ScheduleAsset[], options: ScheduleOptions): Promise<Schedule> => scheduleRenewals(assets, options),
);
