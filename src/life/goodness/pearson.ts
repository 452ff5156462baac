import type { Law } from '../../distributions/law.ts';
import { chiSquareAbove } from '../../numerics/chi-square.ts';
import { countBelow } from '../../numerics/sort.ts';
import type { PearsonCell, PearsonTest } from '../fitting/fit-result.ts';
import type { Prepared } from '../models/models.ts';
import { type Ages, least } from '../sample/ages.ts';
import { condensed, type LikelihoodTerms } from '../sample/likelihood-terms.ts';
import type { Rounding } from '../sample/rounding.ts';
import { hasLateEntry } from '../sample/sample.ts';
import { riskSets } from '../table/life-table.ts';
import { splitsIntervals, type TableCounts, tableCounts } from '../table/table-counts.ts';
import { type EdgeOptions, edgesFor } from '../table/table-edges.ts';

interface Cell extends PearsonCell {
  readonly variance: number;
}

const LEAST_EXPECTED = 5;
/** A cell's exposure has a kink at its edges, so it needs narrower bins than a likelihood does. */
const BITS_AT_EDGES = 8;

function join(first: Cell, second: Cell): Cell {
  return {
    from: first.from,
    to: second.to,
    observed: first.observed + second.observed,
    expected: first.expected + second.expected,
    variance: first.variance + second.variance,
  };
}

/** Neighbours merge until each expects five. */
function merged(cells: readonly Cell[]): Cell[] {
  const kept: Cell[] = [];
  const absorbsNext = (): boolean => kept[kept.length - 1]?.expected < LEAST_EXPECTED;
  for (const cell of cells) kept.push(absorbsNext() ? join(kept.splice(-1)[0], cell) : cell);
  if (kept.length > 1 && absorbsNext()) kept.push(join(...(kept.splice(-2) as [Cell, Cell])));
  return kept;
}

/** Every unit is in one cell. The outer cells run to 0 and to infinity; survivors have the last to themselves. */
function countedCells(
  law: Law,
  units: number,
  edges: readonly number[],
  { failed }: TableCounts,
  survivors: number,
): Cell[] {
  const ends = [...edges.slice(1, survivors > 0 ? undefined : -1), Infinity];
  let [counted, below] = [0, 0];
  return ends.map((end, index) => {
    const observed = end === Infinity ? units - counted : failed[index + 1] + (index === 0 ? failed[0] : 0);
    const share = end === Infinity ? 1 : law.unreliability(end);
    const expected = units * (share - below);
    [counted, below] = [counted + observed, share];
    return { from: ends[index - 1] ?? 0, to: end === Infinity ? null : end, observed, expected, variance: expected };
  });
}

/** Exact ages: a cell expects the cumulative hazard that the units ran up in it (Akritas). */
function exposureCells(law: Law, terms: LikelihoodTerms, edges: readonly number[], { failed }: TableCounts): Cell[] {
  const inner = edges.slice(1, -1);
  const hazards = [0, ...inner.map((edge) => -law.logReliability(edge))];
  const [partial, ending] = [hazards.map(() => 0), hazards.map(() => 0)];
  const add = ({ time, count }: Ages, sign: number): void =>
    time.forEach((age, row) => {
      const [cell, units] = [countBelow(inner, age), sign * (count?.[row] ?? 1)];
      partial[cell] += units * (-law.logReliability(age) - hazards[cell]);
      ending[cell] += units;
    });
  add(terms.exact, 1);
  add(terms.suspended, 1);
  add(terms.entered, -1);
  let passing = ending.reduce((sum, units) => sum + units);
  return hazards.map((hazard, cell) => {
    passing -= ending[cell];
    const last = cell === inner.length;
    const expected = partial[cell] + (last ? 0 : passing * (hazards[cell + 1] - hazard));
    const observed = failed[cell + 1] + (cell === 0 ? failed[0] : 0) + (last ? failed[cell + 2] : 0);
    return { from: inner[cell - 1] ?? 0, to: inner[cell] ?? null, observed, expected, variance: expected };
  });
}

/** Inspections: the failures of a cell are binomial among the units that began it. */
function inspectionCells(law: Law, units: number, edges: readonly number[], counts: TableCounts): Cell[] {
  return riskSets(units, counts).exposed.map((exposed, cell) => {
    const [from, to] = [edges[cell], edges[cell + 1]];
    const chance = -Math.expm1(law.logReliability(to) - (from > 0 ? law.logReliability(from) : 0));
    const expected = exposed * chance;
    return { from, to, observed: counts.failed[cell + 1], expected, variance: expected * (1 - chance) };
  });
}

/** Rounding moves failures across any edge but one that lies halfway between two rounded ages. */
function betweenRoundedAges(edges: readonly number[], rounding: Rounding | null): readonly number[] {
  if (!rounding) return edges;
  const [first, last] = [edges[0], edges[edges.length - 1]];
  const inner = edges.slice(1, -1).map((edge) => {
    const { age, from, to } = rounding.cellOf(edge);
    return edge < age ? from : to;
  });
  return [first, ...new Set(inner.filter((edge) => edge > first && edge < last)), last];
}

function untested(cause: 'overlapping' | 'too-few', form: PearsonTest['form']): PearsonTest {
  return {
    statistic: null,
    df: null,
    p: null,
    form,
    cells: [],
    reason: { code: 'test-of-fit-impossible', cause },
  };
}

/**
 * Σ(observed − expected)²/expected, with df = cells − parameters − 1. Where suspensions or late entry rule out plain
 * counts, the expected failures have no fixed sum and df = cells − parameters. The data is counted once for all distributions.
 */
export function pearsonTester(
  { sample, whole }: Prepared,
  options: EdgeOptions,
  rounding: Rounding | null,
): (law: Law, free: number) => PearsonTest {
  const edges = options.edges ? edgesFor(sample, options) : betweenRoundedAges(edgesFor(sample, options), rounding);
  const plain = !hasLateEntry(sample) && least(whole.suspended.time) >= edges[edges.length - 1];
  const form = plain ? 'counts' : 'exposure';
  if (splitsIntervals(sample, edges)) return () => untested('overlapping', form);
  const counts = tableCounts(sample, edges);
  // A suspension at age 0 says nothing.
  const units = sample.units - (edges[0] === 0 ? counts.suspended.all[0] : 0);
  const terms = plain || sample.intervals.failures > 0 ? whole : condensed(whole, BITS_AT_EDGES);
  const cellsFor = (law: Law): Cell[] => {
    if (edges.length < 2) return [];
    if (plain) return countedCells(law, units, edges, counts, units - sample.failures);
    if (sample.intervals.failures > 0) return inspectionCells(law, sample.units, edges, counts);
    return exposureCells(law, terms, edges, counts);
  };
  return (law, free) => {
    const cells = merged(cellsFor(law));
    const df = cells.length - free - (plain ? 1 : 0);
    const statistic = cells.reduce(
      (sum, { observed, expected, variance }) => sum + (observed - expected) ** 2 / variance,
      0,
    );
    if (df < 1 || !Number.isFinite(statistic)) return untested('too-few', form);
    const listed = cells.map(({ from, to, observed, expected }) => ({ from, to, observed, expected }));
    return { statistic, df, p: chiSquareAbove(statistic, df), form, cells: listed };
  };
}
