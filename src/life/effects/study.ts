import { InputError } from '../../base/input-error.ts';
import type { Notice } from '../../base/notice.ts';
import type { Vector } from '../../numerics/matrix.ts';
import type { Objective } from '../../numerics/maximise.ts';
import { censoringOf } from '../bounds/conditional-density.ts';
import { knownShape } from '../fitting/estimate-law.ts';
import { obstacleTo, type Top } from '../fitting/maximum-likelihood.ts';
import { logExposure } from '../models/known-shape.ts';
import { EXTREME_VALUE, type Standard } from '../models/standard.ts';
import { type LikelihoodTerms, likelihoodTermsOf } from '../sample/likelihood-terms.ts';
import { type LifeRows, rowsOf, sampleOfRows } from '../sample/rows.ts';
import { hasLateEntry, type LifeData, type LifeSample, lifeSample } from '../sample/sample.ts';
import { type Design, designOf, type Effect, xAt } from './design.ts';
import { type Family, type Level, levelOf } from './levels.ts';
import { likelihoodOfBlocks, likelihoodOfRows, logRowsOf, thinned } from './likelihood.ts';
import { type DataExtent, type Regression, regressionAt, STANDARDS, topOf } from './regression.ts';

/** One value for each effect. */
export type Conditions = readonly (number | string)[];

/** Lives with their effects, made ready once for every distribution. */
export interface Study {
  readonly sample: LifeSample;
  readonly rows: LifeRows;
  readonly design: Design;
  /** `null` where nearly every unit has conditions of its own. */
  readonly levels: readonly (Level & { readonly conditions: Conditions })[] | null;
  regress(family: Family): Regression | Notice;
}

const MOST_LEVELS = 30;
const FEWEST_UNITS_A_LEVEL = 2;
/** A large table is first fitted on about this many of its rows, which saves most passes over the rest. */
const ROUGH_ROWS = 20_000;

export const conditionsAt = ({ effects }: Design, row: number): Conditions =>
  effects.map(({ relation, values }) => (relation === 'category' ? String(values[row]) : Number(values[row])));

function inOrder(one: Conditions, other: Conditions): number {
  const differences = one.map((value, index) =>
    typeof value === 'number'
      ? value - Number(other[index])
      : value.localeCompare(String(other[index]), 'en', { numeric: true }),
  );
  return differences.find((difference) => difference !== 0) ?? 0;
}

function levelsOf(design: Design, rows: LifeRows, units: number): Study['levels'] {
  const columns = design.terms.map(({ x }) => x);
  const groups: number[][] = [];
  const isAlike = (row: number, other: number): boolean => {
    for (const x of columns) if (x[row] !== x[other]) return false;
    return true;
  };
  for (let row = 0; row < rows.from.length; row++) {
    if (rows.count?.[row] === 0) continue;
    let group = 0;
    while (group < groups.length && !isAlike(row, groups[group][0])) group++;
    if (group === MOST_LEVELS) return null;
    if (group < groups.length) groups[group].push(row);
    else groups.push([row]);
  }
  if (units < FEWEST_UNITS_A_LEVEL * groups.length) return null;
  return groups
    .map((members) => {
      const conditions = conditionsAt(design, members[0]);
      return { ...levelOf(sampleOfRows(rows, members), xAt(design, conditions)), conditions };
    })
    .sort((one, other) => inOrder(one.conditions, other.conditions));
}

/** What decides the bounds of a fit over these levels. */
export function extentOf(levels: readonly Level[]): DataExtent {
  const terms = levels.map(({ prepared }) => prepared.condensed);
  const sum = (of: (one: LikelihoodTerms) => number): number => terms.reduce((all, one) => all + of(one), 0);
  const untried = terms.some(({ entered }) => entered.time.length > 0) || terms.every(hasNoTimedFailure);
  return {
    failures: sum(({ failures }) => failures),
    rows: sum(
      ({ exact, suspended, entered, intervals }) =>
        exact.time.length + suspended.time.length + entered.time.length + intervals.to.length,
    ),
    censoring: untried ? null : sum((one) => one.units * censoringOf(one)) / sum(({ units }) => units),
  };
}

const hasNoTimedFailure = ({ exact, intervals }: LikelihoodTerms): boolean =>
  exact.time.length === 0 && intervals.from.every((age) => age === 0);

/** No effects, and an exponential life: the likelihood is finite there, however far apart the levels lie. */
export const pooledStart = (terms: LikelihoodTerms, coefficients: number): Vector => [
  logExposure(terms, 1) - Math.log(terms.failures),
  ...new Array(coefficients).fill(0),
];

