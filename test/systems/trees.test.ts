import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import schema from '../../schema/system.schema.json';
import { seededRandom } from '../../src/numerics/random.ts';
import { describeNotice } from '../../src/report/describe-notice.ts';
import { allBlocks } from '../../src/report/document.ts';
import { render } from '../../src/report/render.ts';
import { analyzeSystem } from '../../src/systems/analyze-system.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { expectClose } from '../numerics/expect-close.ts';
import scram from '../references/trees.json';
import { file } from '../support/input.ts';

const run = (text: string, options = {}, name = 'tree.xml') =>
  runTask('system', { sources: [file(text, name)], options });
const chanceIn = ({ result }) => result.points[0].unreliability.value;
const mef = (body: string) => `<opsa-mef>\n${body}\n</opsa-mef>`;
const gate = (name: string, formula: string) => `<define-gate name="${name}">${formula}</define-gate>`;
const fixed = (name: string, chance: number | string) =>
  `<define-basic-event name="${name}"><float value="${chance}"/></define-basic-event>`;
const refs = (...names: string[]) => names.map((name) => `<event name="${name}"/>`).join('');
const EXAMPLE = readFileSync('examples/systems/overpressure.yaml', 'utf8');

describe('against a walk through every state', () => {
  const NAMES = [...'abcdefgh'];
  const STATES = Array.from({ length: 2 ** NAMES.length }, (_, state) => state);
  const gates = (depth: number, names: string[]) => {
    if (depth === 0) return fc.constantFrom(...names);
    const member = fc.oneof(fc.constantFrom(...names), gates(depth - 1, names));
    const list = fc.array(member, { minLength: 2, maxLength: 4 });
    return fc.oneof(
      ...['and', 'or', 'and', 'or', 'xor'].map((kind) => list.map((members) => ({ [kind]: members }))),
      list.map((of) => ({ atLeast: 2, of })),
      member.map((not) => ({ not })),
    );
  };
  const occurs = (part, state: number, named): boolean => {
    if (typeof part === 'string')
      return part in named
        ? occurs(named[part], state, named)
        : part === 'on' || Boolean((state >> NAMES.indexOf(part)) & 1);
    if (part.not) return !occurs(part.not, state, named);
    const members = part.and ?? part.or ?? part.xor ?? part.of;
    const count = members.filter((member) => occurs(member, state, named)).length;
    return part.xor ? count % 2 === 1 : count >= (part.atLeast ?? (part.or ? 1 : members.length));
  };

  test('trees with NOT, XOR, modules and shared gates: probability, importance and cut sets', () => {
    const chances = fc.array(fc.constantFrom(1e-9, 0.01, 0.13, 0.3, 0.9), { minLength: 8, maxLength: 8 });
    const parts = [gates(3, [...'abc', 'on', 'shared', 'module']), gates(2, [...'bcde']), gates(2, [...'fgh'])];
    const property = fc.property(chances, fc.tuple(...parts), (fails, [top, shared, module]) => {
      const events = {
        ...Object.fromEntries(NAMES.map((name, at) => [name, { probability: fails[at] }])),
        on: { state: true },
      };
      const { points, cutSets } = analyzeSystem({ events, gates: { shared, module }, top }, { cutSets: 1000 });
      const down = STATES.filter((state) => occurs(top, state, { shared, module }));
      const chanceOf = (given: number[]) =>
        down.reduce((sum, state) => sum + given.reduce((p, q, at) => p * ((state >> at) & 1 ? q : 1 - q), 1), 0);
      const whole = chanceOf(fails);
      expectClose(points[0].unreliability.value, whole);
      for (const row of whole > 0 ? points[0].importance : []) {
        const [without, certain] = [0, 1].map((chance) => chanceOf(fails.with(NAMES.indexOf(row.block), chance)));
        expect(Math.abs(row.birnbaum - (certain - without))).toBeLessThanOrEqual(1e-10 * (certain + without));
        expectClose(row.riskAchievement, certain / whole, 1e-7);
        if (without === 0) expect(row.riskReduction).toBeNull();
        else expectClose(row.riskReduction, whole / without, 1e-7);
      }
      const least = down.filter((state) => !down.some((other) => other !== state && (other & state) === other));
      const sets = least.map((state) => NAMES.filter((_, at) => (state >> at) & 1).join());
      expect(cutSets.count).toBe(sets.length);
      expect(cutSets.singles.toSorted()).toEqual(sets.filter(({ length }) => length === 1).sort());
      for (const listed of [cutSets.smallest, cutSets.likeliest])
        expect(listed.map(({ blocks }) => blocks.toSorted().join()).sort()).toEqual(sets.sort());
      expect(
        cutSets.likeliest.every((set, at, all) => at === 0 || set.probability <= all[at - 1].probability * 1.000001),
      ).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

describe('against SCRAM', () => {
  test.each(Object.entries(scram))('%s', async (_, reference) => {
    const answer = await run(reference.xml, { at: [reference.time] });
    const [point] = answer.result.points;
    expectClose(point.unreliability.value, reference.probability, 1e-5);
    if (reference.cutSets) expect(answer.result.cutSets.count).toBe(reference.cutSets);
    for (const [name, values] of Object.entries(reference.importance ?? {})) {
      const row = point.importance.find(({ block }) => block === name);
      [row.birnbaum, row.fussellVesely, row.riskAchievement, row.riskReduction].forEach((value, at) => {
        if (value !== null) expectClose(value, values[at], 2e-5);
      });
    }
    if (reference.mean) expect(Math.abs(point.uncertainty.mean - reference.mean)).toBeLessThan(0.04 * reference.sd);
    const again = await run(answer.xml().text, { at: [reference.time] });
    expectClose(chanceIn(again), point.unreliability.value);
    expect(again.result.points[0].uncertainty?.trials).toBe(point.uncertainty?.trials);
  });
});

test('a parameter is drawn once for all its events, and a histogram weighs its values by their widths', async () => {
  const twice = (deviate: string) =>
    mef(`${gate('top', `<and>${refs('a', 'b')}</and>`)}<define-parameter name="q">${deviate}</define-parameter>
    ${[...'ab'].map((name) => `<define-basic-event name="${name}"><parameter name="q"/></define-basic-event>`).join('')}`);
  const [point] = (await run(twice('<uniform-deviate><int value="0"/><int value="1"/></uniform-deviate>'))).result
    .points;
  expect(point.unreliability).toMatchObject({
    value: 0.25,
    lower: expect.closeTo(0.05 ** 2, 3),
    upper: expect.closeTo(0.95 ** 2, 1.7),
    method: 'deviates',
  });
  expect(point.uncertainty.mean).toBeCloseTo(1 / 3, 1.7);
  const bins = '<bin><int value="4"/><float value="0.1"/></bin><bin><int value="5"/><float value="0.5"/></bin>';
  const { unreliability } = (await run(twice(`<histogram><int value="1"/>${bins}</histogram>`))).result.points[0];
  expect(unreliability).toMatchObject({
    value: expect.closeTo(0.04, 12),
    lower: expect.closeTo(0.01, 12),
    upper: 0.25,
  });
});

describe('proof tests and common causes', () => {
  const [rate, testInterval] = [1e-4, 1000];
  const x = rate * testInterval;
  /** The average of e^(−k·x·t) for t from 0 to 1. */
  const mean = (k: number) => -Math.expm1(-k * x) / (k * x);
  const pair = (b = {}, more = {}, options = {}) =>
    analyzeSystem(
      {
        blocks: { a: { rate, testInterval }, b: { rate, testInterval, ...b } },
        system: { parallel: ['a', 'b'] },
        ...more,
      },
      options,
    );

  test('the mean unavailability is the average of the system, not the system of the averages', () => {
    const { unavailability, points, mean: life } = pair();
    expectClose(unavailability.value, 1 - 2 * mean(1) + mean(2), 1e-8);
    expect(unavailability.value / (1 - mean(1)) ** 2).toBeGreaterThan(1.3);
    expect(points[0].time).toBe(1000);
    expectClose(points[0].unreliability.value, Math.expm1(-x) ** 2);
    expectClose(points[0].meanUnavailability.value, unavailability.value, 1e-8);
    expect(life.reason.code).toBe('system-comes-back');
  });

  test('staggered tests, and tests of different intervals', () => {
    const late = Math.exp(-x / 2);
    expectClose(pair({ firstTest: 500 }).unavailability.value, 1 - (1 + late) * mean(0.5) + late * mean(1), 1e-8);
    const steps = Array.from({ length: 6000 }, (_, step) => (step + 0.5) / 2);
    const sum = steps.reduce(
      (all, time) => all + Math.expm1(-rate * (time % 1000)) * Math.expm1(-rate * (time % 600)),
      0,
    );
    expectClose(pair({ testInterval: 600 }).unavailability.value, sum / 6000, 1e-6);
    expect(pair({ testInterval: 1000 * Math.SQRT2 }).unavailability.reason.code).toBe('average-too-long');
  });

  test('a repair after the test adds about λ·MTTR, and an untested block counts by its own share', () => {
    const blocks = { a: { rate: 1e-7, testInterval, mttr: 20 }, b: { mtbf: 90, mttr: 10 }, c: { unreliability: 0.5 } };
    expectClose(
      analyzeSystem({ blocks, system: { parallel: ['a', 'b', 'c'] } }).unavailability.value,
      1e-7 * 520 * 0.05,
      1e-4,
    );
  });

  test('a beta factor splits the rate, with tests and without', () => {
    const commonCause = { both: { members: ['a', 'b'], beta: 0.1 } };
    const { unavailability, cutSets } = pair({}, { commonCause });
    expectClose(unavailability.value, 1 - 2 * mean(1) + mean(1.9), 1e-8);
    expect(cutSets.smallest.map(({ blocks }) => blocks)).toEqual([['both'], ['a', 'b']]);
    const plain = (block) =>
      analyzeSystem({ blocks: { a: block, b: block }, system: { parallel: ['a', 'b'] }, commonCause }, { at: [1] });
    const repaired = plain({ rate: 1, mttr: 0.1 });
    expectClose(repaired.mean.value, 2 - 1 / 1.9, 1e-7);
    expectClose(repaired.availability.value, (1 - (0.09 / 1.09) ** 2) / 1.01, 1e-7);
    expectClose(plain({ distribution: 'lognormal', mu: 0, sigma: 1 }).points[0].reliability.value, 1 - 0.5 ** 1.9);
    expectClose(plain({ unreliability: 0.2 }).points[0].unreliability.value, 0.02 + 0.98 * 0.18 ** 2);
    expect(plain({ data: { time: [1, 2, 3, 5] } }).mean.upper).toBeGreaterThan(3);
  });
});

describe('past the memory limit', () => {
  const tangle = (seed: number, negated: number) => {
    const random = seededRandom(seed);
    const pick = () => {
      const name = `e${Math.floor(26 * random.uniform())}`;
      return random.uniform() < negated ? { not: name } : name;
    };
    const sum = () => ({ or: Array.from({ length: 9 }, () => ({ and: [pick(), pick(), pick()] })) });
    const events = Object.fromEntries(
      Array.from({ length: 28 }, (_, at) => [`e${at}`, { probability: 0.01 + 0.002 * at }]),
    );
    const inner = { atLeast: 2, of: [sum(), sum(), sum(), negated ? { xor: [sum(), sum()] } : sum()] };
    return { events, top: negated ? { xor: ['e26', { and: ['e27', { not: inner }] }] } : inner };
  };

  test.each([1, 2, 3, 4])('the bounds hold the exact answer, and close in with more memory: %i', (seed) => {
    const model = tangle(seed, seed % 2 ? 0 : 0.2);
    const exact = analyzeSystem(model).points[0].unreliability.value;
    const [wide, narrow] = [0.05, 0.2].map((memory) => {
      const { points, warnings } = analyzeSystem(model, { memory });
      expect(points[0].unreliability).toMatchObject({ value: null, method: 'proved' });
      expect(warnings[0].code).toBe('system-too-large');
      const { lower, upper } = points[0].unreliability;
      expect(lower <= exact && exact <= upper).toBe(true);
      return upper - lower;
    });
    expect(narrow).toBeLessThan(wide);
    expect(narrow).toBeLessThan(5 * exact);
  });

  test('the report says so', async () => {
    const answer = await run(JSON.stringify(tangle(1, 0)), { memory: 0.05, at: [1, 2] }, 'tree.json');
    const document = answer.document({ language: 'en', charts: true });
    expect(document.findings.map(({ text }) => text).join()).toMatch(/proved to lie between \d\S+ and \d/);
  });
});

describe('reading Open-PSA', () => {
  const AB = fixed('a', 0.1) + fixed('b', 0.2) + fixed('c', 0.5);

  test.each([
    [`<nand>${refs('a', 'b')}</nand>`, 0.98],
    [`<nor>${refs('a', 'b')}</nor>`, 0.72],
    [`<iff>${refs('a', 'b')}</iff>`, 0.74],
    [`<imply>${refs('a', 'b')}</imply>`, 0.92],
    [`<cardinality min="1" max="2">${refs('a', 'b', 'c')}</cardinality>`, 1 - 0.36 - 0.01],
    [`<and><not><or>${refs('a', 'b')}</or></not><constant value="true"/></and>`, 0.72],
    [refs('a'), 0.1],
    ['<constant value="false"/>', 0],
  ])('%s', async (formula, expected) => {
    const answer = await run(mef(gate('top', formula) + AB));
    expectClose(chanceIn(answer), expected);
    expectClose(chanceIn(await run(answer.xml().text)), expected);
    expect(answer.document({ language: 'ru', charts: true }).findings.length).toBeGreaterThan(0);
  });

  test('several files, includes, private names and several tops', async () => {
    const inner = `<define-component name="in" role="private">${gate('g', refs('a'))}${fixed('a', 0.3)}</define-component>`;
    const tree = `<define-fault-tree name="t">${gate('other', refs('c'))}${gate('top', `<and>${refs('in.g', 'a')}</and>`)}${inner}</define-fault-tree>`;
    const sources = [file(mef(tree), 'tree.xml'), file(mef('<include file="data.xml"/>'), 'more.xml')];
    const open = async (name) => file(mef(`<include file="data.xml"/><model-data>${AB}</model-data>`), name);
    const answer = await runTask('system', { sources }, { open });
    expectClose(chanceIn(answer), 0.03);
    expect(answer.result.warnings).toMatchObject([{ code: 'tree-several-tops', name: 'top', names: ['other'] }]);
    expectClose(chanceIn(await runTask('system', { sources, options: { top: 'other' } }, { open })), 0.5);
  });

  const top = gate('top', refs('a'));
  const event = (expression: string) => mef(`${top}\n<define-basic-event name="a">${expression}</define-basic-event>`);
  test.each([
    [mef(`${top}\n<define-event-tree\nname="x"/>`), 3, { code: 'open-psa-unsupported', name: 'define-event-tree' }],
    [mef(`${top}\n<define-substitution name="x"/>`), 3, { code: 'open-psa-unsupported' }],
    [event('<extern-function name="f"/>'), 3, { code: 'open-psa-unsupported', name: 'extern-function' }],
    [`<!DOCTYPE opsa-mef [<!ENTITY more "0.1">]>\n${mef(top + fixed('a', '&more;'))}`, 1, { code: 'xml-entity' }],
    [mef(top + fixed('a', '&more;')), 2, { code: 'xml-syntax' }],
    ['<html/>', 1, { code: 'open-psa-root' }],
    [mef(`${fixed('pump', 0.1)}\n${gate('top', refs('pumq'))}`), 3, { code: 'tree-name-unknown', nearest: 'pump' }],
    [mef(top + gate('a', refs('top'))), 2, { code: 'tree-cycle', names: ['top', 'a', 'top'] }],
    [mef(gate('top', `<atleast min="3">${refs('a', 'b')}</atleast>`) + AB), 2, { code: 'tree-at-least' }],
    [event(''), 3, { code: 'open-psa-no-probability' }],
    [event('0.1'), 3, { code: 'open-psa-text' }],
    [event('<float value="1.2"/>'), 3, { code: 'open-psa-probability', name: 'a' }],
    [event('<float value="0,1"/>'), 3, { code: 'model-number' }],
    [event('<exponential><float value="1"/></exponential>'), 3, { code: 'open-psa-count' }],
    [event('<exponential><float value="-1"/><system-mission-time/></exponential>'), 3, { code: 'open-psa-operand' }],
    [event('<parameter name="rate"/>'), 3, { code: 'open-psa-parameter-unknown' }],
  ])('refusal %#', async (text, line, expected) => {
    const [problem] = await run(text).catch((error) => error.problems);
    expect(problem).toMatchObject({ ...expected, place: { file: 'tree.xml', line } });
    for (const language of ['en', 'ru'] as const) expect(describeNotice(problem, language)).not.toMatch(/undefined/);
  });
});

describe('a tree in YAML', () => {
  test('meets the schema, and keeps its figures in the Open-PSA format', async () => {
    expect(z.fromJSONSchema(schema).safeParse(parse(EXAMPLE)).success).toBe(true);
    const answer = await run(EXAMPLE.replaceAll('logic solver', '"<1&2>."'), {}, 'tree.yaml');
    const again = await run(answer.xml().text);
    expectClose(chanceIn(again), chanceIn(answer));
    expectClose(again.result.unavailability.value, answer.result.unavailability.value);
    const standby = await run('blocks: {a: {rate: 1}, b: {rate: 1}}\nsystem: {standby: [a, b]}', {}, 'm.yaml');
    expect(standby.xml).toThrow(/open-psa-unwritable/);
  });

  test('keeps its repair times and its unit in the Open-PSA format, and says what is lost', async () => {
    const tree = 'unit: days\nevents: {a: {mtbf: 98, mttr: 2}, b: {mtbf: 45, mttr: 5}}\ntop: {and: [a, b]}';
    const { result } = await run((await run(tree, {}, 'm.yaml')).xml().text);
    expectClose(result.unavailability.value, 0.02 * 0.1);
    expect(result.unit).toBe('days');
    expect((await run(`crews: 1\n${tree}`, {}, 'm.yaml')).xml().warnings).toEqual([
      { code: 'open-psa-repair-noted', names: ['a', 'b'] },
      { code: 'open-psa-unit-noted', unit: 'days' },
      { code: 'open-psa-keys-left-out', keys: ['crews'] },
    ]);
  });

  test('beside a tested event, a failure that is seen at once is repaired at once, in the Open-PSA format too', async () => {
    const tree = (seen) =>
      `events: {hidden: {rate: 1.0e-6, testInterval: 8760}, seen: {${seen}, mttr: 8}}\ntop: {or: [hidden, seen]}`;
    const answer = await run(tree('mtbf: 7992'), {}, 'm.yaml');
    const expected = 1 - 0.999 * Math.exp(-0.00876);
    expectClose(chanceIn(answer), expected);
    expect(answer.result.points[0].meanUnavailability.value).toBeCloseTo(answer.result.unavailability.value, 5);
    expect(answer.xml()).toMatchObject({ text: expect.stringContaining('<GLM>'), warnings: [] });
    expectClose(chanceIn(await run(answer.xml().text)), expected);
    const worn = await run(tree('distribution: weibull, shape: 2, scale: 9000'), {}, 'm.yaml');
    expect(worn.result.warnings).toMatchObject([{ code: 'blocks-unrepaired-at-time', names: ['seen'] }]);
  });

  test('a house event can make the top certain or impossible', () => {
    const events = { a: { rate: 1, mttr: 1 }, on: { state: true } };
    const [always, never] = [{ or: ['a', 'on'] }, { and: ['a', { not: 'on' }] }].map((top) =>
      analyzeSystem({ events, top }),
    );
    expect(always).toMatchObject({ availability: { value: 0 }, cutSets: { count: 1, smallest: [{ blocks: [] }] } });
    expect(never).toMatchObject({ availability: { value: 1 }, cutSets: { count: 0 }, warnings: [] });
  });

  test('is not simulated without its common cause', async () => {
    const text =
      'events: {a: &a {rate: 1, mttr: 1}, b: *a}\ntop: {and: [a, b]}\ncommonCause: {c: {members: [a, b], beta: 0.1}}';
    await expect(run(text, { simulate: true, time: 1 }, 'm.yaml')).rejects.toMatchObject({
      code: 'simulation-unsupported',
    });
  });

  test('reads Russian keys, where a probability is that of the event', async () => {
    const text = `события:\n  а: { вероятность: 0,1 }\n  б: { вероятность: 20% }\n  ремонт: { состояние: нет }\nвентили:\n  оба: { и: [а, б] }\nвершинное событие: { и: [оба, { не: [ремонт] }] }`;
    expectClose(chanceIn(await run(text, {}, 'дерево.yaml')), 0.02);
  });

  test.each([
    ['events: {a: {distribution: weibull, shape: 2, scale: 9, testInterval: 5}}\ntop: a', 'test-needs-constant-rate'],
    [
      'events: {a: {rate: 1}, b: {rate: 2}}\ntop: a\ncommonCause: {c: {members: [a, b], beta: 0.1}}',
      'common-cause-unlike',
    ],
    [
      'blocks: {a: &a {rate: 1}, b: *a}\nsystem: {standby: [a, b]}\ncommonCause: {c: {members: [a, b], beta: 0.1}}',
      'common-cause-standby',
    ],
    ['events: {a: {rate: 1}}\ntop: {not: [a, a]}', 'model-shape'],
    ['events: {a: {rate: 1}}\ntop: {series: [a]}', 'model-word-unknown'],
  ])('refuses %j', async (text, code) => {
    await expect(run(text, {}, 'tree.yaml')).rejects.toMatchObject({ code });
  });

  test.each([
    [EXAMPLE, 'tree.yaml'],
    [scram['negated 1'].xml, 'tree.xml'],
  ])('is drawn within the page, with a weak path: %#', async (text, name) => {
    const document = (await run(text, {}, name)).document({ language: 'en', charts: true });
    const drawings = allBlocks(document.blocks).flatMap(({ chart }) => (chart?.kind === 'drawing' ? chart : []));
    expect(drawings[0].shapes.some(({ shape, colour }) => shape === 'wire' && colour === 'bad')).toBe(true);
    for (const { shapes, width, height } of drawings) {
      const boxes = shapes.filter(({ shape }) => shape === 'box');
      const overlap = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(boxes.some((a, at) => boxes.slice(0, at).some((b) => overlap(a, b)))).toBe(false);
      expect(boxes.every((a) => a.x >= 0 && a.x + a.width <= width && a.y + a.height <= height)).toBe(true);
    }
    expect(new TextDecoder().decode(await render(document, 'html', { explain: true }))).not.toMatch(
      /NaN|undefined|Infinity/,
    );
  });
});
