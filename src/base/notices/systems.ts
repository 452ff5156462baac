import type { Range } from '../checks.ts';
import type { NoData } from './no-data.ts';

type Named = { name: string };
type Names = { names: readonly string[] };

/** What should have stood at a place in a model. */
export type ModelShape =
  'model' | 'names' | 'block' | 'structure' | 'list' | 'network' | 'link' | 'name' | 'pairs' | 'lives';

/** Mistakes in a block diagram. */
export interface ModelNotices {
  'model-syntax': { detail: string };
  'model-version': { known: number };
  'model-shape': { expected: ModelShape };
  'model-number': { value: string; range: Range };
  'model-comma-in-number': NoData;
  'model-word-unknown': { name: string; nearest: string | null; choices: readonly string[] };
  'model-key-missing': { key: string };
  'model-keys-conflict': { key: string; beside: string };
  'model-life-missing': NoData;
  'model-name-unknown': { name: string; nearest: string | null };
  'model-name-twice': Named;
  'model-cycle': Names;
  'model-at-least': { needed: number; count: number };
  'model-too-large': { what: 'bytes' | 'blocks' | 'members' | 'links' | 'depth' | 'spares' | 'nodes'; limit: number };
  'model-units-differ': { unit: string; expected: string };
  'model-name-repeated': { name: string; kind: string };
  'model-blocks-unused': Names;
  'model-blocks-idle': Names;
  'network-loop': Named;
  'network-dead-end': { name: string; links: number; nearest: string | null };
  'network-apart': { name: string; from: string };
  'standby-shared': Named;
}

/** What a system's figures rest on, and why one is missing. */
export interface SystemFigureNotices {
  'standby-unsolved': Named;
  'block-fit-failed': Named;
  'blocks-dead-at-start': Names;
  'blocks-few-failures': Names;
  'mean-with-fixed-blocks': Names;
  'system-mean-unbounded': NoData;
  'system-timeless': NoData;
  'system-rate-undefined': { cause: 'infinite' | 'no-survivors' };
  'system-starts-below': { gamma: number; start: number };
  'system-stays-above': { gamma: number };
  'system-never-down': NoData;
  'availability-of-standby': Named;
  'availability-needs-mean': Names;
  'availability-needs-mttr': Names;
  'repair-needs-time-unit': { unit: string };
  'cut-sets-too-many': NoData;
  'assumes-independence': NoData;
  'assumes-no-repair': NoData;
  'assumes-cold-standby': NoData;
  'assumes-fixed-blocks': NoData;
  'assumes-own-repair': NoData;
  'assumes-fitted-laws': NoData;
  'assumes-exact-laws': NoData;
}

export interface AllocationNotices {
  'allocation-requirement-missing': NoData;
  'allocation-units-missing': NoData;
  'allocation-unit-twice': Named;
  'allocation-value-invalid': { name: string; key: string; value: string; range: Range };
  'allocation-values-differ': { name: string; key: string };
  'allocation-rate-twice': Named;
  'allocation-part-rate-missing': NoData;
  'allocation-rate-scale': { header: string };
  'allocation-units-differ': { unit: string; expected: string };
  'allocation-basis-missing': Names & { key: 'weight' | 'failures' | 'rate' };
  'allocation-basis-zero': { key: 'weight' | 'failures' | 'rate' };
  'allocation-shares-exceed': { total: number };
  'allocation-mtbf-missing': Names;
  'allocation-share-zero': Names;
  'allocation-share-left': { left: number };
  'allocation-rates-partial': Names;
  'allocation-repairs-in-hours': { unit: string };
  'allocation-repairs-partial': Names;
  'allocation-history-outside': Names & { failures: number };
  'allocation-history-empty': NoData;
  'allocation-history-unnamed': { failures: number };
}

export type SystemsNotices = ModelNotices & SystemFigureNotices & AllocationNotices;
