import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import schema from '../../schema/system.schema.json';
import { InputError } from '../../src/base/input-error.ts';
import { FAMILIES } from '../../src/distributions/families.ts';
import { describeNotice } from '../../src/report/describe-notice.ts';
import { analyzeSystem } from '../../src/systems/analyze-system.ts';
import { readModel } from '../../src/systems/model/read-model.ts';
import { parseModel } from '../../src/tasks/system/parse-model.ts';

const BLOCKS = 'blocks:\n  pump: {mtbf: 1000}\n  valve: {rate: 1e-4}\n';

function refusalOf(work: () => unknown): InputError['problems'][number] | null {
  try {
    work();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error.problems[0];
    throw error;
  }
}

describe('a mistake is refused with its line', () => {
  const network = (links: string): string => `${BLOCKS}system:\n  network: {from: in, to: out, links: ${links}}`;
  test.each([
    [`${BLOCKS}system:\n  series:\n    - pump\n    - vlave`, 7, { code: 'model-name-unknown', nearest: 'valve' }],
    [`${BLOCKS}groups:\n  a: {series: [b]}\n  b: {series: [a]}\nsystem: a`, 6, { names: ['a', 'b', 'a'] }],
    [`${BLOCKS}groups:\n  idle: {series: [pmp]}\nsystem: pump`, 5, { code: 'model-name-unknown' }],
    [`${BLOCKS}system: {atLeast: 3, of: [pump, valve]}`, 4, { code: 'model-at-least', needed: 3, count: 2 }],
    [`${BLOCKS}system:\n  series:\n    - standby: [pump, valve]\n    - pump`, 7, { code: 'standby-shared' }],
    [`${BLOCKS}system:\n  series:\n    - pump\n    - standby: [pump, valve]`, 7, { code: 'standby-shared' }],
    [`${BLOCKS}system: {standby: [pump, pump]}`, 4, { code: 'standby-shared' }],
    [`${BLOCKS}system: {paralel: [pump]}`, 4, { code: 'model-word-unknown', nearest: 'parallel' }],
    [`${BLOCKS}  pump: {mtbf: 5}\nsystem: pump`, 4, { code: 'model-name-twice' }],
    [`${BLOCKS}  fan: {mtbf: 1,200}\nsystem: pump`, 4, { code: 'model-comma-in-number' }],
    [`${BLOCKS}  fan: 0.001\nsystem: pump`, 4, { code: 'model-number-unnamed', value: 0.001 }],
    [`${BLOCKS}  fan: 1000\nsystem: pump`, 4, { code: 'model-number-unnamed', value: 1000 }],
    [`${BLOCKS}  fan: {mtbf: 900, mttr: 30 min}\nsystem: pump`, 4, { code: 'model-key-missing', key: 'unit' }],
    [`${BLOCKS}  fan: {mtbf: 2 years, mttr: 4 h}\nsystem: pump`, 4, { code: 'model-units-differ' }],
    [`${BLOCKS}  fan: {mtbf: 5, rate: 1}\nsystem: pump`, 4, { code: 'model-keys-conflict' }],
    [`${BLOCKS}  fan: {mtbf: 5, shape: 2}\nsystem: pump`, 4, { code: 'model-keys-conflict' }],
    [`${BLOCKS}  fan:\n    reliability: 98\nsystem: pump`, 5, { code: 'model-number' }],
    [`${BLOCKS}system: {series: [pump}`, 4, { code: 'model-syntax' }],
    [`version: 2\nfuture: 1\n${BLOCKS}system: pump`, 1, { code: 'model-version' }],
    [network('[[in, left, pump], [lfet, out, valve]]'), 5, { code: 'network-apart' }],
    [network('[[in, left, pump], [left, otu, valve]]'), 5, { code: 'network-dead-end', nearest: 'otu' }],
    [network('[[in, a, pump], [a, in, pump], [b, out, valve], [b, out, pump]]'), 5, { code: 'network-apart' }],
    [`${BLOCKS}system: &loop {series: [*loop]}`, 4, { code: 'model-too-large', what: 'depth' }],
    ['', 1, { code: 'model-shape', expected: 'model' }],
  ])('%#: %j', (text, line, expected) => {
    const problem = refusalOf(() => parseModel(text, 'm.yaml'));
    expect(problem).toMatchObject({ ...expected, place: { file: 'm.yaml', line } });
    for (const language of ['en', 'ru'] as const)
      expect(problem && describeNotice(problem, language)).not.toMatch(/undefined/);
  });
});

