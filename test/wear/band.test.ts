import { expect, test } from 'vitest';
import { allBlocks } from '../../src/report/document.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { file } from '../support/input.ts';

test('the band on the chart is the confidence band of the least-squares line', async () => {
  const readings = file('time,value\n0,1.0\n100,2.3\n200,2.8\n300,4.4\n400,4.9\n');
  const answer = await runTask('wear', { sources: [readings], options: { limit: 9, model: 'linear' } });
  const layers = allBlocks(answer.document({ language: 'en', charts: true }).blocks).flatMap(
    (block) => block.chart?.layers ?? [],
  );
  const { points } = layers.find(({ mark }) => mark === 'band');
  // By hand: the line is 1.1 + 0.0099·t, s² = 0.267/3, Sxx = 100,000, and Student's t(0.95; 3) = 2.353363.
  const half = (time) => 2.353363 * Math.sqrt((0.267 / 3) * (1 / 5 + (time - 200) ** 2 / 100_000));
  const inside = points.filter(({ at }) => at > 100 && at < 500);
  expect(inside.length).toBeGreaterThan(5);
  for (const { at: x, lower, upper } of inside) {
    expect(lower).toBeCloseTo(1.1 + 0.0099 * x - half(x), 5);
    expect(upper).toBeCloseTo(1.1 + 0.0099 * x + half(x), 5);
  }
});
