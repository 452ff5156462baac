const HALF_NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
  0.4058451513773972, 0.20778495500789848,
];
const HALF_KRONROD = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
  0.19035057806478542, 0.20443294007529889,
];
const HALF_GAUSS = [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0];

const NODES = [...HALF_NODES.map((node) => -node), 0, ...HALF_NODES.toReversed()];
const KRONROD = [...HALF_KRONROD, 0.20948214108472782, ...HALF_KRONROD.toReversed()];
const GAUSS = [...HALF_GAUSS, 0.4179591836734694, ...HALF_GAUSS.toReversed()];
/** Lagrange's weights that carry the values at the nodes on to the upper edge. */
const TO_EDGE = NODES.map((node) =>
  NODES.reduce((weight, other) => (other === node ? weight : (weight * (1 - other)) / (node - other)), 1),
);

export interface Panel {
  readonly from: number;
  readonly to: number;
  readonly area: number;
  readonly error: number;
}

/** The area under f by the 15-point Gauss–Kronrod rule, with a cautious estimate of its error. */
export function kronrodPanel(f: (x: number) => number, from: number, to: number): Panel {
  const half = (to - from) / 2;
  let [kronrod, gauss, atFrom, atTo] = [0, 0, 0, 0];
  for (let index = 0; index < NODES.length; index++) {
    const value = f(from + half * (1 + NODES[index]));
    kronrod += KRONROD[index] * value;
    gauss += GAUSS[index] * value;
    atTo += TO_EDGE[index] * value;
    atFrom += TO_EDGE[NODES.length - 1 - index] * value;
  }
  // A steep drop between an edge and the outermost node is seen by neither rule, so the edges are looked at too.
  const surprise = (miss: number): number => (Number.isFinite(miss) ? Math.abs(miss) * (1 - HALF_NODES[0]) : 0);
  const error = Math.abs(kronrod - gauss) + surprise(f(from) - atFrom) + surprise(f(to) - atTo);
  return { from, to, area: half * kronrod, error: half * error };
}
