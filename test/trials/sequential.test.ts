import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/numerics/random.ts';
import { type Boundary, fixedBoundaries } from '../../src/trials/boundaries.ts';
import { behaviourAt } from '../../src/trials/exact-risks.ts';
import { sequentialTest } from '../../src/trials/sequential.ts';
import { expectClose } from '../numerics/expect-close.ts';

const TEXTBOOK = { accept: 400, reject: 200, alpha: 0.2, beta: 0.2, maxFailures: 8, maxTime: 1920 };
const RUNS = 100_000;

function simulate(boundaries: readonly Boundary[], mtbf: number): { acceptance: number; time: number } {
  const { exponential } = seededRandom(11);
  let [accepted, total] = [0, 0];
  for (let run = 0; run < RUNS; run++) {
    for (let failures = 0, time = 0; ; ) {
      time += mtbf * exponential();
      const passed = time >= boundaries[failures].acceptAt;
      if (passed) [accepted, time] = [accepted + 1, boundaries[failures].acceptAt];
      if (passed || ++failures === boundaries.length || time < (boundaries[failures].rejectBefore ?? 0)) {
        total += time;
        break;
      }
    }
  }
  return { acceptance: accepted / RUNS, time: total / RUNS };
}

describe('exact risks', () => {
  it("shows that the textbook's plan passes a bad product 27% of the time", () => {
    const plan = sequentialTest(TEXTBOOK);
    expect(plan.boundaries.slice(0, 6).map(({ acceptAt }) => Math.round(acceptAt))).toEqual([
      555, 832, 1109, 1386, 1664, 1920,
    ]);
    expect(plan.boundaries[2].rejectBefore).toBeNull();
    expect(plan).toMatchObject({
      alpha: expect.closeTo(0.156, 3),
      beta: expect.closeTo(0.266, 3),
      warnings: [{ risk: 'beta' }],
    });
  });

  it('works the small two-unit plan by hand', () => {
    const boundaries = [{ failures: 0, acceptAt: 2 }, { failures: 1, acceptAt: 4 }, { failures: 2 }];
    const plan = sequentialTest({ accept: 4, reject: 1, boundaries });
    expectClose(plan.alpha, 1 - Math.exp(-0.5) - 0.5 * Math.exp(-1));
    expectClose(plan.beta, Math.exp(-2) + 2 * Math.exp(-4));
    expect([plan.alpha.toFixed(3), plan.beta.toFixed(3)]).toEqual(['0.210', '0.172']);
  });

  it('holds where a thousand failures fall between two corners', () => {
    // P(1000, 1000.5) = 0.510510710923179
    expectClose(behaviourAt(fixedBoundaries(1000.5, 999), 1).acceptance, 1 - 0.510510710923179, 1e-9);
  });

  it.each([
    TEXTBOOK,
    { accept: 150, reject: 100, alpha: 0.05, beta: 0.05 },
    { accept: 3, reject: 1, alpha: 0.02, beta: 0.3 },
  ])('agrees with a simulation of %o', (request) => {
    const plan = sequentialTest(request);
    const [good, bad] = [simulate(plan.boundaries, request.accept), simulate(plan.boundaries, request.reject)];
    const allowed = (risk: number): number => 3.5 * Math.sqrt((risk * (1 - risk)) / RUNS);
    expect(Math.abs(1 - good.acceptance - plan.alpha)).toBeLessThan(allowed(plan.alpha));
    expect(Math.abs(bad.acceptance - plan.beta)).toBeLessThan(allowed(plan.beta));
    expectClose(good.time, plan.expectedTime.atAccept, 0.01);
    expectClose(bad.time, plan.expectedTime.atReject, 0.01);
  });
});

describe('design', () => {
  it('keeps both risks and beats the fixed test, at any scale', () => {
    const risk = fc.integer({ min: 1, max: 49 }).map((value) => value / 100);
    const ratio = fc.integer({ min: 16, max: 120 }).map((value) => value / 10);
    fc.assert(
      fc.property(ratio, fc.constantFrom(1e-3, 1, 730, 1e7), risk, risk, (times, reject, alpha, beta) => {
        const plan = sequentialTest({ accept: times * reject, reject, alpha, beta });
        expect(plan.warnings).toEqual([]);
        expect(plan.maxTime).toBeLessThan(1.3 * (plan.fixedPlan?.duration ?? 0));
        expect(plan.saving?.atAccept).toBeGreaterThan(0);
        expect(plan.lines !== null || plan.maxFailures === 1).toBe(true);
      }),
      { seed: 5, numRuns: 150 },
    );
  });

  it('saves two fifths at a ratio of 1.5, and is a plan that can be handed back', () => {
    const request = { accept: 1500, reject: 1000, alpha: 0.05, beta: 0.05 };
    const { saving, boundaries, alpha, beta } = sequentialTest(request);
    expect(saving?.atAccept).toBeGreaterThan(0.39);
    expect(sequentialTest({ ...request, boundaries })).toMatchObject({ alpha, beta });
  });

  it('ends a plan with one cut where that cut meets the lines', () => {
    expectClose(sequentialTest({ ...TEXTBOOK, maxTime: undefined }).maxTime, 3600 * Math.LN2);
    expect(sequentialTest({ ...TEXTBOOK, maxFailures: undefined }).maxFailures).toBe(9);
  });

  it('refuses levels that are too close', () => {
    expect(() => sequentialTest({ accept: 101, reject: 100 })).toThrow('test-levels-too-close');
  });
});

describe('verdict', () => {
  const judged = (times: number[], elapsed?: number) => sequentialTest({ ...TEXTBOOK, times, elapsed });

  it('is given at the first line crossed', () => {
    expect(judged([10, 30, 200, 250], 2000)).toMatchObject({
      verdict: 'reject',
      outcome: { decidedAt: 200, failures: 3 },
    });
    expect(judged([600, 601, 602, 603, 604, 605])).toMatchObject({
      verdict: 'accept',
      outcome: { decidedAt: expect.closeTo(554.5, 1), failures: 0 },
    });
  });

  it('says how much longer would accept', () => {
    expectClose(judged([100, 500], 800).outcome?.timeToAccept, 1600 * Math.LN2 - 800);
  });

  it('counts a failure at the very moment of acceptance', () => {
    expect(judged([300, 600, 900, 1200, 1500, 1700, 1800, 1920]).verdict).toBe('reject');
  });

  it('warns of unordered times, and refuses a failure in the future', () => {
    expect(judged([300, 100], 400).warnings).toContainEqual({ code: 'test-times-unordered' });
    expect(() => judged([500], 400)).toThrow('test-failure-too-late');
  });
});

it.each([
  ['count', [{ failures: 1, acceptAt: 5 }]],
  [
    'open',
    [
      { failures: 0, acceptAt: 5 },
      { failures: 1, rejectBefore: 3 },
    ],
  ],
  [
    'crossed',
    [
      { failures: 0, acceptAt: 5 },
      { failures: 1, acceptAt: 6, rejectBefore: 7 },
    ],
  ],
  [
    'falling',
    [
      { failures: 0, acceptAt: 5 },
      { failures: 1, acceptAt: 4 },
    ],
  ],
  ['time', [{ failures: 0, acceptAt: Number.NaN }]],
])('refuses boundaries with the fault %s', (fault, boundaries) => {
  expect(() => sequentialTest({ reject: 1, boundaries })).toThrow(`"fault":"${fault}"`);
});
