import type { Law } from '../../../distributions/law.ts';
import type { Block, Diagram } from '../../../systems/model/diagram.ts';
import { Simulator } from '../../../systems/simulation/simulate.ts';
import type { Simulation } from '../../../systems/simulation/simulation-result.ts';
import type { Outcome, TaskResult } from '../../task.ts';
import { simulationDocument } from './document.ts';
import type { SimulationContext } from './options.ts';

/** A drafted model is run for a year unless another time is given. */
const YEAR = 8760;

export interface Simulated {
  readonly simulation?: Simulation;
  /** The model that was drafted from a log, as YAML. */
  readonly draft?: string;
}

/** The exact outcome, with a simulation if one is asked for. The report then leads with the simulation. */
export async function withSimulation<Result extends TaskResult>(
  { options, progress, stopRequested, mostEvents }: SimulationContext,
  exact: Outcome<Result>,
  { diagram, laws }: { readonly diagram: Diagram; readonly laws: ReadonlyMap<Block, Law> },
  draft?: string,
): Promise<Outcome<Result & Simulated>> {
  if (!options.simulate && !options.fleet) return exact;
  const simulator = new Simulator(diagram, laws, { ...options, time: options.time ?? YEAR }, mostEvents);
  for (const share of simulator.steps()) {
    progress?.('simulating', share);
    if (stopRequested && (await stopRequested())) break;
  }
  progress?.('computing', null);
  const { simulation, warnings } = simulator.result();
  const others = exact.result.warnings.filter(({ code }) => code !== 'keys-need-simulation');
  return {
    ...exact,
    result: { ...exact.result, simulation, ...(draft && { draft }), warnings: [...warnings, ...others] },
    document: (view) =>
      simulationDocument({ simulation, diagram, draft, confidence: options.confidence }, exact.document(view), view),
  };
}
