/** A unit whose failures are found by periodic tests, as the Open-PSA format defines it. */
export interface PeriodicTest {
  readonly rate: number;
  readonly rateInTest: number;
  /** Infinity where a failure is mended as soon as it is found. */
  readonly repairRate: number;
  readonly interval: number;
  readonly first: number;
  /** The chance that the start of a test breaks the unit. */
  readonly harm: number;
  readonly duration: number;
  readonly servesInTest: boolean;
  /** The chance that a test finds a failure. */
  readonly coverage: number;
  /** The chance that a repair leaves the unit failed. */
  readonly badRestart: number;
}

/** From the 4, 5 or 11 operands of `periodic-test`. The last, which is the time, is not read. */
export function periodicTest(values: readonly number[]): PeriodicTest {
  const isFull = values.length === 11;
  const schedule = isFull ? 3 : values.length - 3;
  return {
    rate: values[0],
    rateInTest: isFull ? values[1] : 0,
    repairRate: values.length === 4 ? Infinity : values[schedule - 1],
    interval: values[schedule],
    first: values[schedule + 1],
    harm: isFull ? values[5] : 0,
    duration: isFull ? values[6] : 0,
    servesInTest: !isFull || values[7] !== 0,
    coverage: isFull ? values[8] : 1,
    badRestart: isFull ? values[9] : 0,
  };
}

type State = readonly [working: number, hidden: number, inRepair: number];

/** Between tests. A repair ends in time t and the unit still works with chance (1 − ω)·μ·(e^(−λt) − e^(−μt))/(μ − λ). */
function aged({ rate, repairRate, badRestart }: PeriodicTest, [working, hidden, inRepair]: State, time: number): State {
  const gap = Math.abs(repairRate - rate);
  const spread = gap === 0 ? time : -Math.expm1(-gap * time) / gap;
  const back = (1 - badRestart) * repairRate * Math.exp(-Math.min(rate, repairRate) * time) * spread;
  return [
    working * Math.exp(-rate * time) + inRepair * back,
    hidden - working * Math.expm1(-rate * time) + inRepair * Math.max(0, -Math.expm1(-repairRate * time) - back),
    inRepair * Math.exp(-repairRate * time),
  ];
}

/** The state `time` after the start of a test. A unit that is under repair is not tested. */
function afterTest(test: PeriodicTest, [working, hidden, inRepair]: State, time: number): State {
  const spent = Math.min(time, test.duration);
  const broken = test.harm - (1 - test.harm) * Math.expm1(-test.rateInTest * spent);
  const [sound, failed] = [working * (1 - broken), hidden + working * broken];
  const untested = aged(test, [0, 0, inRepair], spent);
  if (time <= test.duration) {
    const serving = test.servesInTest ? sound : 0;
    return [untested[0] + serving, untested[1] + failed + (sound - serving), untested[2]];
  }
  const found = test.coverage * failed;
  return aged(test, [untested[0] + sound, untested[1] + (failed - found), untested[2] + found], time - spent);
}

function moved(state: State, [one, two, three]: readonly State[]): State {
  const share = (to: number): number => state[0] * one[to] + state[1] * two[to] + state[2] * three[to];
  const total = share(0) + share(1) + share(2);
  return [share(0) / total, share(1) / total, share(2) / total];
}

const PURE_STATES: readonly State[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** So many intervals stand for the long run. */
const FOR_EVER = 2 ** 50;

/** The chance that the unit is down. At the very time of a test, that is before it. */
export function testedUnavailability(test: PeriodicTest, time: number, longRun: boolean): number {
  const { rate, interval, first } = test;
  if (time <= first && !longRun) return -Math.expm1(-rate * time);
  const whole = Math.ceil((time - first) / interval - 1e-12) - 1;
  const since = Math.min(interval, time - first - whole * interval);
  if (test.repairRate === Infinity) return -Math.expm1(-rate * since);
  let state = aged(test, PURE_STATES[0], first);
  let cycle = PURE_STATES.map((pure) => afterTest(test, pure, interval));
  for (let left = longRun ? FOR_EVER : whole; left > 0; left = Math.floor(left / 2)) {
    const twice = cycle.map((row) => moved(row, cycle));
    const settled = twice.every((row, from) =>
      row.every((chance, to) => Math.abs(chance - cycle[from][to]) <= 1e-14 * chance),
    );
    if (left % 2 === 1 || settled) state = moved(state, cycle);
    if (settled) break;
    cycle = twice;
  }
  const [, hidden, inRepair] = afterTest(test, state, since);
  return Math.min(1, hidden + inRepair);
}