export function studyOf(data: LifeData, effects: readonly Effect[]): Study {
  const sample = lifeSample(data);
  const terms = likelihoodTermsOf(sample);
  if (sample.failures === 0) throw new InputError({ code: 'effects-no-failures' });
  const obstacle = obstacleTo(terms, 1);
  if (obstacle) throw new InputError(obstacle);
  const rows = rowsOf(data, sample);
  const design = designOf(effects, rows);
  const levels = levelsOf(design, rows, sample.units);
  const logRows = levels
    ? null
    : logRowsOf(
        rows,
        design.terms.map(({ x }) => x),
      );
  const { length } = rows.from;
  const extent: DataExtent = levels
    ? extentOf(levels)
    : {
        failures: sample.failures,
        rows: length,
        censoring: hasLateEntry(sample) || hasNoTimedFailure(terms) ? null : censoringOf(terms),
      };
  const likelihoodOf = (standard: Standard): Objective =>
    logRows ? likelihoodOfRows(logRows, standard) : likelihoodOfBlocks(levels ?? [], standard);
  const start = pooledStart(terms, design.terms.length + 1);
  const regress: Study['regress'] = ({ distribution, settings }) => {
    const [standard, shape] = [STANDARDS[distribution] ?? EXTREME_VALUE, knownShape(distribution, settings)];
    const likelihood = likelihoodOf(standard);
    const full = (top: Top | null): Vector | null => top && (shape === undefined ? top.point : [...top.point, 0]);
    const few = logRows && length > 2 * ROUGH_ROWS && thinned(logRows, Math.round(length / ROUGH_ROWS) | 1);
    const rough = few ? full(topOf(likelihoodOfRows(few, standard), start, shape, 1e-4)) : null;
    // The last step of the search is always taken, so a large table keeps eight digits at this tolerance.
    const top = (rough && topOf(likelihood, rough, shape, 1e-6 * sample.failures)) ?? topOf(likelihood, start, shape);
    if (top) return regressionAt(likelihood, top, distribution, extent, settings);
    const failing = levels?.filter(({ prepared }) => prepared.whole.failures > 0).length ?? sample.failures;
    return { code: 'effects-not-determined', cause: failing <= design.terms.length ? 'levels' : 'failures' };
  };
  return { sample, rows, design, levels, regress };
}

/** ln life of a row, by the coefficients at `point`. */
export function locationOf({ terms }: Design, point: Vector): (row: number) => number {
  const columns = terms.map(({ x }) => x);
  return (row) => {
    let location = point[0];
    for (let term = 0; term < columns.length; term++) location += point[term + 1] * columns[term][row];
    return location;
  };
}

/** The lives of some rows, or of all, as they would have been where ln life is `location`. */
export function livesAt(
  { rows, design }: Study,
  point: Vector,
  location: number,
  members?: readonly number[],
): LifeSample {
  const own = locationOf(design, point);
  // A use far outside the test must not overflow the ages.
  return sampleOfRows(rows, members, (row) => Math.exp(Math.max(-500, Math.min(500, location - own(row)))));
}

/** An even part of a table that has far more failures than a chart can show; `undefined` for all rows. */
export function rowsToShow({ rows, sample }: Study): number[] | undefined {
  const stride = Math.floor(sample.exactRows / ROUGH_ROWS) | 1;
  return stride > 1 && !rows.count
    ? Array.from({ length: Math.ceil(rows.from.length / stride) }, (_, step) => step * stride)
    : undefined;
}

/** In place of levels: the thirds of the rows by predicted life, each brought to the conditions of its middle row. */
export function thirdsOf(study: Study, point: Vector): Level[] {
  const [own, { length }] = [locationOf(study.design, point), study.rows.from];
  const stride = Math.ceil(length / 3000);
  const sorted = Array.from({ length: Math.ceil(length / stride) }, (_, step) => step * stride).sort(
    (one, other) => own(one) - own(other),
  );
  const rowAt = (share: number): number => sorted[Math.floor(share * sorted.length)];
  const [low, high] = [own(rowAt(1 / 3)), own(rowAt(2 / 3))];
  const members: number[][] = [[], [], []];
  for (let row = 0; row < length; row++) members[Number(own(row) >= low) + Number(own(row) >= high)].push(row);
  return members.map((rows, third) => {
    const middle = rowAt((third + 0.5) / 3);
    return levelOf(livesAt(study, point, own(middle), rows), xAt(study.design, conditionsAt(study.design, middle)));
  });
}
