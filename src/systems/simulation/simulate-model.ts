import { DEFAULT_CONFIDENCE } from '../../base/estimate.ts';
import { inlineSamples } from '../analyze-system.ts';
import { fitBlocks, lawsOf } from '../block-laws.ts';
import type { FaultTreeModel, SystemModel } from '../model/model.ts';
import { readModel } from '../model/read-model.ts';
import { Simulator } from './simulate.ts';
import type { SimulationOptions, SystemSimulation } from './simulation-result.ts';

/** Checks a model and makes all its runs at once. */
export function simulateModel(model: SystemModel | FaultTreeModel, options: SimulationOptions): SystemSimulation {
  const diagram = readModel(model);
  const laws = lawsOf(diagram.blocks, fitBlocks(inlineSamples(diagram.blocks), DEFAULT_CONFIDENCE));
  const simulator = new Simulator(diagram, laws, options);
  for (const steps = simulator.steps(); !steps.next().done; );
  const { simulation, warnings } = simulator.result();
  return { ...simulation, warnings: [...warnings, ...diagram.warnings] };
}
