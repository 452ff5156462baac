import { seededRandom } from '../../numerics/random.ts';
import type { Vector } from './features.ts';

export interface Example {
  readonly vector: Vector;
  readonly label: number;
}

/** The two best labels of a text, the score of the first, and its lead. */
export interface Ranking {
  readonly label: number;
  readonly rival: number;
  readonly score: number;
  readonly margin: number;
}

const FIRST_PASSES = 4;
const MOST_PASSES = 10;
const TOLERANCE = 0.05;
/** A step under this slope changes no ranking, and most steps are such. */
const NEGLIGIBLE = 0.01;
/** The value of the constant feature that gives each label its intercept. */
const BIAS = 0.1;

/**
 * A linear support vector machine for each label against the rest: it minimises ½‖w‖² + C Σ max(0, 1 − y w·x)², by
 * coordinate descent on the dual problem in a seeded order. It is fitted twice: the second time each feature is scaled by
 * its use in the first, since a label mostly hangs on a few words.
 */
export class LinearModel {
  /** By feature and then by label; the intercepts come last. */
  private readonly weights: Float32Array;
  private readonly scores: Float64Array;

  constructor(
    examples: readonly Example[],
    private readonly features: number,
    private readonly labels: number,
    cost: number,
  ) {
    this.weights = new Float32Array((features + 1) * labels);
    this.scores = new Float64Array(labels);
    this.fit(examples, cost, FIRST_PASSES);
    const scales = this.scalesOf(examples);
    const scaled = examples.map(({ vector, label }) => ({
      vector: { ...vector, values: vector.values.map((value, at) => value * scales[vector.ids[at]]) },
      label,
    }));
    this.weights.fill(0);
    this.fit(scaled, cost, MOST_PASSES);
    for (let at = 0; at < features * labels; at++) this.weights[at] *= scales[Math.floor(at / labels)];
  }

  /** The square root of the length of each feature's weights, in a unit that keeps the total length of the examples. */
  private scalesOf(examples: readonly Example[]): Float64Array {
    const { weights, features, labels } = this;
    const squares = new Float64Array(features);
    for (let at = 0; at < features * labels; at++) squares[Math.floor(at / labels)] += weights[at] ** 2;
    const scales = squares.map((square) => Math.sqrt(Math.sqrt(square)));
    let [before, after] = [0, 0];
    for (const { ids, values } of examples.map(({ vector }) => vector)) {
      for (let at = 0; at < ids.length; at++) {
        before += values[at] ** 2;
        after += (values[at] * scales[ids[at]]) ** 2;
      }
    }
    return scales.map((scale) => scale * Math.sqrt(before / after) || 0);
  }

  private fit(examples: readonly Example[], cost: number, passes: number): void {
    const { labels } = this;
    const duals = new Float64Array(examples.length * labels);
    const order = examples.map((_, index) => index);
    const random = seededRandom(1);
    for (let pass = 0, steepest = Infinity; pass < passes && steepest > TOLERANCE; pass++) {
      steepest = 0;
      for (let last = order.length - 1; last >= 0; last--) {
        const drawn = Math.floor(random.uniform() * (last + 1));
        const index = order[drawn];
        [order[drawn], order[last]] = [order[last], index];
        const own = duals.subarray(index * labels, (index + 1) * labels);
        steepest = Math.max(steepest, this.descend(examples[index], own, 1 / (2 * cost)));
      }
    }
  }

  /** One step for one example under every label. Gives the steepest slope that it met. */
  private descend({ vector, label: own }: Example, duals: Float64Array, ridge: number): number {
    const { weights, labels, features } = this;
    const { ids, values } = vector;
    const scores = this.scoresOf(vector);
    let curvature = BIAS * BIAS + ridge;
    for (let at = 0; at < values.length; at++) curvature += values[at] * values[at];
    let steepest = 0;
    for (let label = 0; label < labels; label++) {
      const sign = label === own ? 1 : -1;
      const slope = sign * scores[label] - 1 + ridge * duals[label];
      const step = Math.max(-duals[label], -slope / curvature);
      if (Math.abs(step) * curvature < NEGLIGIBLE) continue;
      steepest = Math.max(steepest, Math.abs(step) * curvature);
      duals[label] += step;
      for (let at = 0; at < ids.length; at++) weights[ids[at] * labels + label] += sign * step * values[at];
      weights[features * labels + label] += sign * step * BIAS;
    }
    return steepest;
  }

  private scoresOf({ ids, values }: Vector): Float64Array {
    const { weights, labels, scores, features } = this;
    for (let label = 0; label < labels; label++) scores[label] = BIAS * weights[features * labels + label];
    for (let at = 0; at < ids.length; at++) {
      const start = ids[at] * labels;
      const value = values[at];
      for (let label = 0; label < labels; label++) scores[label] += value * weights[start + label];
    }
    return scores;
  }

  rank(vector: Vector): Ranking {
    const scores = this.scoresOf(vector);
    let [label, rival] = scores[0] >= scores[1] ? [0, 1] : [1, 0];
    for (let other = 2; other < scores.length; other++) {
      if (scores[other] > scores[label]) [label, rival] = [other, label];
      else if (scores[other] > scores[rival]) rival = other;
    }
    return { label, rival, score: scores[label], margin: scores[label] - scores[rival] };
  }

  /** The words that did most to put the label ahead of its rival, at most three, in the order of the text. */
  decidingWords({ ids, values, words }: Vector, { label, rival }: Ranking): string[] {
    const { weights, labels } = this;
    const leads = words.map(({ end }, word) => {
      let lead = 0;
      for (let at = word > 0 ? words[word - 1].end : 0; at < end; at++)
        lead += values[at] * (weights[ids[at] * labels + label] - weights[ids[at] * labels + rival]);
      return lead;
    });
    const [best, , third = -Infinity] = leads.toSorted((left, right) => right - left);
    return words.filter((_, at) => leads[at] >= Math.max(third, Math.min(best, best / 3))).map(({ text }) => text);
  }
}
