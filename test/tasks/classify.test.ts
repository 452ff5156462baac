import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/numerics/random.ts';
import { allBlocks } from '../../src/report/document.ts';
import { render } from '../../src/report/render.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { codesOf, file, refusalOf } from '../support/input.ts';

const quoted = (row) =>
  [row]
    .flat()
    .map((cell) => `"${cell}"`)
    .join(',');
const table = (header, rows, name = 'log.csv') => file([header, ...rows.map(quoted)].join('\n'), name);
const classify = (header, rows, options = {}, more = []) =>
  runTask('classify', { sources: [table(header, rows), ...more], options });
const values = ({ result }, role) => result.rows.map((row) => row[role]?.value ?? null);
const written = async (answer, name, language = 'en') => ({
  name,
  bytes: await render(answer.document({ language, charts: false }), name.split('.')[1]),
});

describe('the vocabulary', () => {
  test.each([
    ['L/H BUCKET CYL LEAKING', 'cylinder', 'leak', null, 'failure'],
    ['Altenator not charging - R&R', 'alternator', 'no charge', 'replace', 'failure'],
    ['raditor craked, welded', 'radiator', 'crack', 'weld', 'failure'],
    ['Replace boom to bucket hose', 'hose', null, 'replace', 'replacement'],
    ['Leaking test port on pump', 'pump', 'leak', 'inspect', 'failure'],
    ['brkt loose', 'bracket', 'looseness', null, 'failure'],
    ['Check valve stuck open', 'check valve', 'failure to close', null, 'failure'],
    ["Generator won't start", 'generator', 'failure to start', null, 'failure'],
    ['Inspect boom for cracks', 'boom', null, 'inspect', 'service'],
    ['Gearbox checked, no leaks', 'gearbox', null, 'inspect', 'service'],
    ['Scheduled replacement of turbo', 'turbocharger', null, 'replace', 'replacement'],
    ['Planned change of gearbox oil', 'gearbox', null, 'service', 'service'],
    ['Wing leading edge dented', 'wing', 'deformation', null, 'failure'],
    ['Change gearbox oil', 'gearbox', null, 'service', 'service'],
    ['grease leak at tank', 'tank', 'leak', null, 'failure'],
    ['# 2 pump noisy', 'pump', 'noise', null, 'failure'],
    ['нагрев подшипника №2', 'подшипник', 'перегрев', null, 'failure'],
    ['Замена клапанов, подтекают', 'клапан', 'утечка', 'замена', 'failure'],
    ['неисправность редуктра', 'редуктор', 'отказ', null, 'failure'],
    ['Износ пoдшипника', 'подшипник', 'износ', null, 'failure'],
    ['Осмотр насоса, течи нет', 'насос', null, 'осмотр', 'service'],
    ['Pump inspection', 'pump', null, 'inspect', 'service'],
    ['Severe vibration on several pumps', 'pump', 'vibration', null, 'failure'],
    ['Cable severed', 'cable', 'breakage', null, 'failure'],
    ['no cracks or leaks on boom', 'boom', null, null, 'service'],
    ['leak not found on pump', 'pump', null, null, 'service'],
    ['pump w/o leaks', 'pump', null, null, 'service'],
    ['pump not leaking, no power', 'pump', 'not working', null, 'failure'],
    ['breaker not tripping', 'circuit breaker', null, null, null],
    ['pump ok, motor burnt', 'motor', 'burning', null, 'failure'],
    ['осмотр насоса, течи не обнаружено', 'насос', null, 'осмотр', 'service'],
    ['утечек нет, насос в норме', 'насос', null, null, 'service'],
    ['трещин и течей не выявлено', null, null, null, 'service'],
    ['течь насоса не устранена', 'насос', 'утечка', null, 'failure'],
    ['замер вибрации насоса', 'насос', null, 'осмотр', 'service'],
    ['эл.двиг. не запускается', 'электродвигатель', 'не запускается', null, 'failure'],
    ['замена подшипника не требуется', 'подшипник', null, null, null],
  ])('reads %s', async (text, ...expected) => {
    const answer = await classify('id,description', [[1, text]]);
    expect(['component', 'mode', 'action', 'kind'].map((role) => values(answer, role)[0])).toEqual(expected);
  });

  test('takes the frequent phrases of a log for what it lacks, and no placeholder', async () => {
    const texts = ['Flinger broken', 'replace flinger', 'flingers worn', 'asdf', 'asdf 2', 'asdf 3'];
    const pairs = ['bucket cyl leaks', 'bkt cylinder bent', 'replace bucket cylinder'];
    const answer = await classify('description', [...texts, ...pairs]);
    expect(values(answer, 'component')).toEqual(
      ['flinger', null, 'bucket cylinder'].flatMap((each) => [each, each, each]),
    );
    expect(answer.result.rows[0].component).toMatchObject({ from: 'phrase', sure: false, words: ['flinger'] });
  });

  test('reads the work done from a second text', async () => {
    const answer = await classify('problem,action', [
      ['Engine runs very rough', 'Removed and replaced the left magneto'],
      ['Door seal is torn', 'Repaired it with sealant today'],
    ]);
    expect(values(answer, 'component')).toEqual(['magneto', 'seal']);
    expect(values(answer, 'action')).toEqual(['replace', 'repair']);
  });
});

