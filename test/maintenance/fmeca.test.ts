import { describe, expect, it } from 'vitest';
import { rankFailureModes } from '../../src/maintenance/fmeca/fmeca.ts';
import { readSeverity } from '../../src/maintenance/fmeca/severity.ts';
import { codesOf } from '../support/input.ts';

describe('a severity', () => {
  it.each([
    ['7', 7],
    ['8 (critical)', 8],
    ['2 - minor', 2],
    ['2 - Critical', 9],
    ['Category II (Critical)', 9],
    ['IV катастрофический', 10],
    ['Критическая', 9],
    ['некритический', 5],
    ['незначительные', 2],
    ['insignificant', 2],
    ['Very High', 10],
  ])('reads %j as %i without a direction', (cell, score) => {
    expect(readSeverity(cell, undefined)).toMatchObject({ score });
  });

  it.each(['I', 'iv', 'кат. III', 'ІІ', 'Ⅱ'])('never guesses the direction of %j', (cell) => {
    expect(readSeverity(cell, undefined)).toBe('needs-order');
    expect(readSeverity(cell, 'i-worst')).not.toEqual(readSeverity(cell, 'iv-worst'));
  });

  it.each(['0', '11', '-3', '7-8', 'V', 'not critical', 'II minor or worse'])('cannot read %j', (cell) => {
    expect(readSeverity(cell, 'i-worst')).toBe('unreadable');
  });
});

describe('a worksheet', () => {
  const result = rankFailureModes(
    [
      {
        component: 'drive',
        role: 'main',
        mode: 'wear',
        severity: 6,
        occurrence: 5,
        detection: 4,
        rpn: 100,
        rate: 2e-4,
        modeRatio: 0.75,
        task: 'renew gears',
        parts: 'gear x2',
      },
      { task: 'change oil', parts: 'oil: 12' },
      { mode: 'fracture', severity: 8, occurrence: 2, modeRatio: 0.25, effectProbability: 0.5, parts: 'gear' },
      {
        component: 'cord',
        role: 'auxiliary',
        mode: 'stuck',
        severity: 'catastrophic',
        occurrence: 1,
        detection: 2,
        task: '-',
      },
      { component: '__proto__', role: 'auxiliary', mode: 'dim', severity: 2, occurrence: 9, detection: 9 },
    ],
    { time: 2000 },
  );

  it('ranks by RPN, and puts a severe mode first in priority', () => {
    expect(result.modes.map(({ mode, rpn }) => [mode, rpn])).toEqual([
      ['dim', 162],
      ['wear', 120],
      ['stuck', 20],
      ['fracture', null],
    ]);
    expect(result.priority).toEqual([2, 0, 1, 3]);
    expect(result.severeWithoutTask).toEqual([{ component: 'cord', mode: 'stuck' }]);
  });

  it('applies a rate written once to all the modes of its component', () => {
    expect(result.modes[1].criticality).toBeCloseTo(0.75 * 2e-4 * 2000, 14);
    expect(result.modes[3].criticality).toBeCloseTo(0.5 * 0.25 * 2e-4 * 2000, 14);
    expect(result.modes[0].criticality).toBeNull();
  });

  it('supports a main component and an auxiliary one with a severe mode', () => {
    expect(result.logisticStructure).toMatchObject([
      {
        component: 'drive',
        reason: 'role',
        tasks: ['renew gears', 'change oil'],
        parts: [
          { part: 'gear', quantity: 2 },
          { part: 'oil', quantity: 12 },
        ],
      },
      { component: 'cord', reason: 'severe-mode' },
    ]);
    expect(result.unsupported).toMatchObject([{ component: '__proto__' }]);
  });

  it('places each mode in the matrix, and says what it assumed', () => {
    expect(result.matrix?.cells.map(({ severity, level }) => [severity, level])).toEqual([
      [10, 1],
      [8, 1],
      [6, 3],
      [2, 5],
    ]);
    expect(codesOf(result)).toEqual([
      'fmeca-scores-missing',
      'fmeca-rpn-differs',
      'fmeca-effect-assumed',
      'fmeca-categories-scored',
    ]);
  });

  it('reads 1 to 4 as categories only when told their direction', () => {
    const rows = [1, 4].map((severity) => ({ component: `c${severity}`, mode: 'm', severity }));
    expect(codesOf(rankFailureModes(rows))).toContain('fmeca-scale-short');
    expect(rankFailureModes(rows, { severityOrder: 'i-worst' }).modes[0]).toMatchObject({
      component: 'c1',
      category: 'catastrophic',
    });
  });

  it('takes rates and ratios from a log, sharing out failures of unnamed mode', () => {
    const logged = [
      {
        component: 'Pump',
        operatingTime: 5000,
        failures: 10,
        modes: [
          { mode: 'leak', failures: 6 },
          { mode: 'noise', failures: 2 },
        ],
      },
    ];
    const rows = ['Leak', 'seizure'].map((mode) => ({ component: 'pump', mode, severity: 5, rate: 1 }));
    const { modes, missingModes } = rankFailureModes(rows, {}, { logged, roles: new Map(), confidence: 0.9 });
    expect(modes[0]).toMatchObject({ rate: 0.002, modeRatio: 0.75, criticality: 1.5, failures: 6, rateFrom: 'log' });
    // With no failure, the upper bound on the count is −ln 0.05, and each named failure stands for 10/8.
    expect(modes[1].criticalityBounds?.upper).toBeCloseTo((-Math.log(0.05) * (10 / 8) * 1000) / 5000, 10);
    expect(missingModes).toEqual([{ component: 'Pump', mode: 'noise', failures: 2 }]);
  });
});
