import { describe, expect, it } from 'vitest';
import { allBlocks } from '../../src/report/document.ts';
import { render } from '../../src/report/render.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { file } from '../support/input.ts';

const run = (name: string, options: Record<string, unknown>, text?: string) =>
  runTask(name, { options, sources: text === undefined ? [] : [file(text)] });

describe('tables', () => {
  it('takes N and T from the survivors listed', async () => {
    const { result } = await run(
      'test estimate',
      { plan: '[N,U,T]' },
      'наработка;состояние;количество\n10,5;отказ;2\n50;работает;8\n',
    );
    expect(result).toMatchObject({ units: 10, duration: 50, failures: 2, totalTime: 421 });
  });

  it('reads a table without rows as no failures, and says so', async () => {
    const { result } = await run('test sequential', { reject: 100, elapsed: 1000 }, 'time\n');
    expect(result).toMatchObject({ verdict: 'accept', warnings: [{ code: 'test-no-failures-assumed' }] });
  });

  it.each(['failure,hours\n1,5\n2,7\n', 'отказ;наработка\n1;5\n2;6\n3;7\n'])(
    'sees that %j numbers its failures',
    async (text) => {
      const { result } = await run('test duration', { reject: 100 }, text);
      expect(result).toMatchObject({ outcome: { elapsed: 7, failures: text.split('\n').length - 2 } });
    },
  );

  it('needs only the number of failures under [N,R,T]', async () => {
    const { result } = await run('test estimate', { plan: 'NRT', units: 10, duration: 500, failures: 20 });
    expect(result).toMatchObject({ mean: { value: 250 }, flow: null, warnings: [] });
  });

  it('reads boundaries beside the failures', async () => {
    const sources = [file('time\n150\n'), file('Отказы;Приёмка;Браковка\n0;200;\n1;400;\n2;;400\n', 'plan.csv')];
    const { result } = await runTask('test sequential', {
      sources,
      options: { accept: 400, reject: 100, elapsed: 300, boundaries: 'plan.csv' },
    });
    expect(result).toMatchObject({ origin: 'given', maxFailures: 2, outcome: { timeToAccept: 100 } });
  });

  it.each([
    ['test estimate', { plan: 'NUT', duration: 50 }, 'time\n10\n30+\n', 'test-suspension-off-end'],
    ['test estimate', { plan: 'NUT', units: 2 }, 'time\n10\n30+\n30+\n', 'test-rows-exceed-units'],
    ['test size', { error: 0.1 }, 'time\n10\n20\n30+\n', 'test-suspension-unexpected'],
    ['test repair', { reject: 2, unit: 'h' }, 'time (min)\n10\n', 'test-units-differ'],
    ['test repair', { reject: 2, unit: 'hours' }, 'time (min)\n10\n', 'test-units-differ'],
    ['test estimate', { plan: 'NUT', units: 5, duration: 9 }, undefined, 'test-failures-missing'],
    ['test estimate', { plan: 'NUT', units: 5, duration: 9, failures: 2 }, undefined, 'test-times-needed'],
    ['test duration', { reject: 2 }, 'number of failures,time\n1,5\n2,7\n3,9\n', 'test-count-or-number'],
  ])('%s refuses %o', async (name, options, text, code) => {
    await expect(run(name, options, text)).rejects.toMatchObject({ code });
  });
});

