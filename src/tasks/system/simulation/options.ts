import { COUNT, POSITIVE } from '../../../base/checks.ts';
import { InputError } from '../../../base/input-error.ts';
import { CREWS } from '../../../systems/model/read-operation.ts';
import { RUNS, SEED } from '../../../systems/simulation/simulate.ts';
import type { CONFIDENCE } from '../../common/reading/options.ts';
import type { Options } from '../../option.ts';
import type { TaskContext } from '../../task.ts';

const SIMULATED = { when: { option: 'simulate', is: ['true'] } } as const;
const DRAFTED = { when: { option: 'fleet', is: ['true'] }, advanced: true } as const;

export const SIMULATION_OPTIONS = {
  simulate: { type: 'flag' },
  time: { type: 'number', range: POSITIVE, unit: 'time', ...SIMULATED },
  runs: { type: 'number', ...RUNS, ...SIMULATED },
  seed: { type: 'number', ...SEED, advanced: true },
  fleet: { type: 'flag', advanced: true },
  needed: { type: 'number', range: COUNT, ...DRAFTED },
  crews: { type: 'number', range: CREWS, ...DRAFTED },
  from: { type: 'date', ...DRAFTED },
  to: { type: 'date', ...DRAFTED },
} as const satisfies Options;

export type SimulationContext = TaskContext<typeof SIMULATION_OPTIONS & { confidence: typeof CONFIDENCE }>;

/** An option that would have no effect is refused. A drafted model is always simulated. */
export function refuseIdleOptions({ options, isGiven }: SimulationContext): void {
  if (options.fleet) return;
  for (const [name, option] of Object.entries(SIMULATION_OPTIONS)) {
    if ('when' in option && isGiven(name) && !options[option.when.option])
      throw new InputError({ code: 'option-needs', name, needs: option.when.option });
  }
  if (options.simulate && options.time === undefined)
    throw new InputError({ code: 'option-needs', name: 'simulate', needs: 'time' });
}