describe('learning', () => {
  // Simulated: three groups with words that no vocabulary has. A text with a shared word is of either of two groups.
  const OWN = { Alpha: ['zorbel', 'quandix'], Beta: ['mivrat', 'plonket'], Gamma: ['drusk', 'yelvin'] };
  const random = seededRandom(3);
  const pick = (list) => list[Math.floor(list.length * random.uniform())];
  const noise = () => Array.from({ length: 5 }, () => pick([...'bcdfghjklmnp'])).join('');
  const draw = (count) =>
    Array.from({ length: count }, () => {
      const label = pick(Object.keys(OWN));
      const word = label !== 'Gamma' && random.uniform() < 0.3 ? 'snarfle' : pick(OWN[label]);
      return [`${word} ${pick(['broken', 'leaks', 'worn'])} ${noise()}`, label];
    });
  const [taught, asked] = [draw(200), draw(300)];
  const rows = [...taught, ...asked.map(([text]) => [text, ''])];

  test('is sure only where the text decides, and gives the same answer again', async () => {
    const { result } = await classify('description,component', rows);
    const found = asked.map(([text, truth], at) => ({ text, truth, ...result.rows[taught.length + at].component }));
    const sure = found.filter((each) => each.sure);
    expect(sure.length).toBeGreaterThan(150);
    expect(sure.filter(({ value, truth }) => value === truth).length / sure.length).toBeGreaterThan(0.97);
    const tosses = found.filter(({ text }) => text.startsWith('snarfle'));
    expect(tosses.filter((each) => each.sure)).toEqual([]);
    expect(tosses.reduce((sum, { confidence = 0 }) => sum + confidence, 0) / tosses.length).toBeLessThan(0.7);
    expect(sure[0]).toMatchObject({ from: 'learned', words: expect.arrayContaining([sure[0].text.split(' ')[0]]) });
    expect(result.rows.slice(0, 200).map(({ component }) => [component.value, component.from])).toEqual(
      taught.map(([, label]) => [label, 'file']),
    );
    expect((await classify('description,component', rows)).result).toEqual(result);
  });

  test('gives no label to empty or meaningless text, and keeps the row', async () => {
    const empty = ['', '???', 'n/a', '12345', 'xqzw vvvrt', 'misc', 'the and of'];
    const { result } = await classify('description,component', [...taught, ...empty.map((text) => [text, ''])]);
    expect(result.rows.slice(200).map(({ row, ...labels }) => Object.values(labels))).toEqual(
      empty.map(() => [null, null, null, null]),
    );
  });

  test('finds no failure mode in planned work or in a fault that is denied', async () => {
    const parts = ['pump', 'belt', 'valve', 'gearbox'];
    const modes = parts.flatMap((part) => [
      [`${part} leak`, 'L'],
      [`${part} worn`, 'W'],
      [`${part} noisy`, 'N'],
    ]);
    const texts = ['inspected pump, no leak found', 'scheduled replacement of belt', 'no leak, motor noisy'];
    const answer = await classify('description,failure mode', [...modes, ...texts.map((text) => [text, ''])]);
    const [inspected, planned, noisy] = values(answer, 'mode').slice(modes.length);
    expect([inspected, planned]).toEqual([null, null]);
    expect(['N', 'noise']).toContain(noisy);
  });

  test('yields to a rule, and a rule to the file', async () => {
    const log = [...taught, ['zorbel broken', ''], ['zorbel worn', 'Beta']];
    const { result } = await classify('description,component', log, { rule: ['component:zorbel=gamma'] });
    expect(result.rows.slice(200).map(({ component: { value, from } }) => `${value} ${from}`)).toEqual([
      'Gamma rule',
      'Beta file',
    ]);
  });
});

