import { sumOf } from '../../base/sum.ts';
import { DAY, DAYS_PER_YEAR, isoDate } from '../../base/wall-clock.ts';
import { studentBelow } from '../../numerics/beta.ts';
import { chiSquareAbove } from '../../numerics/chi-square.ts';
import { cholesky, dot, solveLower, solveUpper } from '../../numerics/matrix.ts';
import { SIGNIFICANCE, type TrendTest, trendTest } from '../../repairable/trend.ts';
import { ageAt, type Observation, type ObservedMachine } from '../observation/observation.ts';
import { clockedMachines } from './histories.ts';

/** A stretch inside the period in which the whole fleet had no failure, and chance cannot explain it. */
export interface Shutdown {
  readonly from: string;
  readonly to: string;
}

/** The test for a trend once the calendar is allowed for: seasons, shutdowns, and bad months that all machines share. */
export interface CalendarTrend extends TrendTest {
  /** Whether failures follow the time of year; `null` when the period is too short to tell. */
  readonly seasonal: boolean | null;
  readonly shutdowns: readonly Shutdown[];
  /** How many times the variance of the fleet's monthly counts exceeds Poisson's; 1 unless that is beyond chance. */
  readonly dispersion: number;
  /** The same with the seasons' own swing, which a forecast must allow for. */
  readonly swing: number;
}

const YEAR = DAYS_PER_YEAR * DAY;
const SLICES = { aYear: 12, most: 240 };
/** In a shorter period a season and a trend have the same shape. */
const SEASON_SHOWS = 0.9 * YEAR;
const BEYOND_CHANCE = 0.01;
/** Slices that must be left over for the scatter about the fit. */
const FEWEST_SPARE = 3;

/** One machine's failures and operating time in each slice of the period, and its age in the middle of the slice. */
interface Row {
  readonly failures: number[];
  readonly time: number[];
  readonly age: number[];
}

function rowOf({ log, failures }: Observation, machine: ObservedMachine, edges: readonly number[]): Row {
  const slices = edges.length - 1;
  const ages = edges.map((edge) => ageAt(machine, Math.min(machine.to, Math.max(machine.from, edge))));
  const zeros = (): number[] => new Array<number>(slices).fill(0);
  const row = { failures: zeros(), time: zeros(), age: zeros() };
  for (let slice = 0; slice < slices; slice++) {
    row.time[slice] = ages[slice + 1] - ages[slice];
    row.age[slice] = (ages[slice + 1] + ages[slice]) / 2;
  }
  const width = edges[1] - edges[0];
  for (const event of machine.events) {
    const at = log.at[event];
    // A failure that set the edge of the window did not fall there by chance.
    if ((machine.opensOnRecord && at === machine.from) || (machine.closesOnRecord && at === machine.to)) continue;
    row.failures[Math.min(slices - 1, Math.floor((at - edges[0]) / width))] += failures[event];
  }
  return row;
}

/** Counts by slice, with the score and the information of a log-linear model in which each machine has its own rate. */
interface Sums {
  readonly observed: number[];
  readonly expected: number[];
  /** For each slice, Σ expected × terms. */
  readonly moments: number[][];
  readonly score: number[];
  readonly information: number[][];
}

/** `waves` are each slice's seasonal terms; the machine's age is the last term. */
function sumsOf(rows: readonly Row[], waves: readonly number[][], slices: readonly number[]): Sums {
  const size = waves[0].length + 1;
  const zeros = (length: number): number[] => new Array<number>(length).fill(0);
  const [observed, expected, score, terms] = [zeros(waves.length), zeros(waves.length), zeros(size), zeros(size)];
  const [moments, information] = [waves.map(() => zeros(size)), score.map(() => zeros(size))];
  const [means, last] = [zeros(size), size - 1];
  for (const { failures, time, age } of rows) {
    let total = 0;
    let count = 0;
    means.fill(0);
    for (const slice of slices) {
      total += time[slice];
      count += failures[slice];
      for (let index = 0; index < last; index++) means[index] += time[slice] * waves[slice][index];
      means[last] += time[slice] * age[slice];
    }
    if (!(count > 0 && total > 0)) continue;
    for (const slice of slices) {
      const mean = (count / total) * time[slice];
      observed[slice] += failures[slice];
      expected[slice] += mean;
      for (let index = 0; index < size; index++) {
        terms[index] = (index < last ? waves[slice][index] : age[slice]) - means[index] / total;
        score[index] += failures[slice] * terms[index];
        moments[slice][index] += mean * terms[index];
        for (let other = 0; other <= index; other++) information[index][other] += mean * terms[index] * terms[other];
      }
    }
  }
  return { observed, expected, moments, score, information };
}

