const MOST_STEPS = 2200;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Chandrupatla's rule: the share of the way to `far` by inverse quadratic interpolation where that is safe, else half. */
function nextShare(near: Point, far: Point, dropped: Point): number {
  const along = (near.x - far.x) / (dropped.x - far.x);
  const rise = (near.y - far.y) / (dropped.y - far.y);
  if (!(rise * rise < along && (1 - rise) ** 2 < 1 - along)) return 0.5;
  const towardsFar = (near.y / (far.y - near.y)) * (dropped.y / (far.y - dropped.y));
  const towardsDropped = (near.y / (dropped.y - near.y)) * (far.y / (dropped.y - far.y));
  return towardsFar + ((dropped.x - near.x) / (far.x - near.x)) * towardsDropped;
}

function closeIn(f: (x: number) => number, start: Point, end: Point, tolerance: number): number {
  if (start.y === 0 || end.y === 0) return start.y === 0 ? start.x : end.x;
  if (Math.sign(start.y) !== -Math.sign(end.y)) return Number.NaN;
  let [near, far, share] = [start, end, 0.5];
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = near.x + share * (far.x - near.x);
    const y = f(x);
    if (Number.isNaN(y)) break;
    const crossed = y < 0 !== near.y < 0;
    const dropped = crossed ? far : near;
    if (crossed) far = near;
    near = { x, y };
    const best = Math.abs(y) < Math.abs(far.y) ? x : far.x;
    const least = (2 * Number.EPSILON * Math.abs(best) + tolerance / 2 + Number.MIN_VALUE) / Math.abs(far.x - x);
    if (y === 0 || least >= 0.5) return best;
    share = Math.min(1 - least, Math.max(least, nextShare(near, far, dropped)));
  }
  return Number.NaN;
}

/**
 * The x between `low` and `high` at which f changes sign, to full precision or to an absolute `tolerance`.
 * NaN when the ends have one sign or f gives NaN. Infinite values of f do no harm.
 */
export function findRoot(f: (x: number) => number, low: number, high: number, tolerance = 0): number {
  return closeIn(f, { x: low, y: f(low) }, { x: high, y: f(high) }, tolerance);
}

/**
 * The root of a rising function of a positive number, searched outwards from `guess` over any number of decades.
 * 0 when the function is positive everywhere, and Infinity when it is negative everywhere.
 */
export function findPositiveRoot(rising: (x: number) => number, guess = 1): number {
  const pointAt = (x: number): Point => ({ x, y: rising(x) });
  let near = pointAt(guess > 0 && guess < Infinity ? guess : 1);
  if (near.y === 0) return near.x;
  const upwards = near.y < 0;
  for (let factor = 2; !Number.isNaN(near.y); factor = Math.min(2 * factor, 1024)) {
    const x = upwards ? near.x * factor : near.x / factor;
    if (x === 0 || x === Infinity) return x;
    const far = pointAt(x);
    if (upwards ? far.y >= 0 : far.y <= 0) return closeIn(rising, near, far, 0);
    near = far;
  }
  return Number.NaN;
}

/** The least whole number from `low` to `high` for which `holds`, which then holds for all above. Infinity if none. */
export function leastInteger(holds: (count: number) => boolean, low: number, high = Number.MAX_SAFE_INTEGER): number {
  let failing = low - 1;
  let passing = low;
  for (let stride = 1; !holds(passing); stride *= 2) {
    if (passing >= high) return Infinity;
    failing = passing;
    passing = Math.min(high, passing + stride);
  }
  while (passing - failing > 1) {
    const middle = failing + Math.floor((passing - failing) / 2);
    if (holds(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}
