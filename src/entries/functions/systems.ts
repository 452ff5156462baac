import { isMapping } from '../../base/declaration.ts';
import { allocateRequirement } from '../../systems/allocation/allocate.ts';
import type { Allocation, AllocationOptions, AllocationUnit } from '../../systems/allocation/allocation-result.ts';
import { analyzeSystem as analyzeModel } from '../../systems/analyze-system.ts';
import type { FaultTreeModel, ModelBlock, SystemModel } from '../../systems/model/model.ts';
import { simulateModel } from '../../systems/simulation/simulate-model.ts';
import type { SimulationOptions, SystemSimulation } from '../../systems/simulation/simulation-result.ts';
import type { SystemAnalysis, SystemOptions } from '../../systems/system-result.ts';
import { checked, checkedRows } from '../arguments.ts';
import { type AnyLaw, isLawOrFit, statedOf } from '../checked-law.ts';
import { worded } from '../worded.ts';

export type {
  Allocation,
  AllocationOptions,
  AllocationUnit,
  FaultTreeModel,
  SimulationOptions,
  SystemAnalysis,
  SystemModel,
  SystemOptions,
  SystemSimulation,
};

const SYSTEM = { at: 'list', gamma: 'list', confidence: 'number', cutSets: 'number', memory: 'number' } as const;
const SIMULATION = { time: 'number', runs: 'number', seed: 'number', confidence: 'number' } as const;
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

/** A model whose blocks may also be fits, or what `lawOf` returns. */
interface FittedModel extends Omit<SystemModel, 'blocks'> {
  readonly blocks: Readonly<Record<string, ModelBlock | (AnyLaw & Pick<ModelBlock, 'mttr' | 'description'>)>>;
}

/** The model as a file would state it. What stands beside a fit stays, and is checked as any block's fields are. */
function withStatedBlocks(model: FittedModel): SystemModel {
  if (!isMapping(model?.blocks)) return model as SystemModel;
  const blocks = Object.entries(model.blocks).map(([name, block]) => [
    name,
    isLawOrFit(block) ? statedOf(block) : block,
  ]);
  return { ...model, blocks: Object.fromEntries(blocks) };
}

/** The exact reliability, life, availability, importance and cut sets of a block diagram. */
export function analyzeSystem(model: SystemModel | FittedModel, options?: SystemOptions): SystemAnalysis {
  return worded(() => analyzeModel(withStatedBlocks(model), checked('options', options, SYSTEM)));
}

/** The exact probability of a fault tree's top event, with its cut sets and the importance of its events. */
export function analyzeFaultTree(model: FaultTreeModel, options?: SystemOptions): SystemAnalysis {
  return worded(() => analyzeModel(model, checked('options', options, SYSTEM)));
}

/** Availability, downtime and cost with shared crews and spares, by seeded simulation. */
export function simulateSystem(model: SystemModel | FaultTreeModel, options: SimulationOptions): SystemSimulation {
  return worded(() => simulateModel(model, checked('options', options, SIMULATION)));
}

/** Shares a required reliability or availability among units in series, and checks each against its budget. */
export function allocate(units: readonly AllocationUnit[], options: AllocationOptions): Allocation {
  return worded(() => allocateRequirement(checkedRows('units', units), checked('options', options, ALLOCATION)));
}
