import { describe, expect, it } from 'vitest';
import { weibull } from '../../src/distributions/weibull.ts';
import { compareGroups, fit, fitEffects, fitModes } from '../../src/entries/index.ts';
import { studentQuantile } from '../../src/numerics/beta.ts';
import { seededRandom } from '../../src/numerics/random.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import survival from '../references/life-effects.json' with { type: 'json' };
import { codesOf, file } from '../support/input.ts';
import { expectLike, simulated } from './support.ts';

const effectsOf = ({ heat, load, maker }) => [
  { column: 'heat', relation: 'arrhenius', values: heat, use: 40 },
  { column: 'load', relation: 'power', values: load, use: 1 },
  { column: 'maker', relation: 'category', values: maker },
];
const linear = (values, column = 'x') => ({ column, relation: 'linear', values });
const WEIBULL = { distributions: ['weibull'] };
const codeOf = (work) => {
  try {
    work();
  } catch (error) {
    return error.code;
  }
};
const run = async (text, options) => (await runTask('fit', { sources: [file(text)], options })).result;

describe('effects', () => {
  const cases = survival.effects.flatMap(({ data, fits }, sample) =>
    fits.map((one) => [one.distribution, sample, data, one.expected]),
  );
  it.each(cases)('%s on sample %i is that of survreg', (distribution, _, { from, to, count, ...columns }, expected) => {
    expectLike(
      fitEffects({ from, to, count }, effectsOf(columns), { distributions: [distribution], bounds: 'fisher' }),
      expected,
      1e-6,
    );
  });

  it('have Student’s bounds for complete lognormal lives', () => {
    // The line is 1.1 + 0.9x, with squared residuals of 1.26 in all; Σ(x − 2)² is 10.
    const time = [1.4, 1.4, 3.5, 3.2, 5].map(Math.exp);
    const [best] = fitEffects({ time }, [{ ...linear([0, 1, 2, 3, 4]), use: 2 }], {
      distributions: ['lognormal'],
    }).fits;
    const margin = studentQuantile(0.95, 3) * Math.sqrt(1.26 / 3);
    const around = (value, by) => ({ value, lower: value - by, upper: value + by });
    expectLike(best, { bounds: 'conditional', parameters: { mu: around(2.9, margin / Math.sqrt(5)) } }, 2e-3);
    expectLike(best.effects[0].coefficient, around(0.9, margin / Math.sqrt(10)), 2e-3);
    expectLike(studentQuantile(1 - best.effects[0].p / 2, 3), 0.9 / Math.sqrt(1.26 / 3 / 10), 1e-5);
  });

  it.each([
    ['levels', (row) => row % 3],
    ['scattered values', (row) => row / 20],
  ])('keep their likelihood when a life is split at a late entry: %s', (_, xOf) => {
    const x = Array.from({ length: 60 }, (_, row) => xOf(row));
    const time = simulated(weibull(2, 100), 60, 3).time.map((life, row) => life * Math.exp(-x[row]));
    const half = time.map((life) => life / 2);
    const split = {
      time: [...half, ...time],
      failed: [...x.map(() => 0), ...x.map(() => 1)],
      entry: [...x.map(() => 0), ...half],
    };
    const { logLikelihood, effects } = fitEffects({ time }, [linear(x)], WEIBULL).fits[0];
    const expected = { logLikelihood, effects: [{ coefficient: effects[0].coefficient }] };
    expectLike(fitEffects(split, [linear([...x, ...x])], WEIBULL).fits[0], expected, 1e-6);
  });

  it('point out the one level that breaks the relation', () => {
    const x = Array.from({ length: 50 }, (_, row) => row % 5);
    const lives = simulated(weibull(4, 1000), 50, 1).time.map((life, row) => life * Math.exp(-x[row]));
    const warnings = (time) => fitEffects({ time }, [{ ...linear(x), use: 0 }], WEIBULL).warnings;
    expect(warnings(lives)).toEqual([]);
    const [departs] = warnings(lives.map((life, row) => (x[row] === 4 ? life / 5 : life)));
    expectLike(departs, { code: 'level-departs', conditions: { x: 4 }, ratio: 0.2 }, 0.3);
  });

  it('learn nothing of the relation from a level where no failure was to be expected', () => {
    const x = [0, 3, 3, 3, 3, 4, 4, 4, 4];
    const studied = (age) =>
      fitEffects(
        {
          time: [age, 60, 90, 110, 150, 20, 31, 40, 52],
          failed: x.map(Boolean),
          count: x.map((value) => (value ? 1 : 20)),
        },
        [{ ...linear(x), use: 0 }],
        { ...WEIBULL, bounds: 'fisher' },
      );
    const [young, old] = [50, 50_000].map(studied);
    expect([young.lackOfFit, old.lackOfFit.df]).toEqual([null, 1]);
    expect(young.warnings.slice(0, 2)).toEqual([
      { code: 'effects-untested' },
      { code: 'use-beyond-tested', column: 'x', use: 0, from: 3, to: 4 },
    ]);
    expect(codesOf(old.warnings)).toContain('effects-misfit');
  });

  it('refuse what the data cannot identify', () => {
    const time = [5, 7, 9, 12, 15, 20];
    const [x, half] = [
      [1, 1, 1, 2, 2, 2],
      [1, 1, 1, 0, 0, 0],
    ];
    expect([
      codeOf(() => fitEffects({ time }, [linear([3, 3, 3, 3, 3, 3])])),
      codeOf(() => fitEffects({ time }, [linear(x), linear(half, 'y')])),
      codeOf(() => fitEffects({ time, failed: half }, [linear(x)])),
      codeOf(() => fitEffects({ time, failed: half }, [{ column: 'x', relation: 'category', values: x }])),
      codeOf(() => fitEffects({ time }, [{ column: 'x', relation: 'power', values: half }])),
      codeOf(() => fitEffects({ time }, [linear(x)], { distributions: ['gamma'] })),
    ]).toEqual([
      'effect-one-level',
      'effects-collinear',
      'effects-not-determined',
      'effect-level-unfailed',
      'effect-value-invalid',
      'effects-distribution-unsuited',
    ]);
  });

  it('are not doubted for a column that only restates them, but for one that adds to them', async () => {
    const rows = simulated(weibull(3, 1000), 40, 1).time.map((life, row) => {
      const [volts, maker] = [10 + 10 * (row % 2), row < 20 ? 'Acme' : 'Bolt'];
      return `${(life * (row < 20 ? 1 : 3) * 100) / volts ** 2},${volts},${row % 2 ? 'high' : 'low'},${maker}`;
    });
    const options = { dist: ['weibull'], bounds: 'fisher', effect: ['volts=power'] };
    const { warnings } = await run(['time,volts,cell,maker', ...rows].join('\n'), options);
    expect(warnings.filter(({ code }) => code === 'unread-column-matters')).toMatchObject([{ column: 'maker' }]);
  });

  it('read degrees from the header, and suspensions listed beside the failures', async () => {
    const table = (header, degrees) =>
      [
        `time,suspensions,${header}`,
        ...[900, 1400, 2100, 300, 420, 700].map(
          (age, row) => `${age},${row % 3 === 2 ? 2 : 0},${degrees(row < 3 ? 80 : 120)}`,
        ),
      ].join('\n');
    const energyIn = async (header, degrees) => {
      const [group] = (await run(table(header, degrees), { dist: ['weibull'], effect: [`${header}=arrhenius`] }))
        .groups;
      expect(group.levels.map(({ units }) => units)).toEqual([5, 5]);
      return group.fits[0].effects[0].coefficient;
    };
    const celsius = await energyIn('Heat', (degrees) => degrees);
    expectLike(await energyIn('Heat (K)', (degrees) => degrees + 273.15), celsius, 1e-6);
    expectLike(await energyIn('DegreesF', (degrees) => 1.8 * degrees + 32), celsius, 1e-6);
    const kelvins = await run(
      table('Heat', (degrees) => degrees + 273),
      { effect: ['Heat=arrhenius'] },
    );
    expect(codesOf(kelvins.warnings)).toContain('effect-may-be-kelvins');
  });
});