describe('rules', () => {
  const LOG = [
    'bucket cyl leaks',
    'BUCKET L/H CYLINDERS bent',
    'bucket cracked',
    'bucket worn',
    'nut loose',
    'bolt loose',
  ];

  test('match through endings and abbreviations, and the longest wins', async () => {
    const rules = table(
      'phrase,component',
      [
        ['bucket cylinder', 'Ram'],
        ['bucket', 'Shovel'],
        ['nut', 'none'],
        ['wing', 'W'],
      ],
      'r.csv',
    );
    const answer = await classify('description', LOG, { rules: 'r.csv' }, [rules]);
    expect(values(answer, 'component')).toEqual(['Ram', 'Ram', 'Shovel', 'Shovel', null, 'fastener']);
    expect(answer.result.warnings).toMatchObject([{ code: 'rules-unused', phrases: ['wing'] }]);
  });

  test('of a group leave the longer names alone', async () => {
    const answer = await classify('description', LOG, { rule: ['component:[bucket]=Shovel'] });
    expect(values(answer, 'component').slice(0, 4)).toEqual(['cylinder', 'cylinder', 'Shovel', 'Shovel']);
    expect(answer.result.groups.map(({ phrase }) => phrase)).not.toContain('bucket');
  });

  test.each([
    ['en', 'rules.csv'],
    ['ru', 'both.xlsx'],
  ])('written in %s to %s give the same labels next time', async (language, name) => {
    const first = await classify('description', LOG, { table: 'rules', rule: ['mode:worn=Abrasion'] });
    const again = await classify('description', LOG, { rules: name }, [await written(first, name, language)]);
    for (const role of ['component', 'mode']) expect(values(again, role)).toEqual(values(first, role));
    expect(again.result.summary.component.from.rule).toBe(LOG.length);
  });

  test('that cannot be read are refused', async () => {
    const { problems } = await refusalOf(classify('description', LOG, { rule: ['part:bucket=Shovel'] }));
    expect(codesOf(problems)).toEqual(['rule-malformed']);
  });

  test('are asked for first where the cost is', async () => {
    const { result } = await classify('description,cost', [
      ['hose burst', 10],
      ['hose leaks', 10],
      ['turbo seized', 980],
    ]);
    expect(result.groups.slice(0, 2)).toMatchObject([
      { phrase: 'turbo', rows: 1, cost: 980 },
      { phrase: 'hose', rows: 2, cost: 20 },
    ]);
  });
});

