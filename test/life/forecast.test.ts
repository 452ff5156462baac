import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatFor } from '../../src/base/words/format.ts';
import { countBounds } from '../../src/life/forecast/prediction.ts';
import { added, repeated } from '../../src/maintenance/spares/counts.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import reference from '../references/forecast.json' with { type: 'json' };
import { codesOf, file, refusalOf } from '../support/input.ts';

const forecast = async (text, options = {}) =>
  (await runTask('forecast', { sources: [file(text)], options: { horizon: 6, dist: 'weibull', ...options } })).result;

describe('from life data', () => {
  test('only a horizon that is too long is called so, and the bounds of a count are whole', async () => {
    const text = 'time,status,count\n300,F,1\n520,F,1\n740,F,1\n900,F,1\n1000,S,50';
    const written = async (horizon) => {
      const { document } = await runTask('forecast', { sources: [file(text)], options: { horizon, dist: 'weibull' } });
      return document({ language: 'en', charts: false });
    };
    const [near, far] = [await written(100), await written(3000)];
    expect([near.findings[0].tone, far.findings[0].tone]).toEqual([undefined, 'bad']);
    expect(formatFor('en').estimate(near.blocks[0].figures[0].value)).toMatch(/^0\.\d+ \(0–\d\)$/);
  });

  test('the bounds agree with a direct integration by SciPy', async () => {
    const rows = [210, 380, 520, 610, 740, 830, 905, 970].map((time) => `${time},failed,1`);
    const { failures, cost, periods } = await forecast(['time,status,count', ...rows, '1000,running,400'].join('\n'), {
      horizon: 500,
      period: 200,
      cost: 10,
    });
    expect(failures).toMatchObject(reference.prediction);
    expect(cost.upper).toBe(10 * failures.upper);
    expect(periods.map(({ to }) => to)).toEqual([200, 400, 500]);
    expect(periods.reduce((sum, period) => sum + period.failures.value, 0)).toBeCloseTo(failures.value, 9);
  });

  test.each([1, 10, 300])(
    'the count of unlike units has the quantiles of the exact sum within 0.005, at size %i',
    (size) => {
      const groups = [
        [20 * size, 0.02],
        [4 * size, 0.3],
        [size, 0.7],
      ];
      const exact = groups
        .map(([units, p]) => repeated({ first: 0, chances: Float64Array.of(1 - p, p) }, units))
        .reduce((sum, each) => added(sum, each));
      const quantile = (share) => {
        let [index, below] = [0, exact.chances[0]];
        while (below < share) below += exact.chances[++index];
        return exact.first + index;
      };
      const [mean, squares] = [1, 2].map((power) => groups.reduce((sum, [units, p]) => sum + units * p ** power, 0));
      const bounds = countBounds([{ mean, squares, weight: 1 }], 0.05);
      for (const [side, share] of [0.05, 0.95].entries()) {
        expect(bounds[side]).toBeGreaterThanOrEqual(quantile(share - 0.005));
        expect(bounds[side]).toBeLessThanOrEqual(quantile(share + 0.005));
      }
    },
  );

  test('removed units and those beyond the warranty give no failures', async () => {
    const table = 'time,status,count\n50,failed,2\n100,removed,4\n100,running,3\n200,running,6';
    const result = await forecast(table, { dist: 'exponential', horizon: 80, warranty: 150 });
    // 2 failures in 2,000 hours; 3 units have 50 hours of warranty left.
    expect(result.failures.value).toBeCloseTo(3 * (1 - Math.exp(-0.05)), 9);
    expect([result.inService, codesOf(result)]).toEqual([3, ['forecast-units-removed']]);
  });

  test('a distribution without an estimate is refused with its reason and a way out', async () => {
    const refusal = await refusalOf(forecast('time,status,count\n500,failed,1\n200,running,30'));
    expect([refusal.code, refusal.remedies]).toEqual(['only-oldest-failed', [{ dist: 'exponential' }]]);
  });

  test('without failures a stated shape gives a bound, and without survivors there is nothing', async () => {
    const table = 'time,status,count\n500,running,30';
    const { failures } = await forecast(table, { horizon: 500, dist: 'exponential' });
    expect(failures).toMatchObject({ value: null, lower: 0, upper: 2 });
    expect((await refusalOf(forecast(table, { dist: undefined }))).code).toBe('forecast-needs-shape');
    expect((await refusalOf(forecast('time\n3\n5\n9'))).code).toBe('forecast-no-survivors');
  });
});