describe('a comparison of groups', () => {
  const { data, expected, lateEntry } = survival.groups;
  const { group, entry, ...lives } = data;
  it('is that of survdiff and survreg', () => {
    expectLike(compareGroups(lives, group, { ...WEIBULL, bounds: 'fisher' }), expected, 1e-6);
    expectLike(compareGroups({ ...lives, entry }, group).logRank, { statistic: lateEntry }, 1e-8);
  });

  it('tests a group without failures, but gives it no ratio', () => {
    const { differ, groups } = compareGroups({ time: [1, 2, 3, 4, 9, 9, 9, 9], failed: [1, 1, 1, 1, 0, 0, 0, 0] }, [
      ...'AAAABBBB',
    ]);
    expect([differ, groups[1].lifeRatio]).toEqual([true, null]);
  });
});

it('a group without failures is called the longest lived if its bound shows it', async () => {
  const text = 'time,status,maker\n10,F,A\n30,F,A\n40,F,B\n60,F,B\n9000,S,C';
  const { document } = await runTask('fit', { sources: [file(text)], options: { by: 'maker', dist: ['exponential'] } });
  const said = document({ language: 'en', charts: false }).findings.map((finding) => finding.text);
  expect(said.join(' ')).toMatch(/shortest for “A”, 20 .* longest for “C”, ≥\s3,004/);
});

describe('competing modes', () => {
  it('add their rates, as one exponential fit of all failures does', () => {
    const random = seededRandom(2);
    const time = Array.from({ length: 40 }, () => 100 * random.exponential());
    const together = fitModes(
      { time },
      time.map((_, row) => (row < 30 ? 'wear' : 'surge')),
      { distributions: ['exponential'], at: [50] },
    );
    const { mean, gammaLife, reliability } = fit({ time }, { distribution: 'exponential', at: [50] });
    expectLike(together, { mean, gammaLife, reliability }, 0.02);
    expectLike(
      together.modes,
      [{ name: 'wear', without: { gain: { value: 4 } } }, { without: { gain: { value: 4 / 3 } } }],
      1e-8,
    );
  });

  it('are not pooled in silence if they come at different ages', async () => {
    const ages = [2, 5, 9, 14, 22, 35, 60, 90, 170, 200, 220, 240, 255, 270, 285, 300];
    const pooled = async (modeOf, options = {}) => {
      const text = ['time,mode', ...ages.map((age, row) => `${age},${modeOf(row) ? 'wear' : 'surge'}`)].join('\n');
      const { warnings, groups } = await run(text, { dist: ['weibull'], resamples: 0, ...options });
      return [codesOf(warnings).includes('life-modes-differ'), groups[0].period === 'mixed'];
    };
    expect(await pooled((row) => row > 7)).toEqual([true, true]);
    expect(await pooled((row) => row > 7, { mode: 'surge' })).toEqual([false, false]);
    expect(await pooled((row) => row % 2)).toEqual([false, false]);
  });

  it('count failures without a mode, whichever way they are asked for', async () => {
    const text = 'time,status,mode\n10,F,a\n20,F,b\n30,F,\n40,F,a\n100,S,';
    for (const asked of [{ mode: 'a' }, { mode: 'all' }, { by: 'mode' }])
      expectLike((await run(text, { ...asked, dist: ['exponential'] })).modes.mean.value, 50, 1e-8);
  });
});
