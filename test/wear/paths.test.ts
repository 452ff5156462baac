import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/numerics/random.ts';
import type { WearModel } from '../../src/wear/path.ts';
import { predictWear, type WearOptions } from '../../src/wear/predict-wear.ts';
import references from '../references/wear.json' with { type: 'json' };

const rows = (time: number[], value: number[], machine?: string) =>
  time.map((t, i) => ({ machine, time: t, value: value[i] }));
const only = (time: number[], value: number[], options: WearOptions) =>
  predictWear(rows(time, value), options).series[0];
const codes = ({ warnings }: { warnings: readonly { code: string }[] }) => warnings.map(({ code }) => code);
const TIMES = [0, 100, 200, 300, 400, 500, 600, 700];

describe('a path', () => {
  it.each(references)(
    'of the $model model to $limit agrees with a direct search in SciPy',
    ({ model, time, value, limit, life }) => {
      const found = only(time, value, { model: model as WearModel, limit }).life;
      expect((found.value ?? 0) / life.value).toBeCloseTo(1, 6);
      expect((found.lower ?? 0) / life.lower).toBeCloseTo(1, model === 'power' ? 3 : 6);
      expect((found.upper ?? 0) / life.upper).toBeCloseTo(1, model === 'power' ? 3 : 6);
    },
  );

  it('from two readings is t·(x₀ − limit)/(x₀ − x), without bounds', () => {
    const result = predictWear(rows([0, 250], [20, 19.5]), { limit: 14 });
    expect(result.series[0]).toMatchObject({
      direction: 'falling',
      life: { value: 3000, lower: null },
      remaining: { value: 2750 },
    });
    expect(codes(result)).toEqual(['wear-no-bounds', 'wear-far-ahead']);
  });

  it('from two readings can be a power through zero, or an exponential', () => {
    expect(only([10, 20], [1, 4], { limit: 9, model: 'power' }).life.value).toBeCloseTo(30, 9);
    expect(only([0, 10], [1, 2], { limit: 8, model: 'exponential' }).life.value).toBeCloseTo(30, 9);
  });

  it('is a straight line, with a warning, where the model asked for cannot hold', () => {
    for (const model of ['power', 'exponential'] as const) {
      const result = predictWear(rows([0, 10], [0, 2]), { limit: 4, model });
      expect(result.series[0]).toMatchObject({ model: 'linear', life: { value: 20 } });
      expect(codes(result)).toContain('wear-model-unfit');
    }
  });

  it('predicts no failure when flat, improving or read only once', () => {
    expect(only([0, 1, 2], [0.1, 0.1, 0.1], { limit: 1 })).toMatchObject({ status: 'flat', life: { value: null } });
    expect(only([0, 1, 2], [0.1, 0.3, 0.1], { limit: 1 }).status).toBe('flat');
    expect(only([0, 1, 2], [0.3, 0.2, 0.1], { limit: 1 }).life.reason).toEqual({ code: 'wear-improving' });
    expect(only([5, 5], [0.1, 0.2], { limit: 1 }).status).toBe('too-few');
  });

  it('says when the limit was passed', () => {
    const series = only([0, 100, 200], [0, 4, 12], { limit: 10, model: 'linear' });
    expect(series).toMatchObject({ status: 'past-limit', crossedAt: 175, remaining: { value: 0 } });
  });

  it('takes its direction from its fellows when first measured beyond the limit', () => {
    const readings = [
      ...rows([0, 9], [12, 11], 'a'),
      ...rows([0, 9], [12, 10], 'b'),
      ...rows([50, 59], [7.9, 7.5], 'c'),
    ];
    expect(predictWear(readings, { limit: 8 }).series[2].status).toBe('past-limit');
    expect(codes(predictWear(readings.slice(4), { limit: 8 }))).toEqual(['wear-direction-guessed']);
    expect(predictWear(readings.slice(4), { limit: 8, direction: 'falling' }).series[0].status).toBe('past-limit');
  });

  it('has a lower bound but no upper when its slope is within the scatter', () => {
    const { life } = only([0, 100, 200, 300], [1, 1.4, 0.9, 1.3], { limit: 5 });
    expect(life.upper).toBeNull();
    expect(life.lower).toBeGreaterThan(300);
    expect(life.lower).toBeLessThan(life.value ?? 0);
  });

  it('is warned of when straight through curved readings, and is chosen curved by default', () => {
    const readings = rows(
      TIMES,
      TIMES.map((time) => Math.exp(time / 500)),
    );
    const straight = predictWear(readings, { limit: 8, model: 'linear' });
    expect(straight.warnings).toContainEqual({ code: 'wear-path-bends', model: 'linear', series: [''], faster: true });
    const chosen = predictWear(readings, { limit: 8 });
    expect(chosen.series[0].model).toBe('exponential');
    expect(chosen.series[0].life.value).toBeCloseTo(500 * Math.log(8), 6);
  });

  it('is warned of when even a power path lags behind the last reading of every unit', () => {
    const crack = (unit: number) =>
      rows(
        TIMES,
        TIMES.map((time) => 1 / (1 - time / (900 + 20 * unit))),
        `u${unit}`,
      );
    const result = predictWear([0, 1, 2, 3, 4, 5, 6, 7].flatMap(crack), { limit: 9, model: 'power' });
    expect(result.warnings).toContainEqual(
      expect.objectContaining({ code: 'wear-path-bends', model: 'power', faster: true }),
    );
  });

  it('has 90% bounds that hold the true life nine times in ten, and stays straight through noise', () => {
    const { normal } = seededRandom(4);
    const readings = Array.from({ length: 1000 }, (_, unit) =>
      rows(
        TIMES,
        TIMES.map((time) => time / 100 + 0.3 * normal()),
        `u${unit}`,
      ),
    );
    const { series } = predictWear(readings.flat(), { limit: 15 });
    const held = series.filter(({ life }) => (life.lower ?? 0) <= 1500 && 1500 <= (life.upper ?? Infinity));
    expect(held.length).toBeGreaterThan(870);
    expect(held.length).toBeLessThan(930);
    expect(series.every(({ model }) => model === 'linear')).toBe(true);
  });
});
