import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binomialTest } from '../../src/trials/binomial.ts';
import { durationTest } from '../../src/trials/duration.ts';
import { repairTest } from '../../src/trials/repair.ts';
import { sizeOfTest } from '../../src/trials/size.ts';
import { expectClose } from '../numerics/expect-close.ts';

describe('size', () => {
  it('measures a mean', () => {
    expect(sizeOfTest({ cv: 1, error: 0.1, confidence: 0.95 })).toMatchObject({
      units: 385,
      exact: expect.closeTo(384.1, 1),
    });
    expect(sizeOfTest({ cv: 0.5, error: 0.1, confidence: 0.95 })).toMatchObject({
      units: 97,
      exact: expect.closeTo(96.04, 2),
    });
    expect(sizeOfTest({ pilot: [1, 2, 3], error: 0.1, confidence: 0.95 })).toMatchObject({ cv: 0.5, units: 97 });
  });

  it('shows a reliability without failures, and trades units for time', () => {
    expect(sizeOfTest({ reliability: 0.9, confidence: 0.9 })).toMatchObject({ units: 22, beta: 0.9 ** 22 });
    expect(sizeOfTest({ reliability: 0.9, shape: 2, time: 100, duration: 200 }).units).toBe(6);
    expect(sizeOfTest({ reliability: 0.9, shape: 2, time: 100, units: 5 })).toMatchObject({
      duration: expect.closeTo(209.07, 2),
      beta: expect.closeTo(0.1, 12),
    });
  });

  it('does not round a whole quotient up', () => {
    expect(sizeOfTest({ reliability: 0.1, confidence: 0.9 }).units).toBe(1);
    expect(sizeOfTest({ reliability: 0.7, confidence: 0.51 }).units).toBe(2);
  });
});

describe('pass-fail', () => {
  /** P(at most c of n fail) for every c, by Pascal's rule. */
  function* chances(reliability: number): Generator<number[]> {
    for (let atMost = [1]; ; ) {
      atMost = [
        ...atMost.map((chance, count) => reliability * chance + (1 - reliability) * (atMost[count - 1] ?? 0)),
        1,
      ];
      yield atMost;
    }
  }

  it('is the plan that enumeration finds', () => {
    const percent = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 100 + 1e-4);
    fc.assert(
      fc.property(percent(50, 99), percent(8, 40), percent(1, 30), percent(1, 30), (accept, gap, alpha, beta) => {
        const [good, bad] = [chances(accept), chances(accept - gap)];
        for (let units = 1; ; units++) {
          const [passGood, passBad]: number[][] = [good.next().value, bad.next().value];
          const allowed = passGood.findIndex((chance, count) => 1 - chance <= alpha && passBad[count] <= beta);
          if (allowed < 0) continue;
          const plan = binomialTest({ accept, reject: accept - gap, alpha, beta });
          expect([plan.units, plan.allowedFailures]).toEqual([units, allowed]);
          expectClose(plan.alpha, 1 - passGood[allowed], 1e-9);
          return expectClose(plan.beta, passBad[allowed], 1e-9);
        }
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  it('judges as soon as the rest cannot change the verdict', () => {
    const plan = { accept: 0.95, reject: 0.8 };
    const verdict = (failures: number, tested?: number) => binomialTest({ ...plan, failures, tested }).verdict;
    expect([verdict(3), verdict(4), verdict(4, 4), verdict(0, 28), verdict(0, 29)]).toEqual([
      'accept',
      'reject',
      'reject',
      'continue',
      'accept',
    ]);
    expectClose(binomialTest({ ...plan, failures: 0 }).outcome?.reliability.lower, 0.05 ** (1 / 32));
  });

  it('gives the true risks of a stated plan', () => {
    const plan = binomialTest({ accept: 1, reject: 0.8, units: 5 });
    expect(plan).toMatchObject({
      allowedFailures: 0,
      alpha: 0,
      warnings: [{ code: 'test-risk-exceeded', risk: 'beta' }],
    });
    expectClose(plan.beta, 0.8 ** 5);
  });
});

describe('fixed duration', () => {
  const requirement = { reject: 200, alpha: 0.2, beta: 0.2 };

  it('takes the least count that keeps both risks, at twice the rejectable level by default', () => {
    const plan = durationTest({ ...requirement, units: 4 });
    // χ²(0.8; 14) = 18.151
    expect(plan).toMatchObject({
      allowedFailures: 6,
      duration: expect.closeTo(1815.1, 1),
      durationPerUnit: expect.closeTo(453.8, 1),
      warnings: [],
    });
    expect(durationTest({ ...requirement, allowedFailures: 5 }).alpha).toBeGreaterThan(0.2);
    expect(durationTest({ ...requirement, duration: 1800 }).allowedFailures).toBe(5);
  });

  it('judges a count, or times of which the late ones do not matter', () => {
    const verdict = (results: object) => durationTest({ ...requirement, ...results }).verdict;
    expect([{}, { failures: 6 }, { failures: 7 }, { failures: 2, elapsed: 900 }].map(verdict)).toEqual([
      null,
      'accept',
      'reject',
      'continue',
    ]);
    expect(verdict({ times: [1, 2, 3, 4, 5, 6, 1900] })).toBe('accept');
    expect(() => verdict({ failures: 7, elapsed: 1900 })).toThrow('test-count-past-end');
  });
});

describe('repair time', () => {
  it.each([
    [0.05, 23, 20, 13.25, 0.082],
    [0.1, 15, 14, 9.47, 0.101],
    [0.2, 7, 6, 3.9, 0.21],
  ])('at risks of %d takes %d repairs, not the printed %d', (risk, least, printed, limit, trueRisk) => {
    const requirement = { reject: 1, alpha: risk, beta: risk };
    expect(repairTest(requirement)).toMatchObject({ repairs: least, beta: expect.closeTo(risk, 10), warnings: [] });
    expect(repairTest({ ...requirement, repairs: printed })).toMatchObject({
      maxTotalTime: expect.closeTo(limit, 2),
      alpha: expect.closeTo(trueRisk, 3),
      warnings: [{ risk: 'alpha' }],
    });
  });

  it('judges the first repairs, and rejects once the limit is spent', () => {
    const verdict = (...times: number[]) => repairTest({ reject: 2, alpha: 0.2, beta: 0.2, times }).verdict;
    expect([verdict(1, 1), verdict(5, 5), verdict(1, 1, 1, 1, 1, 1, 3, 50)]).toEqual(['continue', 'reject', 'accept']);
  });
});

it.each([
  [() => binomialTest({ accept: 0.8, reject: 0.95 }), 'test-levels-reversed'],
  [() => repairTest({ accept: 2, reject: 1 }), 'test-levels-reversed'],
  [() => durationTest({ accept: 2, reject: 2 }), 'test-levels-reversed'],
  [() => durationTest({ reject: 1, alpha: 0.6 }), 'out-of-range'],
  [() => durationTest({ reject: 1, beta: 0 }), 'out-of-range'],
  [() => binomialTest({ accept: 0.9001, reject: 0.9 }), 'test-levels-too-close'],
  [() => durationTest({ accept: 401, reject: 400 }), 'test-levels-too-close'],
  [() => repairTest({ accept: 0.999, reject: 1 }), 'test-levels-too-close'],
  [() => sizeOfTest({ pilot: [5, 5], error: 0.1 }), 'test-pilot-without-spread'],
  [() => sizeOfTest({ reliability: 0.9, cv: 1 }), 'options-conflict'],
])('refuses impossible request %#', (request, code) => {
  expect(request).toThrow(expect.objectContaining({ code }));
});
