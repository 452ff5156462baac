const DEGREE = 16;
const NODES = Array.from({ length: DEGREE + 1 }, (_, index) => (1 - Math.cos((Math.PI * index) / DEGREE)) / 2);
const WEIGHTS = NODES.map((_, index) => (index % 2 ? -1 : 1) / (index % DEGREE ? 1 : 2));
/** On the logarithm, so a relative error. */
const TOLERANCE = 1e-8;
/** Smaller values are given only roughly. */
export const NEGLIGIBLE = 1e-50;
const UNDERFLOW = -700;
const MOST_HALVINGS = 14;
/** How far the table reaches beyond the outer landmarks, in ln t. Further out the function follows a power of t. */
const MARGINS = [1, 3, 7, 15, 31, 63, 127];

type Curve = (x: number) => number;

/** The polynomial through the values at Chebyshev's nodes, in barycentric form. */
function polynomialThrough(values: readonly number[]): Curve {
  return (share) => {
    let above = 0;
    let below = 0;
    for (let index = 0; index <= DEGREE; index++) {
      if (share === NODES[index]) return values[index];
      const weight = WEIGHTS[index] / (share - NODES[index]);
      above += weight * values[index];
      below += weight;
    }
    return above / below;
  };
}

function brokenLineThrough(values: readonly number[]): Curve {
  return (share) => {
    const index = Math.max(
      0,
      NODES.findLastIndex((node, at) => node <= share && at < DEGREE),
    );
    const along = (share - NODES[index]) / (NODES[index + 1] - NODES[index]);
    return values[index] + along * (values[index + 1] - values[index]);
  };
}

/** The size of the polynomial's last two Chebyshev coefficients, which is about that of its error. */
function roughness(values: readonly number[]): number {
  const last = values.reduce((sum, value, index) => sum + WEIGHTS[index] * value, 0);
  const previous = values.reduce((sum, value, index) => sum + WEIGHTS[index] * (1 - 2 * NODES[index]) * value, 0);
  return (Math.abs(last) + 2 * Math.abs(previous)) / DEGREE;
}

function approximate(curve: Curve, from: number, to: number, halvings: number): Curve {
  const values = NODES.map((node) => curve(from + node * (to - from)));
  const smooth = roughness(values) < TOLERANCE;
  // A polynomial through a cliff rings, and would turn a negligible value into a large one.
  if (smooth || halvings === MOST_HALVINGS || Math.max(...values) < Math.log(NEGLIGIBLE)) {
    const through = smooth ? polynomialThrough(values) : brokenLineThrough(values);
    return (x) => through((x - from) / (to - from));
  }
  return piecewise(curve, [from, (from + to) / 2, to], halvings + 1);
}

/** Each piece is made when it is first asked for. */
function piecewise(curve: Curve, edges: readonly number[], halvings: number): Curve {
  const pieces: Curve[] = [];
  return (x) => {
    let index = 0;
    while (index < edges.length - 2 && x > edges[index + 1]) index++;
    pieces[index] ??= approximate(curve, edges[index], edges[index + 1], halvings);
    return pieces[index](x);
  };
}

/**
 * A quick stand-in for a costly function of time that is never negative. ln f is interpolated against ln t, so the
 * error is relative, in the tails too. Without it, each further spare would multiply the cost of a standby group.
 */
export function tabulate(costly: (time: number) => number, landmarks: readonly number[]): (time: number) => number {
  const inner = [...new Set(landmarks.map(Math.log))];
  const [first, last] = [inner[0], inner[inner.length - 1]];
  const edges = [...MARGINS.map((by) => first - by).reverse(), ...inner, ...MARGINS.map((by) => last + by)];
  const table = piecewise((x) => Math.max(UNDERFLOW, Math.log(costly(Math.exp(x)))), edges, 0);
  const beyond = (edge: number, inward: number, x: number): number =>
    table(edge) + (table(edge) - table(edge + inward)) * Math.abs(x - edge);
  const [lowest, highest] = [edges[0], edges[edges.length - 1]];
  return (time) => {
    if (time <= 0) return costly(0);
    const x = Math.log(time);
    const value = x < lowest ? beyond(lowest, 1, x) : x > highest ? beyond(highest, -1, x) : table(x);
    return value < UNDERFLOW + 1 ? 0 : Math.exp(value);
  };
}
