// Prints the table of docs/validation.md on untidy fleets: false findings, coverage, service and regret. Seeded; it takes
// about five minutes. Run with: npx tsx scripts/fleet-advice.ts [FLEETS] [SCENARIO] [--plain]
import type { Estimate } from '../src/base/estimate.ts';
import { sum } from '../src/base/sum.ts';
import { CORRECTIONS } from '../src/fleet/components/model-options.ts';
import type { ModelResult } from '../src/fleet/components/model-result.ts';
import { type Random, seededRandom } from '../src/numerics/random.ts';
import { runTask } from '../src/tasks/run-task.ts';
import { operate, type Place, recordsOf, SCENARIOS, type Scenario, simulate } from './untidy/simulate.ts';

const [fleets = '200', only = ''] = process.argv.slice(2).filter((argument) => argument !== '--plain');
/** The textbook's model, for comparison. */
const MODEL = process.argv.includes('--plain') ? { repair: 'renewal', without: CORRECTIONS } : {};
const COSTS = { plannedCost: 1, failureCost: 5 };
const STOCK_HOURS = 3000;
const FUTURES = 40;
const STEPS = 100;

const holds = ({ lower, upper }: Estimate, truth: number): boolean =>
  (lower ?? 0) <= truth && truth <= (upper ?? Infinity);

/** The long-run cost an hour of replacing at `age`, where repairs renew or are minimal. */
function costRate({ shape, kept }: Scenario, scale: number, age: number): number {
  const { plannedCost, failureCost } = COSTS;
  const end = Math.min(age, scale * 20 ** (1 / shape));
  if (kept) return (plannedCost + failureCost * (end / scale) ** shape) / end;
  const surviving = (time: number): number => Math.exp(-((time / scale) ** shape));
  const cycle =
    (end / STEPS) * sum(Array.from({ length: STEPS }, (_, step) => surviving(((step + 0.5) * end) / STEPS)));
  return (failureCost - (failureCost - plannedCost) * surviving(end)) / cycle;
}

/** The cost of the ages given over that of the best age for each model, less 1. */
function regretOf(scenario: Scenario, places: readonly Place[], ageOf: (model: string) => number): number {
  let [followed, least] = [0, 0];
  for (const model of new Set(places.map((place) => place.model))) {
    const scales = places.filter((place) => place.model === model).map(({ scale }) => scale);
    const cost = (age: number): number =>
      scenario.spread
        ? sum(scales.map((scale) => costRate(scenario, scale, age)))
        : scales.length * costRate(scenario, scales[0], age);
    followed += cost(ageOf(model));
    least += Math.min(
      cost(ageOf(model)),
      ...Array.from({ length: 60 }, (_, step) => cost(scenario.scale * 0.1 * 1.1 ** step)),
    );
  }
  return followed / least - 1;
}

function judgeModel(scenario: Scenario, { life, model }: ModelResult): Record<string, boolean | undefined> {
  const { shape, kept, repeat, spread, secondModel } = scenario;
  const rising = model.pattern === 'wears-out' || model.pattern === 'ages';
  const falling = ['fails-early', 'improves', 'bursts'].includes(model.pattern);
  const scale = scenario.scale * (model.models[0] === 'Second' ? (secondModel ?? 1) : 1);
  const made = [
    (model.rework?.share ?? 0) > 0.01,
    model.machineVariation !== null,
    model.models.length > 0,
    model.repair !== 'renewal',
  ];
  const due = [repeat, spread, secondModel, kept].map(Boolean);
  return {
    Found: shape === 1 ? undefined : shape > 1 ? rising : falling,
    'False finding': (rising && shape <= 1) || (falling && shape >= 1),
    Corrected: due.includes(true) ? due.every((needed, index) => made[index] || !needed) : undefined,
    Needless: made.some((applied, index) => applied && !due[index]),
    Shape: holds(life.shape, shape),
    B10: holds(life.fits[0].gammaLife[0], scale * (-Math.log(0.9)) ** (1 / shape)),
  };
}

async function judge(scenario: Scenario, random: Random): Promise<Record<string, boolean | number | undefined>> {
  const places = simulate(scenario, random);
  const { sources, period } = recordsOf(scenario, places);
  const options = { ...period, ...MODEL };
  const [{ life, model, repairModels }] = (await runTask('analyze', { sources, options })).result.components;
  const { result: spares } = await runTask('spares', { sources, options: { ...options, time: STOCK_HOURS } });
  const { result: ages } = await runTask('replace', { sources, options: { ...options, ...COSTS } });
  if (!life || !model || !('components' in spares && 'components' in ages)) throw new Error('No component in a result');
  const stock = sum(spares.components.map((row) => row.stock.value ?? 0));
  const demand = (): number =>
    places
      .flatMap(({ scale, age }) => operate(scenario, scale, age, STOCK_HOURS, random).orders)
      .filter(({ kind }) => kind === 'failure').length;
  const ageOf = (name: string): number =>
    ages.components.find(({ models }) => models.length === 0 || models.includes(name))?.age.value ?? Infinity;
  return {
    Failures: sum(places.map(({ orders }) => orders.filter(({ kind }) => kind === 'failure').length)) / 100,
    ...judgeModel(scenario, { life, model, repairModels }),
    Stock: sum(Array.from({ length: FUTURES }, () => Number(demand() <= stock))) / FUTURES,
    Regret: (scenario.kept ?? 0) % 1 === 0 ? regretOf(scenario, places, ageOf) : undefined,
  };
}

let headed = false;
for (const [seed, scenario] of SCENARIOS.entries()) {
  if (!new RegExp(only).test(scenario.name)) continue;
  const random = seededRandom(seed + 1);
  const outcomes = [];
  for (let fleet = 0; fleet < Number(fleets); fleet++) outcomes.push(await judge(scenario, random));
  const columns = Object.keys(outcomes[0]);
  if (!headed) console.log(`| Fleet | ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length + 1)}`);
  headed = true;
  const cells = [];
  for (const column of columns) {
    const percent = (100 * sum(outcomes.map((outcome) => Number(outcome[column])))) / outcomes.length;
    cells.push(Number.isNaN(percent) ? '' : percent.toFixed(column === 'Regret' ? 1 : 0));
  }
  console.log(`| ${scenario.name} | ${cells.join(' | ')} |`);
}
