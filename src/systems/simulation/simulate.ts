import { checkNumber, POSITIVE, PROBABILITY, WHOLE } from '../../base/checks.ts';
import { DEFAULT_CONFIDENCE, type Estimate, estimate, noEstimate } from '../../base/estimate.ts';
import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import { sum } from '../../base/sum.ts';
import type { Law } from '../../distributions/law.ts';
import { seededRandom } from '../../numerics/random.ts';
import type { Block, Diagram } from '../model/diagram.ts';
import { breakdownOf } from './breakdown.ts';
import { costsOf, FigureMeans, figuresOf, gainOf, type RunFigures, resourcesOf, variantsOf } from './experiment.ts';
import { eventsInRun, type Plant, plantOf } from './plant.ts';
import { nextSeed, type Resources, Run } from './run.ts';
import { complement, RunMean, ratioOf } from './run-mean.ts';
import { hasCosts } from './simulated-keys.ts';
import type { Simulation, SimulationOptions } from './simulation-result.ts';
import { SystemState } from './system-state.ts';
import { Tally } from './tally.ts';

export const RUNS = { range: { min: 1, max: 1_000_000, integer: true }, default: 100 } as const;
export const SEED = { range: { ...WHOLE, max: 2 ** 32 - 1 }, default: 1 } as const;
/** Hours of work for one processor. */
const MOST_EVENTS = 1e11;
const EVENTS_A_STEP = 4096;
/** Steps in which time stands still, before the model is taken never to get any further. */
const STALLED_STEPS = 100;
/** With fewer in all runs together, the runs' figures are too skewed for the bounds. */
const ENOUGH_STOPS = 30;

function cautionsOf({ machines, pools }: Plant, total: Tally, runs: number, runsAsked: number): Notice[] {
  const blocks = machines.map(({ block }) => block);
  const isNegative = (time: number | Law | null | undefined): boolean =>
    typeof time === 'object' && time !== null && time.unreliability(0) > 0.01;
  const lists = [
    [
      'simulation-unrepaired',
      machines.filter(({ repair, onDemand }) => !repair && !onDemand).map(({ block }) => block),
    ],
    ['simulation-fitted', blocks.filter(({ life }) => life.source === 'fitted')],
    [
      'simulation-negative-times',
      [
        ...blocks.filter(({ upkeep }) => isNegative(upkeep?.repair) || isNegative(upkeep?.renewal?.duration)),
        ...pools.filter(({ leadTime }) => isNegative(leadTime)),
      ],
    ],
  ] as const;
  const stops = total.stops - total.plannedStops;
  return [
    ...(runs < runsAsked ? [{ code: 'simulation-stopped', runs, asked: runsAsked } as const] : []),
    ...(runs === 1 ? [{ code: 'simulation-one-run' } as const] : []),
    ...(runs > 1 && stops < ENOUGH_STOPS ? [{ code: 'simulation-few-stops', stops } as const] : []),
    ...lists.flatMap(([code, named]) => (named.length > 0 ? [{ code, names: named.map(({ name }) => name) }] : [])),
  ];
}

function assumptionsOf({ parts, machines, crews, pools, ageWhileDown }: Plant): Notice[] {
  const applying = [
    ['simulation-starts-new', true],
    [ageWhileDown ? 'simulation-ages-while-down' : 'simulation-rests-while-down', true],
    ['simulation-crews', crews.length > 0],
    ['simulation-spares', pools.length > 0],
    ['simulation-standby', parts.some(({ type }) => type === 'standby')],
    ['simulation-renewal', machines.some(({ renewalAge, periodic }) => renewalAge < Infinity && !periodic)],
    ['simulation-periodic', machines.some(({ periodic }) => periodic)],
    ['simulation-bounds', true],
  ] as const;
  return applying.filter(([, applies]) => applies).map(([code]) => ({ code }));
}

/** A simulation that is run in steps, so that its caller can show progress and stop it. */
export class Simulator {
  private readonly plant: Plant;
  private readonly options: Required<SimulationOptions>;
  private readonly variants: ReturnType<typeof variantsOf>;
  private readonly total: Tally;
  private readonly means: FigureMeans;
  private readonly downtimes: number[] = [];
  private readonly stops: number[] = [];
  private events = 0;

  /** Refuses work of more than about `mostEvents`. */
  constructor(
    private readonly diagram: Diagram,
    laws: ReadonlyMap<Block, Law>,
    options: SimulationOptions,
    mostEvents = MOST_EVENTS,
  ) {
    this.options = {
      time: checkNumber('time', options.time, POSITIVE),
      runs: checkNumber('runs', options.runs ?? RUNS.default, RUNS.range),
      seed: checkNumber('seed', options.seed ?? SEED.default, SEED.range),
      confidence: checkNumber('confidence', options.confidence ?? DEFAULT_CONFIDENCE, PROBABILITY),
    };
    const { time, runs, confidence } = this.options;
    this.plant = plantOf(diagram, laws);
    this.variants = variantsOf(this.plant, confidence);
    const events = Math.min(Number.MAX_VALUE, eventsInRun(this.plant, time) * runs * (1 + this.variants.length));
    if (events > mostEvents) throw new InputError({ code: 'simulation-too-long', events, limit: mostEvents });
    this.total = new Tally(this.plant);
    this.means = new FigureMeans(confidence);
  }

