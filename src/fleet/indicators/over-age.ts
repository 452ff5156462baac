import { type FlowAtAge, flowByAge } from '../../repairable/failure-flow.ts';
import type { History } from '../../repairable/history.ts';
import { type CumulativePoint, meanCumulative } from '../../repairable/mean-cumulative.ts';
import { type LifeFromFlow, lifeFromFlow } from '../../repairable/renewal-inverse.ts';
import type { Observation } from '../observation/observation.ts';
import { historiesOf } from './histories.ts';

/** How failures, cost and labour build up with operating time. */
export interface OverAge {
  readonly flow: readonly FlowAtAge[];
  /** Mean cumulative functions of one machine: failures, cost and labour. */
  readonly mcf: readonly CumulativePoint[];
  readonly costMcf: readonly CumulativePoint[];
  readonly labourMcf: readonly CumulativePoint[];
  /** The life distribution that the failure intensity implies, where the log is of one part observed from new. */
  readonly renewal: LifeFromFlow | null;
}

export function overAge(
  observation: Observation,
  histories: readonly History[],
  {
    confidence,
    dispersion,
    edges,
    renews,
  }: { confidence: number; dispersion: number; edges: readonly number[]; renews: boolean },
): OverAge {
  const cumulative = (amounts?: Float64Array): CumulativePoint[] =>
    amounts ? meanCumulative(historiesOf(observation, amounts), confidence) : [];
  const flow = histories.length > 0 ? flowByAge(histories, edges, confidence, dispersion) : [];
  const mcf = meanCumulative(histories, confidence);
  const renewal = renews && mcf.length > 0 ? lifeFromFlow(flow) : null;
  return {
    flow,
    mcf,
    costMcf: cumulative(observation.log.cost),
    labourMcf: cumulative(observation.log.labour),
    renewal,
  };
}

/** Whether the failures are those of one part that nothing else renews, as the renewal equation takes them to be. */
export function isOnePart({ log, machines, failures }: Observation, components: number): boolean {
  const breaksModel = (event: number): boolean =>
    failures[event] > 1 || log.kind[event] === 'replacement' || log.kind[event] === 'overhaul';
  const unnamedOrOne = components === 1 || (components === 0 && log.basis === 'ages');
  return unnamedOrOne && machines.every(({ isNew, history }) => isNew && !history.some(breaksModel));
}