test.each([
  'элементы:\n  А: 0,9\n  Б: 90%\nсистема: {параллельно: [А, Б]}',
  'элементы: {А: 0,9, Б: 0,9}\nсистема: {параллельно: [А, Б]}',
  'blocks: {A: 0,9, B: {reliability: 0,9}}\nsystem: {parallel: [A, B]}',
  'blocks: {A: &p 0.9, B: *p}\nsystem: {parallel: [A, B]}',
])('a lone number is a reliability: %j', (text) => {
  const { blocks, warnings } = parseModel(text, 'm.yaml');
  expect(blocks.map(({ life }) => life.reliability)).toEqual([0.9, 0.9]);
  expect(warnings).toMatchObject([{ code: 'model-numbers-as-reliability' }]);
});

test.each(['Т0: 500 ч, Тв: 30 мин', 'λ: 0,002 1/ч, Тв: 0,5 ч', 'λ: 2·10⁻³/ч, Тв: 0,5'])(
  'values may carry their units: %s',
  (block) => {
    const { blocks, unit } = parseModel(`элементы: {А: {${block}}}\nсистема: А`, 'm.yaml');
    expect([unit, blocks[0].mttr]).toEqual(['h', 0.5]);
    expect(blocks[0].life).toMatchObject({ law: { parameters: { rate: 0.002 } } });
  },
);

test('a junction that leads nowhere gets a warning', () => {
  const links = '[[in, left, pump], [left, out, valve], [in, lfet, valve]]';
  const { warnings } = parseModel(`${BLOCKS}system:\n  network: {from: in, to: out, links: ${links}}`, 'm.yaml');
  expect(warnings).toMatchObject([{ code: 'network-dead-end', name: 'lfet', nearest: 'left', place: { line: 5 } }]);
});

describe('limits', () => {
  const whatOf = (work: () => unknown): unknown => (refusalOf(work) as { what?: string } | null)?.what;

  test.each([300, 20_000])('%i levels of nesting', (levels) => {
    const text = `${BLOCKS}system: ${'{series: ['.repeat(levels)}pump${']}'.repeat(levels)}`;
    expect(whatOf(() => parseModel(text, 'm'))).toBe('depth');
  });

  test('a long chain of groups, in either order', () => {
    const chain = Array.from({ length: 5000 }, (_, at) => [`g${at + 1}`, { series: [`g${at}`] }] as const);
    const names = chain.map(([name]) => name);
    for (const series of [names, names.toReversed()]) {
      const model = { blocks: { g0: { mtbf: 1 } }, groups: Object.fromEntries(chain), system: { series } };
      expect(whatOf(() => readModel(model))).toBe('depth');
    }
  });

  test('anchors that double at every level', () => {
    const levels = Array.from({ length: 40 }, (_, at) => `  g${at + 1}: &g${at + 1} {parallel: [*g${at}, *g${at}]}`);
    expect(
      whatOf(() => parseModel(`${BLOCKS}groups:\n  g0: &g0 {series: [pump]}\n${levels.join('\n')}\nsystem: g40`, 'm')),
    ).toBe('members');
  });

  test('a network whose diagram explodes', () => {
    const pairs = Array.from({ length: 30 }, (_, a) =>
      Array.from({ length: a }, (_, b) => [`${a}`, `${b}`, `${a}-${b}`] as const),
    ).flat();
    const blocks = Object.fromEntries(pairs.map(([, , name]) => [name, { reliability: 0.9 }]));
    expect(
      whatOf(() =>
        analyzeSystem({ blocks, system: { network: { from: '0', to: '29', links: pairs } } }, { memory: 4 }),
      ),
    ).toBe('nodes');
  });
});