/** Runs of slices without a failure, as first and last, that are empty beyond chance. */
function emptyRuns({ observed, expected }: Sums, dispersion: number): [number, number][] {
  const runs: [number, number][] = [];
  for (let first = 0, next = 0; first < observed.length; first = ++next) {
    let missing = 0;
    while (observed[next] === 0) missing += expected[next++];
    const inside = first > 0 && next < observed.length;
    if (inside && observed.length * Math.exp(-missing / dispersion) < BEYOND_CHANCE) runs.push([first, next - 1]);
  }
  return runs;
}

/** From the last failure before a moment to the first one after it. */
function silenceAround({ log, machines, failures, from, to }: Observation, moment: number): Shutdown {
  let [before, after] = [from, to];
  for (const { events } of machines) {
    for (const event of events) {
      if (failures[event] === 0) continue;
      if (log.at[event] <= moment) before = Math.max(before, log.at[event]);
      else after = Math.min(after, log.at[event]);
    }
  }
  return { from: isoDate(before), to: isoDate(after) };
}

/**
 * The score test of a machine's age in a model of monthly failures that also has a yearly sine and cosine. Its variance
 * is multiplied by the scatter of the fleet's months about that model, where this exceeds `dispersion`.
 */
export function calendarTrend(observation: Observation, dispersion: number): CalendarTrend | null {
  const { log, from, to } = observation;
  if (log.basis !== 'dated' || !(to > from)) return null;
  const count = Math.min(SLICES.most, Math.max(SLICES.aYear, Math.round((SLICES.aYear * (to - from)) / YEAR)));
  const edges = Array.from({ length: count + 1 }, (_, slice) => from + ((to - from) * slice) / count);
  const seasonShows = to - from >= SEASON_SHOWS;
  const waves = edges.slice(1).map((end, slice) => {
    const phase = (Math.PI * (edges[slice] + end)) / YEAR;
    return seasonShows ? [Math.sin(phase), Math.cos(phase)] : [];
  });
  const rows = clockedMachines(observation).map((machine) => rowOf(observation, machine, edges));
  const whole = sumsOf(rows, waves, [...waves.keys()]);
  const runs = emptyRuns(whole, dispersion);
  // A shutdown reaches into the slices on both sides of those that it empties.
  const kept = [...waves.keys()].filter(
    (slice) => !runs.some(([first, last]) => slice >= first - 1 && slice <= last + 1),
  );
  const { observed, expected, moments, score, information } = runs.length > 0 ? sumsOf(rows, waves, kept) : whole;

  const used = kept.filter((slice) => expected[slice] > 0);
  const spare = used.length - score.length - 1;
  const lower = cholesky(information);
  if (!lower || spare < FEWEST_SPARE) return null;
  // Each of these is the score of a term given those before it, with variance 1.
  const scores = solveLower(lower, score);
  const effects = solveUpper(lower, scores);
  const misfit = sumOf(
    used,
    (slice) => (observed[slice] - expected[slice] - dot(moments[slice], effects)) ** 2 / expected[slice],
  );
  const scatter = misfit / spare;
  const variance = Math.max(dispersion, scatter);
  const statistic = scores[scores.length - 1] / Math.sqrt(variance);
  const uneven = scatter > dispersion && chiSquareAbove(misfit / dispersion, spare) < SIGNIFICANCE;
  const ageAlone = score[score.length - 1] ** 2 / information[score.length - 1][score.length - 1];
  const season = Math.max(0, dot(scores, scores) - ageAlone) / variance;
  const seasonal = seasonShows ? chiSquareAbove(season, 2) < BEYOND_CHANCE : null;
  const clustered = chiSquareAbove(misfit, spare) < BEYOND_CHANCE / 10 ? scatter : 1;
  return {
    statistic,
    p: uneven ? 2 * studentBelow(-Math.abs(statistic), spare) : trendTest(statistic).p,
    seasonal,
    shutdowns: runs.map(([first]) => silenceAround(observation, edges[first])),
    dispersion: clustered,
    // A season moves the months of a quarter together.
    swing: seasonal ? clustered + (3 * season * variance) / used.length : clustered,
  };
}
