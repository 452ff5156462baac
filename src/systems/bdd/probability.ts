import type { Bdd } from './bdd.ts';
import { FALSE, TRUE } from './node-store.ts';

/** For each element, the chances that it works and that it has failed. Neither is got from the other by subtraction. */
export interface Chances {
  readonly works: ArrayLike<number>;
  readonly fails: ArrayLike<number>;
}

/** For each node, the chance of ending at `terminal`: p·high + q·low. It only adds, so tiny results keep their digits. */
function chancesOfEnding({ level, low, high }: Bdd, { works, fails }: Chances, terminal: number): Float64Array {
  const chance = new Float64Array(level.length);
  chance[terminal] = 1;
  for (let node = 2; node < level.length; node++) {
    chance[node] = works[level[node]] * chance[high[node]] + fails[level[node]] * chance[low[node]];
  }
  return chance;
}

export function chanceOfWorking(bdd: Bdd, chances: Chances): number {
  return Math.min(1, chancesOfEnding(bdd, chances, TRUE)[bdd.root]);
}

export function chanceOfFailure(bdd: Bdd, chances: Chances): number {
  return Math.min(1, chancesOfEnding(bdd, chances, FALSE)[bdd.root]);
}

/** A difference smaller than this share of its terms has lost too many digits. */
const CANCELLATION = 1e-5;
const MOST_PAIRS = 500_000;

/** The chance that `better` leads to work while `worse`, which implies it, leads to failure. */
function gapBetween(bdd: Bdd, chances: Chances): (better: number, worse: number) => number {
  const { level, low, high } = bdd;
  const working = chancesOfEnding(bdd, chances, TRUE);
  const failing = chancesOfEnding(bdd, chances, FALSE);
  const pairs = new Map<number, number>();
  return function gap(better, worse): number {
    if (better === worse) return 0;
    const larger = Math.min(working[better], failing[worse]);
    const difference = larger - (larger === working[better] ? working[worse] : failing[better]);
    if (difference >= CANCELLATION * larger || pairs.size > MOST_PAIRS) return Math.max(0, difference);
    // A weak block further down dominates both terms, so descend until the two part.
    const key = better * level.length + worse;
    let result = pairs.get(key);
    if (result === undefined) {
      const top = Math.min(level[better], level[worse]);
      const [splitsBetter, splitsWorse] = [level[better] === top, level[worse] === top];
      result =
        chances.works[top] * gap(splitsBetter ? high[better] : better, splitsWorse ? high[worse] : worse) +
        chances.fails[top] * gap(splitsBetter ? low[better] : better, splitsWorse ? low[worse] : worse);
      pairs.set(key, result);
    }
    return result;
  };
}

/** Birnbaum's importance of every element, P(system works | it works) − P(system works | it has failed), in one pass. */
export function birnbaumImportance(bdd: Bdd, chances: Chances): Float64Array {
  const { level, low, high, root } = bdd;
  const gap = gapBetween(bdd, chances);
  const importance = new Float64Array(chances.works.length);
  const reach = new Float64Array(level.length);
  reach[root] = 1;
  for (let node = root; node > TRUE; node--) {
    const element = level[node];
    reach[high[node]] += reach[node] * chances.works[element];
    reach[low[node]] += reach[node] * chances.fails[element];
    if (reach[node] > 0) importance[element] += reach[node] * gap(high[node], low[node]);
  }
  return importance;
}