describe('a protocol can be followed as it is printed', () => {
  const printed = async (name: string, options: Record<string, unknown>, format: 'html' | 'csv' = 'html') =>
    new TextDecoder().decode(
      await render((await run(name, options)).document({ language: 'en', charts: false }), format),
    );

  it('prints a duration that is long enough to accept', async () => {
    const plan = { accept: 400, reject: 200, alpha: 0.2, beta: 0.2, units: 3 };
    expect(await printed('test duration', plan)).toContain('Run 1,815.1 in all, as 3 units for 605.03 each');
    expect((await run('test duration', { ...plan, failures: 6, elapsed: 1815.1 })).result.verdict).toBe('accept');
  });

  it('prints a limit on repair time that still accepts', async () => {
    expect(await printed('test repair', { reject: 2 })).toContain('at most 20.599,');
    expect((await run('test repair', { reject: 2, totalTime: 20.599 })).result.verdict).toBe('accept');
  });

  it('prints every row of a long plan, with the digits that were given', async () => {
    const page = await printed('test sequential', { reject: 1, maxFailures: 300, maxTime: 400.1234 });
    expect(page).toMatch(/>300<.{0,99}>400\.1234</s);
  });

  it('reads its own plan back with the same risks', async () => {
    const plan = { accept: 750, reject: 300, alpha: 0.05 };
    const sources = [file(await printed('test sequential', plan, 'csv'), 'plan.csv')];
    const { result } = await runTask('test sequential', { sources, options: { ...plan, boundaries: 'plan.csv' } });
    const { alpha, beta } = (await run('test sequential', plan)).result;
    expect(result).toMatchObject({ alpha, beta });
  });

  it('takes a plan in multiples of a level', async () => {
    const sources = [file('failures,accept\n0,2.2\n1,4.4\n', 'plan.csv')];
    const options = { reject: 100, boundaries: 'plan.csv', multiplesOf: 'reject', elapsed: 220 };
    const { result } = await runTask('test sequential', { sources, options });
    expect(result).toMatchObject({ maxTime: 440, verdict: 'accept' });
    expect(result.beta).toBeCloseTo(Math.exp(-2.2) + 2.2 * Math.exp(-4.4), 12);
  });
});

it.each([
  ['test size', { error: 0.2 }, 'time\n10\n20\n45\n'],
  ['test size', { reliability: 0.99999, units: 3 }],
  ['test size', { reliability: 0.9, time: 100, duration: 150, shape: 2 }],
  ['test estimate', { plan: 'NRT', units: 5, duration: 100, failures: 0, at: [0, 10] }],
  ['test estimate', { plan: 'NRT', units: 5, duration: 100, failures: 3 }],
  ['test estimate', { plan: 'NUT', units: 5, duration: 100, failures: 0, shape: 2, at: [10] }],
  ['test estimate', { plan: 'NRr', units: 2 }, 'time\n10\n20\n45\n'],
  ['test estimate', { plan: 'NUN', dist: 'lognormal', at: [9] }, 'time\n10\n20\n45\n'],
  ['test binomial', { accept: 1, reject: 0.99999, failures: 0, tested: 5 }],
  ['test duration', { reject: 1e-6, failures: 40, units: 3 }],
  ['test sequential', { reject: 10, maxFailures: 5, elapsed: 0 }],
  ['test sequential', { accept: 1000, reject: 10 }, 'time\n1\n'],
  ['test repair', { reject: 2 }, 'time\n1\n2\n'],
  ['dist', { distribution: 'truncated-normal', mu: -1e-7, sigma: 1e-6, age: 1e-6 }],
  ['dist', { distribution: 'loglogistic', shape: 0.5, scale: 10, at: [0], age: 3 }],
  ['dist', { distribution: 'lognormal', mu: 1, sigma: 0.6, as: 'repair', at: [2] }],
  ['dist', { distribution: 'normal', mean: 9, sd: 2, as: 'storage', age: 3 }],
  ['dist', { distribution: 'gamma', shape: 2, scale: 1e-7 }],
  ['dist', { distribution: 'weibull3', shape: 0.7, scale: 10, shift: 5, at: [2, 5] }],
])('%s %o has no gap in its result or its pages', async (name, options, text = undefined) => {
  const { result, document } = await run(name, options, text);
  JSON.stringify(result, (key, value) => {
    if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
    return value;
  });
  for (const language of ['en', 'ru'] as const) {
    const page = new TextDecoder().decode(
      await render(document({ language, charts: true }), 'html', { explain: true }),
    );
    expect(page).toContain('<math');
    expect(page.match(/.{0,60}(NaN|undefined|Infinity).{0,20}/)?.[0]).toBeUndefined();
  }
});

it('lists the failures and the cautions of a protocol above its signatures', async () => {
  const { document } = await run('test estimate', { plan: 'NUN' }, 'time\n104\n98\n101\n99\n103\n');
  const { findings, blocks } = document({ language: 'en', charts: false });
  expect(findings[1]).toMatchObject({ tone: 'warning', text: expect.stringContaining('constant rate') });
  expect(blocks.at(-1)).toMatchObject({ id: 'signatures' });
  expect(allBlocks(blocks)).toContainEqual(
    expect.objectContaining({ id: 'failures', rows: expect.arrayContaining([[1, 98]]) }),
  );
});
