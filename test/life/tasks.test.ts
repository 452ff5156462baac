import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Remedy } from '../../src/base/input-error.ts';
import { weibull } from '../../src/distributions/weibull.ts';
import { fit, type LifeData } from '../../src/entries/index.ts';
import { lifeSample } from '../../src/life/sample/sample.ts';
import { allBlocks, workingsOf } from '../../src/report/document.ts';
import { renderWorking } from '../../src/report/html/formula.ts';
import type { FileSource, ReadOptions } from '../../src/tables/source.ts';
import { readLives } from '../../src/tasks/common/life-input/read-lives.ts';
import type { FitResult } from '../../src/tasks/fit/result.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { codesOf, refusalOf } from '../support/input.ts';
import { expectLike, simulated } from './support.ts';

/** A bar separates lines. */
const table = (text: string): FileSource => ({
  name: 'lives.csv',
  bytes: new TextEncoder().encode(text.replaceAll('|', '\n')),
});
const example = (name: string): FileSource => ({ name, bytes: readFileSync(`examples/lives/${name}`) });
const run = (task: 'fit' | 'describe', source: FileSource, options: Record<string, unknown> = {}) =>
  runTask(task, { sources: [source], options });
const fitted = async (source: FileSource, options: Record<string, unknown>): Promise<FitResult> =>
  (await run('fit', source, { dist: ['weibull'], resamples: 0, ...options })).result as unknown as FitResult;

async function expectRead(text: string, expected: LifeData, options: ReadOptions = {}): Promise<void> {
  const essence = ({ time, exactRows, units, failures, entry, intervals }: ReturnType<typeof lifeSample>): unknown => ({
    ages: [time.slice(0, exactRows), time.slice(exactRows), entry ?? []].map((ages) => Array.from(ages).sort()),
    intervals: [intervals.from, intervals.to, intervals.count],
    units,
    failures,
  });
  expect(essence((await readLives(table(text), options)).groups[0].sample)).toEqual(essence(lifeSample(expected)));
}

describe('reading lives', () => {
  it.each([
    'time,status|5,1|7,0',
    'Age,Failed|5,yes|7,no',
    'hours,censored|5,0|7,1',
    'km,Still running|5,no|7,yes',
    'time,failed|5,T|7,F',
    'time,censored|5,F|7,T',
    'fail,time|F,5|S,7',
    'Наработка, ч;Приостановка|5;нет|7;да',
    'Пробег;Состояние|5;отказ|7;снят',
    'cycles,failure mode|5,crack|7,Censored',
    '5|7+',
    'lower,upper|5,5|7,',
    'from,to,status|5,,failed|,7,suspended',
  ])('%s', (text) => expectRead(text, { time: [5, 7], failed: [true, false] }));

  it('takes left- and interval-censored rows', async () => {
    await expectRead('time,status|4,left|6,failed', { from: [0, 6], to: [4, 6] });
    await expectRead('time,to,status|4,9,interval|6,,right', { from: [4, 6], to: [9, null] });
  });

  it('takes a grouped table with a column of suspensions', () =>
    expectRead('from,to,failures,suspensions|0,5,2,1|5,9,3,4', {
      from: [0, 5, 5, 9],
      to: [5, 9, null, null],
      count: [2, 3, 1, 4],
    }));

  it.each(['from,to,event|1,5,1|2,7,0', 'start,time,status|1,5,1|2,7,0'])(
    'asks what two ages mean in %s',
    async (text) => {
      const { code, remedies } = await refusalOf(() => readLives(table(text), {}));
      expect(code).toBe('life-ages-unclear');
      await expectRead(text, { time: [5, 7], failed: [1, 0], entry: [1, 2] }, remedies[0] as Remedy);
    },
  );

  it.each([
    ['interval-backwards', 'from,to|1,2|5,4'],
    ['entry-after-end', 'entry,time|1,2|5,4'],
    ['life-row-incomplete', 'time,status|1,failed|,failed'],
    ['life-row-incomplete', 'time,status|1,failed|2,interval'],
    ['life-status-contradicts', 'time,status|1,failed|2+,failed'],
  ])('refuses %s with its row', async (code, text) => {
    expect((await refusalOf(() => readLives(table(text), {}))).problems).toMatchObject([{ code, place: { row: 3 } }]);
  });

  it('refuses ages in two units', async () => {
    expect((await refusalOf(() => readLives(table('entry (days),time (h)|1,200'), {}))).code).toBe('life-units-differ');
  });

  it.each([
    ['life-one-means-suspended', 'time,cens|5,1|7,0'],
    ['life-count-zero', 'time,failures|5,1|7,0'],
  ])('warns %s', async (code, text) => {
    expect(codesOf((await readLives(table(text), {})).warnings)).toEqual([code]);
  });
});

