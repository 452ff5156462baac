import { beforeAll, describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { allBlocks, workingsOf } from '../../src/report/document.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import { runTask, TASK_NAMES } from '../../src/tasks/run-task.ts';
import { checkWorking } from './check-working.ts';
import { requestsOf } from './requests.ts';

function faultsIn(value, path) {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? [`${path} is a function`] : [];
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return [`${path} is not plain data`];
  const figures = [value.lower, value.value, value.upper].filter((figure) => typeof figure === 'number');
  return [
    ...(figures.some((figure, at) => figure < figures[at - 1]) ? [`${path} lies outside its bounds`] : []),
    ...Object.entries(value).flatMap(([key, inner]) => faultsIn(inner, `${path}.${key}`)),
  ];
}

/** Thirteen significant digits or more. */
const LONG = /[1-9](?:[.,]?\d){12,}/;
/** What is left of a difference of equal numbers. Only in a request marked `extreme` is a figure truly so small. */
const NOISE = /·10⁻¹[⁴-⁸](?![⁰¹²³⁴-⁹])|\de-1[4-8]\b/;

describe.each(TASK_NAMES)('%s', (name) => {
  const answers = [];
  beforeAll(async () => {
    for (const [index, { variant, extreme, ...request }] of (await requestsOf(name)).entries()) {
      try {
        const { result, document } = await runTask(name, request, { today: () => '2026-01-01' });
        const label = `${index} ${JSON.stringify(request.options ?? {})}`;
        answers.push({ label, extreme, result, document: document({ language: 'en', charts: false }) });
      } catch (error) {
        if (!variant || !(error instanceof InputError)) throw error;
      }
    }
  });

  test('every result is plain JSON, with each estimate inside its bounds', () => {
    const shown = ({ blocks }) => allBlocks(blocks).map((block) => block.figures ?? block.rows ?? []);
    const faults = answers.flatMap(({ label, result, document }) => [
      ...faultsIn(result, label),
      ...faultsIn(shown(document), `${label} document`),
    ]);
    expect(faults).toEqual([]);
  });

  test('every working gives its result', () => {
    const checks = answers.flatMap(({ document }) =>
      allBlocks(document.blocks)
        .flatMap(workingsOf)
        .map((working) => ({ ...working, ...checkWorking(working) })),
    );
    const faults = checks.flatMap(({ faults, formula, numbers, result }) =>
      faults.map((fault) => `${fault}: ${formula} | ${numbers} | ${result}`),
    );
    expect([...new Set(faults)]).toEqual([]);
    expect(checks.filter(({ compared }) => compared).length).toBeGreaterThanOrEqual(checks.length / 4);
  });

  test('no number has too many digits, and rounding noise is 0', () => {
    const faults = answers.flatMap(({ document, extreme }) =>
      renderText(document, { full: true, explain: true })
        .split('\n')
        .filter((line) => LONG.test(line) || (!extreme && NOISE.test(line))),
    );
    expect([...new Set(faults)]).toEqual([]);
  });
});

test('a wrong working is noticed, in its numbers, its bounds and its formula', () => {
  const line = (time, failures, lower, upper) =>
    String.raw`\frac{${time}}{${failures}};\ \frac{2\cdot ${time}}{\chi^2(0.95;\ ${lower})} \le T \le \frac{2\cdot ${time}}{\chi^2(0.05;\ ${upper})}`;
  // By SciPy, χ²(0.95; 20) = 31.410 and χ²(0.05; 18) = 9.3905.
  const right = {
    formula: line('S', 'd', '2d + 2', '2d'),
    numbers: line(15351, 9, 20, 18),
    result: '1,710 (980–3,270) h',
  };
  expect(checkWorking(right)).toEqual({ compared: true, faults: [] });
  for (const wrong of [
    { formula: line('S', 'd', '2d', '2d + 2') },
    { numbers: line(15351, 9, 18, 20) },
    { result: '1,720 (980–3,270) h' },
  ])
    expect(checkWorking({ ...right, ...wrong }).faults).not.toEqual([]);
});
