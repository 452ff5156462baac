const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
/** A smooth minimum cannot be placed more closely than the square root of the machine's precision. */
const RESOLUTION = Math.sqrt(Number.EPSILON);

export interface Minimum {
  readonly at: number;
  readonly value: number;
}

/** The step from `best` to the vertex of the parabola through three points. */
function stepToVertex(best: Minimum, second: Minimum, third: Minimum): number {
  const left = (best.at - second.at) * (best.value - third.value);
  const right = (best.at - third.at) * (best.value - second.value);
  return ((best.at - third.at) * right - (best.at - second.at) * left) / (2 * (left - right));
}

/** A local minimum of f strictly between `from` and `to`, by Brent's method. NaN counts as Infinity. */
export function minimise(f: (x: number) => number, from: number, to: number, tolerance = 1e-12 * (to - from)): Minimum {
  const pointAt = (at: number): Minimum => {
    const value = f(at);
    return { at, value: Number.isNaN(value) ? Infinity : value };
  };
  let [low, high] = [from, to];
  let best = pointAt(low + GOLDEN_SHARE * (high - low));
  let [second, third] = [best, best];
  let [step, stepBefore] = [0, 0];
  for (;;) {
    const least = RESOLUTION * Math.abs(best.at) + tolerance / 3 + Number.MIN_VALUE;
    const wider = high - best.at > best.at - low ? high - best.at : low - best.at;
    if (!(Math.abs(wider) > 2 * least)) return best;
    const vertex = stepToVertex(best, second, third);
    if (Math.abs(vertex) < Math.abs(stepBefore) / 2 && best.at + vertex > low && best.at + vertex < high) {
      const nearEnd = Math.min(best.at + vertex - low, high - best.at - vertex) < 2 * least;
      [stepBefore, step] = [step, nearEnd ? Math.sign(wider) * least : vertex];
    } else [stepBefore, step] = [wider, GOLDEN_SHARE * wider];
    const next = pointAt(best.at + (Math.abs(step) >= least ? step : (Math.sign(step) || 1) * least));
    const [kept, edge] = next.value <= best.value ? [next, best] : [best, next];
    if (edge.at < kept.at) low = edge.at;
    else high = edge.at;
    if (kept === next) [best, second, third] = [next, best, second];
    else if (next.value <= second.value || second === best) [second, third] = [next, second];
    else if (next.value <= third.value || third === best || third === second) third = next;
  }
}