describe('bathtub fit', () => {
  it('takes other modes as suspensions', async () => {
    const source = table('time,status,mode|3,failed,Wear|5,failed,cut|8,failed,wear|9,suspended,|12,failed,wear');
    const { parameters } = fit({ time: [3, 5, 8, 9, 12], failed: [1, 0, 1, 0, 1] });
    expectLike((await fitted(source, { mode: 'WEAR' })).groups, [{ failures: 3, fits: [{ parameters }] }], 1e-9);
    expectLike(
      (await fitted(source, { by: 'mode' })).groups,
      [
        { units: 5, fits: [{ parameters }] },
        { name: 'cut', units: 5 },
      ],
      1e-9,
    );
    expect((await refusalOf(() => fitted(source, { mode: 'waer' }))).code).toBe('life-mode-unknown');
  });

  it('goes on past a group that has no estimate, and names it', async () => {
    const result = await fitted(table('part,time|__proto__,3|__proto__,8|b,5|b,5'), { by: 'part' });
    expect(result.groups.map(({ name, fits }) => [name, fits[0].status])).toEqual([
      ['__proto__', 'estimated'],
      ['b', 'no-estimate'],
    ]);
    expect(result.warnings).toContainEqual(expect.objectContaining({ code: 'equal-lives', age: 5, group: 'b' }));
  });

  it('turns repair times round', async () => {
    const result = await fitted(table('time|1|2|3'), { dist: ['exponential'], as: 'repair', at: [2], assigned: 4 });
    const expected = {
      restorationRate: result.groups[0].fits[0].parameters.rate,
      restoration: [{ time: 2, value: 1 - Math.exp(-1) }],
      gammaLife: [{ gamma: 90, value: 2 * Math.LN10 }],
      assigned: { value: 1 - Math.exp(-2) },
    };
    expectLike(result.groups[0].fits[0], expected, 1e-9);
  });
});

describe('documents', () => {
  const quick = { resamples: 0, bounds: 'fisher' };
  it.each<['fit' | 'describe', string, Record<string, unknown>]>([
    [
      'fit',
      'seals.csv',
      { by: 'maker', mode: 'wear', at: [2000], age: 1000, assigned: 1500, as: 'useful-life', ...quick },
    ],
    ['fit', 'controllers.csv', quick],
    ['fit', 'frames.csv', { dist: ['weibull3', 'lognormal'], method: 'shares', sides: 'lower', ...quick }],
    ['fit', 'repairs.csv', { as: 'repair', at: [0, 4], dist: ['exponential'] }],
    ['fit', 'repairs.csv', { method: 'moments', ...quick }],
    ['fit', 'repairs.csv', { method: 'rank-x', shape: 2, resamples: 99 }],
    ['fit', 'no-failures.csv', { shape: 2, at: [500], age: 100 }],
    ['describe', 'seals.csv', { by: 'maker', at: [2000], assigned: 1500, as: 'storage' }],
    ['describe', 'frames.csv', { at: [50_000] }],
    ['describe', 'repairs.csv', { as: 'repair', at: [4] }],
    ['describe', 'no-failures.csv', {}],
  ])('%s %s %j reads whole in both languages', async (task, file, options) => {
    const outcome = await run(task, example(file), options);
    expect(JSON.parse(JSON.stringify(outcome.result))).toEqual(outcome.result);
    for (const language of ['en', 'ru'] as const) {
      const document = outcome.document({ language, charts: true });
      const blocks = allBlocks(document.blocks);
      const ids = blocks.flatMap((block) => ('id' in block ? block.id : []));
      expect(new Set(ids).size).toBe(ids.length);
      expect(document.findings.length).toBeGreaterThan(0);
      expect(JSON.stringify(document)).not.toMatch(/undefined|NaN|"[xy]":null/);
      for (const working of blocks.flatMap(workingsOf)) expect(renderWorking(working)).toContain('<math');
    }
  });

  it('keep charts light however many rows there are', async () => {
    const { time } = simulated(weibull(2, 100), 20_000, 1);
    const outcome = await run('fit', table(`time|${time.join('|')}`), { dist: ['weibull'] });
    const charts = allBlocks(outcome.document({ language: 'en', charts: true }).blocks).filter(
      ({ type }) => type === 'chart',
    );
    expect(charts).toHaveLength(4);
    expect(JSON.stringify(charts).length).toBeLessThan(100_000);
  });
});
