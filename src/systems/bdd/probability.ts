import { sumOf } from '../../base/sum.ts';
import type { Bdd } from './bdd.ts';
import { FALSE, TRUE } from './node-store.ts';

/** A part of a formula that shares no input with the rest, and so is one variable to it. */
export interface Module {
  /** The variable of each level. Variables are the formula's inputs, and after them its modules. */
  readonly inputs: Int32Array;
  readonly bdd: Bdd;
}

/** A formula as diagrams: inner modules first, and the whole last. */
export interface Solution {
  readonly modules: readonly Module[];
}

export const nodesIn = ({ modules }: Solution): number => sumOf(modules, ({ bdd }) => bdd.level.length - 2);

/** For each input, the chances that it works and that it has failed. Neither is got from the other by subtraction. */
export interface Chances {
  readonly works: ArrayLike<number>;
  readonly fails: ArrayLike<number>;
}

/** The chances of a module's levels, and for each of its nodes those of ending at FALSE and at TRUE. */
type Table = Record<'works' | 'fails' | 'working' | 'failing', Float64Array>;

/** A difference smaller than this share of its terms has lost too many digits. */
const CANCELLATION = 1e-5;
const MOST_PAIRS = 200_000;

/** The chance that `high` leads to failure, less the chance that `low` does. */
function gapBetween(
  { level, low, high }: Bdd,
  { works, fails, working, failing }: Table,
): (a: number, b: number) => number {
  const pairs = new Map<number, number>();
  return function gap(worse, better): number {
    if (better === worse) return 0;
    const byWorking = working[better] + working[worse] < failing[better] + failing[worse];
    const first = byWorking ? working[better] : failing[worse];
    const difference = first - (byWorking ? working[worse] : failing[better]);
    if (Math.abs(difference) >= CANCELLATION * first || pairs.size > MOST_PAIRS) return difference;
    // A weak block further down dominates both terms, so descend until the two part.
    const key = better * level.length + worse;
    let result = pairs.get(key);
    if (result === undefined) {
      const top = Math.min(level[better], level[worse]);
      const [splitsBetter, splitsWorse] = [level[better] === top, level[worse] === top];
      result =
        works[top] * gap(splitsWorse ? low[worse] : worse, splitsBetter ? low[better] : better) +
        fails[top] * gap(splitsWorse ? high[worse] : worse, splitsBetter ? high[better] : better);
      pairs.set(key, result);
    }
    return result;
  };
}

function fill({ level, low, high }: Bdd, { works, fails, working, failing }: Table): void {
  working[FALSE] = failing[TRUE] = 1;
  for (let node = 2; node < level.length; node++) {
    const p = works[level[node]];
    const q = fails[level[node]];
    working[node] = p * working[low[node]] + q * working[high[node]];
    failing[node] = p * failing[low[node]] + q * failing[high[node]];
  }
}

/** Birnbaum's importance of each level within its module, in one pass from the top. */
function importanceWithin(bdd: Bdd, table: Table): Float64Array {
  const { level, low, high, root } = bdd;
  const gap = gapBetween(bdd, table);
  const importance = new Float64Array(table.works.length);
  const reach = new Float64Array(level.length);
  reach[root] = 1;
  for (let node = root; node > TRUE; node--) {
    reach[low[node]] += reach[node] * table.works[level[node]];
    reach[high[node]] += reach[node] * table.fails[level[node]];
    if (reach[node] > 0) importance[level[node]] += reach[node] * gap(high[node], low[node]);
  }
  return importance;
}

/** The probabilities of an exact solution. Its tables are kept between calls, since integrals make thousands. */
export class Probabilities {
  private readonly tables: readonly Table[];

  constructor(private readonly solution: Solution) {
    this.tables = solution.modules.map(({ inputs, bdd }) => {
      const [works, fails, working, failing] = [inputs, inputs, bdd.level, bdd.level].map(
        ({ length }) => new Float64Array(length),
      );
      return { works, fails, working, failing };
    });
  }

  /** At each node, p·low + q·high. It only adds, so tiny results keep their digits. */
  of(chances: Chances): { works: number; fails: number } {
    const [works, fails] = [Array.from(chances.works), Array.from(chances.fails)];
    this.solution.modules.forEach(({ inputs, bdd }, index) => {
      const table = this.tables[index];
      for (let level = 0; level < inputs.length; level++) {
        table.works[level] = works[inputs[level]];
        table.fails[level] = fails[inputs[level]];
      }
      fill(bdd, table);
      works.push(Math.min(1, table.working[bdd.root]));
      fails.push(Math.min(1, table.failing[bdd.root]));
    });
    return { works: works[works.length - 1], fails: fails[fails.length - 1] };
  }

  /** The same, given that one input has failed or that it works. */
  given({ works, fails }: Chances, input: number, failed: boolean): { works: number; fails: number } {
    return this.of({
      works: Array.from(works).with(input, Number(!failed)),
      fails: Array.from(fails).with(input, Number(failed)),
    });
  }

  /** Birnbaum's importance of every input, Q with it failed less Q with it working. Through modules it multiplies. */
  birnbaum(chances: Chances): Float64Array {
    this.of(chances);
    const { modules } = this.solution;
    const count = chances.works.length;
    const importance = new Float64Array(count + modules.length).fill(1, -1);
    for (let index = modules.length - 1; index >= 0; index--) {
      const { inputs, bdd } = modules[index];
      importanceWithin(bdd, this.tables[index]).forEach((within, level) => {
        importance[inputs[level]] += within * importance[count + index];
      });
    }
    return importance.subarray(0, count);
  }
}