  /** Yields the share of the work that is done. A run counts once it has been made with every set of resources. */
  *steps(): Generator<number, void> {
    const { plant, variants, total } = this;
    const { time, runs } = this.options;
    const [seeds, state, own] = [seededRandom(this.options.seed), new SystemState(plant.parts), resourcesOf(plant)];
    for (let done = 0; done < runs; done++) {
      const seed = nextSeed(seeds);
      const play = function* (resources: Resources, place: number): Generator<number, Tally> {
        const run = new Run(plant, state, resources, time, seed);
        for (let [before, stalled] = [0, 0]; ; before = run.now) {
          yield (done + (place + run.now / time) / (1 + variants.length)) / runs;
          if (run.advance(EVENTS_A_STEP)) return run.tally;
          stalled = run.now > before ? 0 : stalled + 1;
          if (stalled > STALLED_STEPS) throw new InputError({ code: 'simulation-stalled' });
        }
      };
      const tally = yield* play(own, 0);
      const others: RunFigures[] = [];
      for (const [place, { resources, matters }] of variants.entries()) {
        const other = matters(tally) ? yield* play(resources, place + 1) : tally;
        if (other !== tally) this.events += other.events;
        others.push(figuresOf(plant, resources, other, time));
      }
      const figures = figuresOf(plant, own, tally, time);
      for (const [place, { changes }] of variants.entries()) changes.add(others[place], figures);
      this.means.add(figures);
      total.add(tally);
      this.downtimes.push(tally.downtime);
      this.stops.push(tally.stops);
    }
  }

  /** The figures of the runs so far. */
  result(): { readonly simulation: Simulation; readonly warnings: readonly Notice[] } {
    const { plant, total, downtimes, stops } = this;
    const { time, seed, confidence, runs: runsAsked } = this.options;
    const runs = downtimes.length;
    if (runs === 0) throw new InputError({ code: 'simulation-stopped-early' });
    const { downtime, lostOutput } = this.means.of;
    const { demand } = plant;
    const unavailability = downtime.shareOf(time);
    const meanStops = new RunMean(confidence);
    for (const count of stops) meanStops.add(count);
    const perStop = (times: readonly number[]): Estimate =>
      total.stops > 0 ? ratioOf(times, stops, confidence) : noEstimate({ code: 'simulation-no-stops' });
    const [working, cost] = [this.working(), this.cost()];
    const shown = { demand, working: working !== null, cost: cost !== null };
    const simulation: Simulation = {
      time,
      runs,
      runsAsked,
      stopped: runs < runsAsked,
      seed,
      events: this.events + total.events,
      availability: complement(unavailability),
      unavailability,
      spread: this.spread(),
      stops: meanStops.positive(),
      plannedStops: total.plannedStops / runs,
      downtime: downtime.positive(),
      meanUptime: perStop(downtimes.map((down) => Math.max(0, time - down))),
      meanStop: perStop(downtimes),
      production:
        demand === null
          ? null
          : { demand, availability: complement(lostOutput.shareOf(demand * time)), lost: lostOutput.positive() },
      working,
      ...breakdownOf(plant, total, runs, time),
      cost,
      gains: this.variants.map((variant) => gainOf(variant, total, time, shown)),
      assumptions: assumptionsOf(plant),
    };
    return { simulation, warnings: cautionsOf(plant, total, runs, runsAsked) };
  }

  private spread(): Simulation['spread'] {
    const { time, confidence } = this.options;
    if (this.downtimes.length < 20) return null;
    const shares = Float64Array.from(this.downtimes, (down) => Math.max(0, 1 - down / time)).sort();
    const beyond = Math.max(0, Math.round(((shares.length + 1) * (1 - confidence)) / 2) - 1);
    return { lower: shares[beyond], upper: shares[shares.length - 1 - beyond] };
  }

  private working(): Simulation['working'] {
    const { type } = this.diagram.system;
    if (this.diagram.form === 'tree' || (type !== 'parallel' && type !== 'atLeast')) return null;
    const times = this.total.workingTime;
    const [of, whole] = [times.length - 1, sum(times)];
    const { value, margin } = this.means.of.working;
    return {
      of,
      mean: estimate(value, Math.max(0, value - margin), Math.max(value, Math.min(of, value + margin))),
      atLeast: Array.from({ length: of }, (_, out) => ({
        count: of - out,
        share: sum(times.subarray(of - out)) / whole,
      })),
    };
  }

  private cost(): Simulation['cost'] {
    if (!hasCosts(this.diagram)) return null;
    const runs = this.downtimes.length;
    const costs = costsOf(this.plant, resourcesOf(this.plant), this.total, runs * this.options.time);
    const means = Object.fromEntries(Object.entries(costs).map(([item, cost]) => [item, cost / runs]));
    return { total: this.means.of.cost.positive(), ...(means as typeof costs) };
  }
}
