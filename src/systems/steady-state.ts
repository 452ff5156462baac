import type { Notice } from '../base/notice.ts';
import type { Law } from '../distributions/law.ts';
import type { Chances } from './bdd/probability.ts';
import type { Laws } from './block-laws.ts';
import type { Circuit } from './circuit.ts';
import { Evaluation, settles, testsIn } from './expression/evaluation.ts';
import { type Expression, TIME, term } from './expression/expression.ts';
import { blockMean, formulaOf } from './lifetime/block-lifetime.ts';
import type { SystemLifetime } from './lifetime/system-lifetime.ts';
import { type Block, blocksOf, type Diagram, labelOf, partsOf } from './model/diagram.ts';
import { whySimulated } from './simulation/simulated-keys.ts';
import { affordable, commonPeriod, timeAverage } from './time-average.ts';

/** Units that a repair cannot be measured in. */
const WORK_UNITS = ['km', 'miles', 'cycles', 'm3', 't', 'км', 'циклы', 'м3', 'м³', 'т'];

export function isWorkUnit(unit: string | null): unit is string {
  return unit !== null && WORK_UNITS.includes(unit.toLowerCase());
}

/** Whether its probability of being down can fall again. */
export const comesBack = ({ life, test }: Block): boolean => life.source === 'formula' || test !== undefined;

/**
 * Beside blocks that come back, Q(t) is the chance of being down, so a repair counts in it. These are the blocks with a
 * repair time but no tests. `repaired` has the probability of those with a constant rate, outside standby groups:
 * Q(t) = λ/(λ + μ)·(1 − exp(−(λ + μ)t)), with μ = 1/MTTR. The others can only be counted as `unrepaired`.
 */
export function untestedRepairs(
  { blocks, system }: Diagram,
  lawOf: (block: Block) => Law | undefined,
): { readonly repaired: ReadonlyMap<Block, Expression>; readonly unrepaired: readonly Block[] } {
  const repaired = new Map<Block, Expression>();
  const unrepaired: Block[] = [];
  if (!blocks.some(comesBack)) return { repaired, unrepaired };
  const waiting = new Set(partsOf(system).flatMap((part) => (part.type === 'standby' ? blocksOf(part) : [])));
  for (const block of blocks) {
    const { mttr, share = 1 } = block;
    const law = lawOf(block);
    if (mttr === null || !law || comesBack(block)) continue;
    if (law.distribution !== 'exponential' || waiting.has(block)) unrepaired.push(block);
    else repaired.set(block, term('GLM', 0, mttr ? share * law.parameters.rate : 0, 1 / (mttr || 1), TIME));
  }
  return { repaired, unrepaired };
}

/** Why the model has no steady availability, if it has none. */
export function whyNoSteadyState(diagram: Diagram, { elements }: Circuit, laws: Laws): Notice | null {
  const { unit } = diagram;
  const simulated = whySimulated(diagram);
  if (simulated) return simulated;
  const standby = elements.find((element) => element.type === 'standby');
  if (standby) return { code: 'availability-of-standby', name: labelOf(standby) };
  const unsettled = diagram.blocks.filter(({ life }) => life.source === 'formula' && !settles(life.formula));
  if (unsettled.length > 0) return { code: 'availability-unsettled', names: unsettled.map(({ name }) => name) };
  // Beside blocks that are tested, a fixed probability is one of failing on demand, which holds in the long run too.
  const blocks = diagram.blocks.some(comesBack)
    ? diagram.blocks.filter((block) => !comesBack(block) && block.life.source !== 'fixed')
    : diagram.blocks;
  const namesOf = (lacks: (block: Block) => boolean): string[] => blocks.filter(lacks).map(({ name }) => name);
  const meanless = namesOf((block) => !Number.isFinite(laws.get(block)?.mean()));
  if (meanless.length > 0) return { code: 'availability-needs-mean', names: meanless };
  const unrepaired = namesOf((block) => block.mttr === null);
  if (unrepaired.length > 0) return { code: 'availability-needs-mttr', names: unrepaired };
  return isWorkUnit(unit) ? { code: 'repair-needs-time-unit', unit } : null;
}

/** Each block is up for the share Tᵢ/(Tᵢ + rᵢ) of its cycle, from its mean life and its mean repair time. */
export function steadyShares({ elements }: Circuit, laws: Laws): Chances & { readonly cycles: readonly number[] } {
  const blocks = elements.filter((element) => element.type === 'block');
  const times = blocks.map((block) =>
    block.life.source === 'fixed'
      ? [block.life.reliability, block.life.unreliability]
      : [blockMean(block, laws.get(block)), block.mttr ?? Number.NaN],
  );
  return {
    cycles: times.map(([up, down]) => up + down),
    works: times.map(([up, down]) => up / (up + down)),
    fails: times.map(([up, down]) => down / (up + down)),
  };
}

/** The system fails ω = Σ Bᵢ/(Tᵢ + rᵢ) times in a unit of time, so its MTBF is K/ω and its mean time to restore (1 − K)/ω. */
export function steadyState(
  { circuit, exact }: SystemLifetime,
  laws: Laws,
): { odds: number; mtbf: number; mttr: number } {
  const shares = steadyShares(circuit, laws);
  const { works: up, fails: down } = exact.of(shares);
  const flow = exact.birnbaum(shares).reduce((sum, weight, index) => sum + weight / shares.cycles[index], 0);
  return { odds: down / up, mtbf: up / flow, mttr: down / flow };
}

/**
 * The long-run unavailability with tested blocks: the average of the system over one round of all the tests. Blocks that
 * are tested together are down together, so the structure of their averages would be too low.
 */
export function testedSteadyState({ circuit, exact }: SystemLifetime, laws: Laws): number {
  const shares = steadyShares(circuit, laws);
  const [works, fails] = [Array.from(shares.works), Array.from(shares.fails)];
  const varying = circuit.elements.flatMap((block, index) => {
    const formula = block.type === 'block' && formulaOf(block, laws.get(block));
    return formula ? { index, formula, name: labelOf(block) } : [];
  });
  const downAt = (time: number): number => {
    const evaluation = new Evaluation(time, { longRun: true });
    for (const { index, formula, name } of varying) {
      fails[index] = evaluation.chance(formula, name);
      works[index] = 1 - fails[index];
    }
    return exact.of({ works, fails }).fails;
  };
  const tests = testsIn(varying.map(({ formula }) => formula));
  const from = Math.max(0, ...tests.map(({ first }) => first));
  return timeAverage(downAt, tests, { from, span: commonPeriod(tests), evaluations: affordable(circuit) });
}
