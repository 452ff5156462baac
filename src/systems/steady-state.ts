import type { Notice } from '../base/notice.ts';
import { birnbaumImportance, chanceOfFailure, chanceOfWorking } from './bdd/probability.ts';
import type { Laws } from './block-laws.ts';
import type { Circuit } from './circuit.ts';
import { type Block, type Diagram, labelOf } from './model/diagram.ts';
import { whySimulated } from './simulation/simulated-keys.ts';

/** Units that a repair cannot be measured in. */
const WORK_UNITS = ['km', 'miles', 'cycles', 'm3', 't', 'км', 'циклы', 'м3', 'м³', 'т'];

export function isWorkUnit(unit: string | null): unit is string {
  return unit !== null && WORK_UNITS.includes(unit.toLowerCase());
}

/** Why the model has no steady availability, if it has none. */
export function whyNoSteadyState(diagram: Diagram, { elements }: Circuit, laws: Laws): Notice | null {
  const { blocks, unit } = diagram;
  const simulated = whySimulated(diagram);
  if (simulated) return simulated;
  const standby = elements.find((element) => element.type === 'standby');
  if (standby) return { code: 'availability-of-standby', name: labelOf(standby) };
  const namesOf = (lacks: (block: Block) => boolean): string[] => blocks.filter(lacks).map(({ name }) => name);
  const meanless = namesOf((block) => !Number.isFinite(laws.get(block)?.mean()));
  if (meanless.length > 0) return { code: 'availability-needs-mean', names: meanless };
  const unrepaired = namesOf((block) => block.mttr === null);
  if (unrepaired.length > 0) return { code: 'availability-needs-mttr', names: unrepaired };
  return isWorkUnit(unit) ? { code: 'repair-needs-time-unit', unit } : null;
}

/**
 * Each block is up for the share Tᵢ/(Tᵢ + Tвᵢ), and these shares go into the structure. The system fails
 * ω = Σ Bᵢ/(Tᵢ + Tвᵢ) times in a unit of time, so its MTBF is K/ω and its mean time to restore (1 − K)/ω.
 */
export function steadyState({ bdd, elements }: Circuit, laws: Laws): { odds: number; mtbf: number; mttr: number } {
  const blocks = elements.filter((element) => element.type === 'block');
  const lives = blocks.map((block) => laws.get(block)?.mean() ?? Number.NaN);
  const repairs = blocks.map((block) => block.mttr ?? Number.NaN);
  const cycles = lives.map((life, index) => life + repairs[index]);
  const chances = {
    works: lives.map((life, index) => life / cycles[index]),
    fails: repairs.map((repair, index) => repair / cycles[index]),
  };
  const [up, down] = [chanceOfWorking(bdd, chances), chanceOfFailure(bdd, chances)];
  const flow = birnbaumImportance(bdd, chances).reduce((sum, weight, index) => sum + weight / cycles[index], 0);
  return { odds: down / up, mtbf: up / flow, mttr: down / flow };
}