test('any text is a name, and a repeated or idle block is pointed out', () => {
  const text =
    'blocks: {__proto__: {mtbf: 1}, constructor: {mtbf: 2}, 12: {mtbf: 3}}\nsystem: {series: [__proto__, constructor, 12]}';
  expect(parseModel(text, 'm').blocks.map(({ name }) => name)).toEqual(['__proto__', 'constructor', '12']);
  const { warnings } = analyzeSystem({
    blocks: { a: { mtbf: 1 }, b: { mtbf: 1 } },
    system: { parallel: ['a', 'a', { series: ['a', 'b'] }] },
  });
  expect(warnings).toMatchObject([
    { code: 'model-name-repeated', name: 'a' },
    { code: 'model-blocks-idle', names: ['b'] },
  ]);
});

describe('the JSON Schema and the reader agree', () => {
  const validator = z.fromJSONSchema(schema as Parameters<typeof z.fromJSONSchema>[0]);
  const agree = (model: unknown): boolean => {
    const valid = validator.safeParse(model).success;
    expect(refusalOf(() => readModel(model)) === null, JSON.stringify(model)).toBe(valid);
    return valid;
  };

  test.each(['crushing', 'drainage', 'substation'])('on the example %s', (name) => {
    expect(agree(parse(readFileSync(`examples/systems/${name}.yaml`, 'utf8')))).toBe(true);
  });

  test.each(Object.entries(FAMILIES))('on the %s law', (distribution, { parameters }) => {
    const valid = { distribution, ...Object.fromEntries(Object.keys(parameters).map((key) => [key, 1])) };
    // A block is one population: both refuse the distributions of two.
    expect(agree({ blocks: { a: valid }, system: 'a' })).toBe(!('fraction' in parameters));
    for (const key of Object.keys(parameters)) {
      for (const value of [-1, 0, 2, '1']) agree({ blocks: { a: { ...valid, [key]: value } }, system: 'a' });
    }
  });

  test('on random blocks', () => {
    const number = fc.constantFrom(-1, 0, 0.5, 20, '3');
    const field = fc.oneof(
      fc.tuple(
        fc.constantFrom('rate', 'mtbf', 'mean', 'reliability', 'unreliability', 'mttr', 'shape', 'mtfb'),
        number,
      ),
      fc.tuple(fc.constant('distribution'), fc.constantFrom('exponential', 'weibull', 'other')),
      fc.constantFrom(['data', 'lives.csv'], ['where', { site: 'north' }], ['description', 'text']),
    );
    const property = fc.property(fc.array(field, { maxLength: 3 }), (fields) => {
      agree({ blocks: { a: Object.fromEntries(fields) }, system: 'a' });
    });
    fc.assert(property, { seed: 3, numRuns: 600 });
  });

  test.each([
    [{ series: [] }],
    [{ series: 'a' }],
    [{ series: ['a'], parallel: ['a'] }],
    [{ atLeast: 1 }],
    [{ atLeast: 0, of: ['a'] }],
    [{ atLeast: 0.5, of: ['a'] }],
    [{ parallel: ['a'], of: ['a'] }],
    [['a']],
    [{ network: { from: 'x', to: 'y', links: [['x', 'y']] } }],
    [{ network: { from: 'x', links: [['x', 'y', 'a']] } }],
  ])('in refusing %j', (system) => {
    expect(agree({ blocks: { a: { mtbf: 1 } }, system })).toBe(false);
  });
});