describe('from a warranty chart', () => {
  const chart = readFileSync('examples/warranty-chart.csv', 'utf8').trim();
  const [header, ...rows] = chart.split('\n').map((line) => line.split(','));
  const names = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
  const russian = 'янв фев мар апр май июн июл авг сен окт ноя дек'.split(' ');
  const months = (write) => chart.replace(/2025-(\d\d)/g, (_, month) => write(Number(month)));
  const long = (size) =>
    rows.flatMap(([month, shipped, ...cells], row) =>
      cells.flatMap((cell, at) => (cell ? `${month},${size(shipped, at === row)},${header[at + 2]},${cell}` : [])),
    );

  test.each(['end', 'middle', 'start'])('service from the %s of the month agrees with SciPy', async (serviceStart) => {
    const { parameters, failures, periods } = await forecast(chart, { serviceStart });
    expect(parameters.shape.value).toBeCloseTo(reference.warranty[serviceStart].shape, 5);
    expect(failures.value).toBeCloseTo(reference.warranty[serviceStart].failures, 2);
    expect(periods.at(-1).month).toBe('2026-06');
  });

  test.each(
    Object.entries({
      'short names': months((month) => `${names[month - 1]}-25`),
      'names over a new year': months((month) => names[(month + 5) % 12]),
      numbers: months((month) => month),
      'American dates': months((month) => `${month}/1/2025`),
      Russian: months((month) => `${russian[month - 1]}.25`)
        .replaceAll(',', ';')
        .replace('Ship month;Shipped', 'Месяц;Отгружено'),
      'quantity first': [header, ...rows].map(([month, shipped, ...cells]) => [shipped, month, ...cells]).join('\n'),
      'titles and totals': `Pumps\n,,Returns\n${[[...header, 'Total'], ...rows.map((row) => [...row, 9])].join('\n')}\nTotal,12900`,
      'months still empty': [[...header, '2026-01'], ...rows.map((row) => [...row, ''])].join('\n'),
      'long form': ['Ship month,Shipped,Return month,Returns', ...long((shipped) => shipped)].join('\n'),
      'long form, sizes once': [
        'Month sold,Sales,Claim month,Claims',
        ...long((shipped, first) => (first ? shipped : '')),
      ].join('\n'),
    }),
  )('%s give the same forecast', async (_, text) => {
    expect((await forecast(text, { period: 6 })).failures.value).toBeCloseTo(reference.warranty.end.failures, 2);
  });

  test('no life is observed beyond the warranty, and planned shipments add their returns', async () => {
    const text = 'month,shipped,2,3,4\n1,100,10,0,0\n5,200,,,';
    const result = await forecast(text, { dist: 'exponential', warranty: 1 });
    expect(result.failures.value).toBeCloseTo(20, 5);
    expect(codesOf(result)).toContain('warranty-shipments-planned');
  });

  test('a bad batch is pointed out', async () => {
    const { warnings } = await forecast(chart.replace(/^2025-06,\d+/m, '2025-06,300'));
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'warranty-shipments-differ', months: ['2025-06'] }),
    );
  });

  test.each([
    ['month,shipped,2025-02,2025-04\n2025-01,90,1,2', 'warranty-columns-broken'],
    ['month,shipped,2,3,x,5\n1,90,1,2,3,4', 'warranty-month-unclear'],
    ['month,shipped,1,2\n2025-01,90,1,2', 'warranty-columns-are-ages'],
    ['month,shipped,1,2\n1,90,1,2\n2,90,1,', 'warranty-return-too-early'],
    ['month,shipped,2,3\n1,9,6,7', 'warranty-too-many-returns'],
    ['ship month,shipped,return month,returns\n1,90,2,1\n1,80,3,1', 'warranty-shipment-unclear'],
  ])('%j is refused', async (text, code) => {
    expect((await refusalOf(forecast(text))).code).toBe(code);
  });
});
