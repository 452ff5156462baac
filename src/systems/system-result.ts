import type { Estimate } from '../base/estimate.ts';
import type { Notice } from '../base/notice.ts';
import type { Unit } from '../base/unit.ts';
import type { Distribution } from '../distributions/law.ts';

/** Which figures of a system to give. */
export interface SystemOptions {
  /** Times at which to give reliability and importance. By default, about when a tenth of the systems have failed. */
  readonly at?: readonly number[];
  /** Percents that survive, for γ-percent lives; `[90]` by default. */
  readonly gamma?: readonly number[];
  /** Level of the two-sided bounds that fitted blocks give; 0.9 by default. */
  readonly confidence?: number;
  /** How many of the smallest cut sets to list; 20 by default. */
  readonly cutSets?: number;
  /** Megabytes for the decision diagram; 1024 by default. Past them, only bounds of the probability are given. */
  readonly memory?: number;
}

export interface BlockSummary {
  readonly name: string;
  readonly source: 'stated' | 'fixed' | 'fitted';
  /** `null` for a fixed block, and for an Open-PSA event with a formula. */
  readonly distribution: Distribution | null;
  /** Those of the distribution; for a fixed block, `reliability` and `unreliability`. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly mean: number | null;
  readonly mttr: number | null;
  /** The time between its proof tests, if it has them. */
  readonly testInterval?: number;
  /** The sample behind a fitted distribution. */
  readonly sample: { readonly units: number; readonly failures: number } | null;
}

/** One block, or one standby group, at one time. */
export interface Importance {
  readonly block: string;
  readonly reliability: number;
  readonly unreliability: number;
  /** P(system works | block works) − P(system works | block has failed). */
  readonly birnbaum: number;
  /** The share of the system's unreliability that would go if the block never failed. `null` where there is none. */
  readonly criticality: number | null;
  /** 1 − Q(block works)/Q, as risk assessment defines it. That is the criticality. */
  readonly fussellVesely: number | null;
  /** Q(block has failed)/Q. */
  readonly riskAchievement: number | null;
  /** Q/Q(block works); `null` where the system cannot fail without the block. */
  readonly riskReduction: number | null;
}

export interface SystemPoint {
  /** `null` when every block has a fixed reliability and no time was asked for. */
  readonly time: number | null;
  readonly reliability: Estimate;
  readonly unreliability: Estimate;
  readonly failureRate: Estimate;
  /** With tested blocks or formulas: the average of `unreliability` from the start to `time`. */
  readonly meanUnavailability?: Estimate;
  /** With deviates: the mean of `unreliability` over the trials that give its bounds. */
  readonly uncertainty?: { readonly trials: number; readonly mean: number };
  /** Highest criticality first. */
  readonly importance: readonly Importance[];
}

/** The block whose improvement helps most, or several that tie. */
export interface Weakest {
  readonly blocks: readonly string[];
  readonly criticality: number;
  /** The system's unreliability if one of these blocks never failed. */
  readonly unreliabilityLeft: number;
}

export interface CutSetSummary {
  /** All minimal cut sets; rounded above 2⁵³. */
  readonly count: number | null;
  readonly reason?: Notice;
  /** Blocks whose failure alone stops the system. */
  readonly singles: readonly string[];
  /** Smallest first, then likeliest first. */
  readonly smallest: readonly { readonly blocks: readonly string[]; readonly probability: number }[];
  /** Likeliest first, whatever their size. */
  readonly likeliest: CutSetSummary['smallest'];
}

/** A system's reliability, life and availability, with its weak points. */
export interface SystemAnalysis {
  readonly name: string | null;
  /** In a `tree`, blocks are basic events, and the unreliability is the probability of the top event. */
  readonly form: 'diagram' | 'tree';
  readonly unit: Unit;
  readonly confidence: number;
  /** `null` when no block is fitted. A probability that has bounds all the same names their `method`. */
  readonly bounds: 'fisher' | null;
  readonly points: readonly SystemPoint[];
  readonly mean: Estimate;
  readonly gammaLife: readonly (Estimate & { readonly gamma: number })[];
  /** These four hold in the long run, with every block repaired as soon as it fails. */
  readonly availability: Estimate;
  readonly unavailability: Estimate;
  readonly mtbf: Estimate;
  readonly mttr: Estimate;
  /** The latest time of `points`, at which the weakest block is chosen and the cut sets are weighed. */
  readonly judgedAt: number | null;
  readonly weakest: Weakest | null;
  readonly cutSets: CutSetSummary;
  readonly blocks: readonly BlockSummary[];
  readonly assumptions: readonly Notice[];
  readonly warnings: readonly Notice[];
}