describe('analyze', () => {
  const TEXTS = [
    'Pump leaking at the flange',
    'Inspect the gearbox and its mounts',
    'Scheduled replacement of the pump',
    'Pump seized after the start',
    'Check why the gearbox is noisy',
    'Replace the worn gearbox',
    'Replace the pump',
    'Called out by the night shift',
  ];
  const dated = (more = () => []) => TEXTS.map((text, at) => ['A', `2025-0${at + 1}-10`, text, ...more(at)]);
  const analyze = (header, rows, options = {}, name = undefined) =>
    runTask('analyze', { sources: [table(header, rows, name)], options });
  const failuresOf = ({ result }) =>
    Object.fromEntries(result.components.map(({ name, failures }) => [name, failures]));
  const HEADER = 'machine,date,description';

  test('takes components and kinds from the text, and says so with their share', async () => {
    const answer = await analyze(HEADER, dated());
    expect(answer.result.fleet).toMatchObject({ failures: 6, plannedJobs: 2 });
    expect(failuresOf(answer)).toMatchObject({ pump: 3, gearbox: 2 });
    expect(answer.result.inferred).toMatchObject({ component: { count: 5, of: 6 }, mode: { count: 4, of: 6 } });
    expect(codesOf(answer.result)).toEqual(expect.arrayContaining(['kinds-inferred', 'replacements-as-failures']));
    const blocks = allBlocks(answer.document({ language: 'en', charts: true }).blocks);
    for (const id of ['components', 'pareto-failures'])
      expect(blocks.find((block) => block.id === id).note).toContain('83% of the failures was inferred');
  });

  test.each(['en', 'ru'])('gives the same from the log that classify writes in %s', async (language) => {
    const log = await written(await classify(HEADER, dated()), 'labelled.csv', language);
    const again = await runTask('analyze', { sources: [log], options: { infer: 'none' } });
    const first = await analyze(HEADER, dated());
    expect(again.result.fleet.failures).toBe(first.result.fleet.failures);
    expect(failuresOf(again)).toEqual(failuresOf(first));
    expect(again.result.inferred).toEqual(first.result.inferred);
    const reclassified = await runTask('classify', { sources: [log], options: { rule: ['component:night=Other'] } });
    const rewritten = await written(reclassified, 'again.csv', language);
    const last = await runTask('analyze', { sources: [rewritten], options: { infer: 'none' } });
    expect(last.result.inferred.component).toMatchObject({ count: 6, of: 6 });
  });

  test('renews a part at a planned replacement, as it does when a column says so', async () => {
    const kinds = ['failure', 'service', 'replacement'];
    const parts = ['pump', 'gearbox', 'pump', 'pump', 'gearbox', 'gearbox', 'pump', ''];
    const told = await analyze(
      `${HEADER},kind,component`,
      dated((at) => [kinds[at] ?? 'failure', parts[at]]),
    );
    const pump = ({ result }) => result.components.find(({ name }) => name === 'pump');
    expect(pump(await analyze(HEADER, dated()))).toEqual(pump(told));
  });

  test('counts the inferred rows of the machine in focus, however the log is ordered', async () => {
    const other = TEXTS.map((_, at) => ['B', `2025-0${at + 1}-11`, 'Called out by the night shift']);
    const mixed = dated().flatMap((row, at) => [other[at], row]);
    const { result } = await analyze(HEADER, mixed.toReversed(), { machine: 'A' });
    expect(result.inferred.component).toMatchObject({ count: 5, of: 6 });
    expect(result.warnings.find(({ code }) => code === 'kinds-inferred').example).toMatch(/^(Inspect|Scheduled)/);
  });

  test('overwrites no label and no kind', async () => {
    const answer = await analyze(
      `${HEADER},kind,component`,
      dated((at) => ['failure', at === 0 ? 'Engine' : '']),
    );
    expect(answer.result.fleet.failures).toBe(8);
    expect(failuresOf(answer)).toEqual({ Engine: 1, pump: 3, gearbox: 3 });
  });

  test('can be told not to, and follows rules', async () => {
    const off = await analyze(HEADER, dated(), { infer: 'none' });
    expect(off.result).toMatchObject({ inferred: null, components: [] });
    const ruled = await analyze(HEADER, dated(), {
      rule: ['kind:[replace]=replacement', 'component:night shift=Other'],
    });
    expect(failuresOf(ruled)).toMatchObject({ pump: 2, gearbox: 2, Other: 1 });
  });

  test('takes no inspection out of a log that is called one of failures', async () => {
    const { result } = await analyze(HEADER, dated(), {}, 'breakdowns.csv');
    expect(result.inferred.kind).toBeNull();
  });
});
