import { isMapping } from '../../base/declaration.ts';
import { allocateRequirement } from '../../systems/allocation/allocate.ts';
import type { Allocation, AllocationOptions, AllocationUnit } from '../../systems/allocation/allocation-result.ts';
import { analyzeSystem as analyzeModel } from '../../systems/analyze-system.ts';
import type { SystemModel } from '../../systems/model/model.ts';
import type { SystemAnalysis, SystemOptions } from '../../systems/system-result.ts';
import { checked, checkedRows } from '../arguments.ts';
import { checkedLaw, isLawOrFit } from '../checked-law.ts';
import { worded } from '../worded.ts';

export type { Allocation, AllocationOptions, AllocationUnit, SystemAnalysis, SystemModel, SystemOptions };

const SYSTEM = { at: 'list', gamma: 'list', confidence: 'number', cutSets: 'number' } as const;
const ALLOCATION = {
  reliability: 'number',
  time: 'number',
  mtbf: 'number',
  availability: 'number',
  mttr: 'number',
  restoration: 'number',
  within: 'number',
  method: 'text',
} as const;

/** A block that is a fit, or what `lawOf` returns, as a model file would state it. */
function withStatedBlocks(model: SystemModel): SystemModel {
  if (!isMapping(model?.blocks) || !Object.values(model.blocks).some(isLawOrFit)) return model;
  const blocks = Object.entries(model.blocks).map(([name, block]) => [
    name,
    isLawOrFit(block) ? { ...checkedLaw(block), mttr: block.mttr } : block,
  ]);
  return { ...model, blocks: Object.fromEntries(blocks) };
}

/** The exact reliability, life, availability, importance and cut sets of a block diagram. */
export function analyzeSystem(model: SystemModel, options?: SystemOptions): SystemAnalysis {
  return worded(() => analyzeModel(withStatedBlocks(model), checked('options', options, SYSTEM)));
}

/** Shares a required reliability or availability among units in series, and checks each against its budget. */
export function allocate(units: readonly AllocationUnit[], options: AllocationOptions): Allocation {
  return worded(() => allocateRequirement(checkedRows('units', units), checked('options', options, ALLOCATION)));
}
