import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../src/base/words/language.ts';
import type { Schedule } from '../../src/maintenance/schedule/result.ts';
import type { TableBlock } from '../../src/report/document.ts';
import { render } from '../../src/report/render.ts';
import { loadTask, runTask, type TaskAnswer } from '../../src/tasks/run-task.ts';
import { file } from '../support/input.ts';

const quarry = readdirSync('examples/quarry')
  .filter((name) => name.endsWith('.csv'))
  .map((name) => ({ name, bytes: readFileSync(`examples/quarry/${name}`) }));
const jobsOf = ({ slots }: Pick<Schedule, 'slots'>): string[] =>
  slots.flatMap(({ time, jobs }) => jobs.map((job) => `${job.component}@${time}`));
const LONG = 120_000;

async function expectReadable(answer: Pick<TaskAnswer, 'document'>): Promise<void> {
  for (const language of LANGUAGES) {
    const page = await render(answer.document({ language, charts: true }), 'html', { explain: true });
    expect(new TextDecoder().decode(page)).not.toMatch(/undefined|NaN|\[object/);
  }
}

it.each(['fmeca', 'replace', 'spares', 'schedule'])(
  '%s writes its example in both languages',
  async (name) => {
    const { example } = await loadTask(name);
    const sources = example?.file ? [file(example.file.text, example.file.name)] : [];
    await expectReadable(await runTask(name, { sources, options: example?.options }));
  },
  LONG,
);

describe('a table of assets', () => {
  const run = (text: string) =>
    runTask('schedule', { sources: [file(text, 'list.csv')], options: { interval: 100, horizon: 800 } });

  it.each([
    'machine,component,due1,due2,due3\nA,pump,150,400,850\n',
    'machine,component,due\nA,pump,400\nA,pump,150\nA,pump,850\n',
    'Машина;Узел;Срок 1;Срок 2;Ресурс\nA;pump;150;400;450\n',
  ])('lists due times as in %j', async (text) => {
    expect(jobsOf((await run(text)).result)).toEqual(['pump@100', 'pump@300', 'pump@700']);
  });

  it('may give the age in place of the due time', async () => {
    expect(jobsOf((await run('machine,component,age,life\nA,pump,350,600\n')).result)).toEqual([
      'pump@200',
      'pump@800',
    ]);
  });

  it.each([
    ['machine,component,due,life\nA,tyre,150,400\nA,tyre,150,400\n', 'schedule-rows-disagree'],
    ['machine,component,due (h),life (km)\nA,tyre,150,400\n', 'schedule-units-differ'],
    ['machine,component,due,life\nA,tyre,150,400\nA,pump,,400\n', 'schedule-due-missing'],
  ])('refuses %j', async (text, code) => {
    await expect(run(text)).rejects.toMatchObject({ code });
  });
});

describe('a worksheet file', () => {
  const text =
    'Узел;Вид отказа;Категория тяжести;Интенсивность отказов, 10⁻⁶ 1/ч;Доля вида отказа\nнасос;течь;II;200;0,6\n;заклинивание;IV;;0,4\n';
  const sources = [file(text, 'лист.csv')];

  it('is refused until the direction of its categories is given', async () => {
    await expect(runTask('fmeca', { sources })).rejects.toMatchObject({
      problems: [{ code: 'fmeca-severity-order', place: { row: 2, value: 'II' } }],
      remedies: [{ severityOrder: 'i-worst' }, { severityOrder: 'iv-worst' }],
    });
  });

  it('is read with its component named once and its rate per million hours', async () => {
    const { result } = await runTask('fmeca', { sources, options: { severityOrder: 'iv-worst' } });
    expect(result).toMatchObject({
      modes: [
        { component: 'насос', mode: 'заклинивание', severe: true, criticality: expect.closeTo(0.08, 12) },
        { mode: 'течь', severe: false },
      ],
    });
  });

  it('takes a lone subsystem column as the component', async () => {
    const { result } = await runTask('fmeca', {
      sources: [file('Subsystem,Failure mode,S,O,D\npump,leak,7,4,3\n', 'sheet.csv')],
    });
    expect(result).toMatchObject({ modes: [{ parent: null, component: 'pump', rpn: 84 }] });
  });
});

describe('a fleet', () => {
  it('is scheduled from each asset’s present age, and only for its logistic structure', async () => {
    const sources = [
      file(
        'machine,time,kind,component\nA,700,replacement,belt\nA,800,failure,lamp\nA,1000,end,\nB,450,end,\n',
        'events.csv',
      ),
      file(
        'component,role,assigned life,labour,parts\nbelt,main,600,4,belt x2\nlamp,auxiliary,300,1,\n',
        'components.csv',
      ),
      file('part,stock,price\nBelt,1,50\n', 'parts.csv'),
    ];
    const { result } = await runTask('schedule', { sources, options: { interval: 100, horizon: 400 } });
    expect(result.slots.flatMap(({ jobs }) => jobs)).toMatchObject([
      { machine: 'B', due: 150 },
      { machine: 'A', due: 300 },
    ]);
    expect(result.parts).toMatchObject([{ part: 'belt', quantity: 4, toOrder: 3, cost: 150 }]);
    expect(result.fleet?.components).toMatchObject([
      { basis: 'assigned' },
      { basis: null, life: { reason: { code: 'schedule-not-supported' } } },
    ]);
  });

  it(
    'goes from the example log to a schedule and parts, saying where each life is from',
    async () => {
      const answer = await runTask('schedule', { sources: quarry, options: { capacity: 40 } });
      const bases = new Map(answer.result.fleet?.components.map(({ component, basis }) => [component, basis]));
      expect(['brakes', 'transmission', 'hydraulics'].map((name) => bases.get(name))).toEqual([
        'assigned',
        'cheapest',
        null,
      ]);
      expect(answer.result.parts.map(({ part }) => part)).toContain('track chain');
      await expectReadable(answer);
    },
    LONG,
  );

  it(
    'is a fleet in a workbook too, though its worksheet is the wider sheet',
    async () => {
      const sheet = (title: string, ...lines: string[]): TableBlock => {
        const [labels, ...rows] = lines.map((line) => line.split(','));
        return { type: 'table', id: title, title, columns: labels.map((label) => ({ label })), rows };
      };
      const blocks = [
        sheet('events', 'machine,time,kind,component', 'A,700,failure,belt', 'A,2000,end,'),
        sheet('fmeca', 'component,mode,role,effect,severity,occurrence', 'belt,tear,main,stop,7,3'),
      ];
      const bytes = await render({ language: 'en', title: 'Fleet', findings: [], blocks }, 'xlsx');
      const { result } = await runTask('fmeca', { sources: [{ name: 'fleet.xlsx', bytes }] });
      expect(result).toMatchObject({ modes: [{ rateFrom: 'log', criticality: 0.5 }] });
    },
    LONG,
  );

  it(
    'shows what the example worksheet lacks',
    async () => {
      expect((await runTask('fmeca', { sources: quarry })).result).toMatchObject({
        missingModes: [{ component: 'hydraulics', mode: 'sticking valve' }],
        severeWithoutTask: [{ mode: 'loss of brake pressure' }],
      });
    },
    LONG,
  );

  it.each([
    ['en', 'csv'],
    ['ru', 'csv'],
    ['ru', 'xlsx'],
  ] as const)(
    'reads back its own draft (%s, %s)',
    async (language, format) => {
      const draft = await runTask('fmeca', { sources: quarry, options: { draft: true } });
      const bytes = await render(draft.document({ language, charts: false }), format);
      const { result } = await runTask('fmeca', { sources: [{ name: `draft.${format}`, bytes }] });
      const { result: logged } = await runTask('fmeca', { sources: quarry });
      if (!('modes' in result && 'modes' in logged)) throw new Error('No modes');
      expect(result.modes).toHaveLength(logged.modes.length + 1);
      for (const { mode, rpn, criticality, tasks, parts, compensation, effect } of logged.modes) {
        const kept = { rpn, tasks, parts, compensation, effect, criticality: expect.closeTo(criticality ?? 0, 10) };
        expect(result.modes.find((row) => row.mode === mode)).toMatchObject(kept);
      }
    },
    LONG,
  );

  it(
    'bounds the cheapest age of the example’s brakes round the true one',
    async () => {
      const law = { distribution: 'weibull', shape: 4, scale: 3400, plannedCost: 1500, failureCost: 5200 };
      const { result: truth } = await runTask('replace', { options: law });
      const answer = await runTask('replace', { sources: quarry, options: { from: '2023-01-02' } });
      if (!('age' in truth && 'components' in answer.result)) throw new Error('No ages');
      const age = answer.result.components.find(({ component }) => component === 'brakes')?.age;
      expect(age?.lower).toBeLessThan(truth.age ?? 0);
      const findings = answer.document({ language: 'en', charts: false }).findings.map(({ text }) => text);
      expect(findings).toContainEqual(expect.stringContaining('not certain for engine:'));
      expect(age?.upper).toBeGreaterThan(truth.age ?? 0);
      await expectReadable(answer);
    },
    LONG,
  );
});

it('sizes spares from a table of lives', async () => {
  const sources = [file('time,status\n100,failed\n300,failed\n200,failed\n400,suspended\n', 'lives.csv')];
  const answer = await runTask('spares', { sources, options: { distribution: 'exponential', time: 500, units: 2 } });
  // The rate is Gamma(3 + 1/8)/1,000 h, so the next 2 × 500 h are negative binomial with p = 1/2, which passes 0.95 at 8.
  expect(answer.result).toMatchObject({
    components: [{ expected: { value: expect.closeTo(3.125, 6) }, stock: { value: 8 } }],
  });
  await expectReadable(answer);
});

it('sets the parts of a table of assets against a stock beside it, and names an overdue asset once', async () => {
  const sources = [
    file('machine,component,due,life,parts\nA,belt,-5,200,belt x2\n', 'assets.csv'),
    file('part,stock\nbelt,1\n', 'parts.csv'),
  ];
  const { result, document } = await runTask('schedule', { sources, options: { interval: 100, horizon: 400 } });
  expect(result.parts).toMatchObject([{ quantity: 4, toOrder: 3 }]);
  const text = new TextDecoder().decode(await render(document({ language: 'en', charts: false }), 'txt'));
  expect(text.match(/A \/ belt/g)).toHaveLength(1);
});

it('agrees with the plan on the age of a part never renewed, and on which machines are in service', async () => {
  const sources = [
    file(
      `machine,start,downtime,kind,meter
A,2026-01-01,1,service,9000
A,2026-04-11,1,service,10000
A,2026-04-11 12:00,,end,
B,2026-01-01,1,service,500
B,2026-01-21,1,service,700
B,2026-01-22,,end,`,
      'events.csv',
    ),
    file('component,role,assigned life,labour\nengine,main,10250,8\n', 'components.csv'),
  ];
  const { slots, warnings } = (await runTask('schedule', { sources, options: { interval: 100, horizon: 300 } })).result;
  const { dues } = (await runTask('plan', { sources, options: { start: '2026-04-11' } })).result;
  expect(slots[1].jobs).toMatchObject([{ machine: 'A', due: expect.closeTo(250, -1.1) }]);
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'schedule-age-unknown', count: 1 }));
  expect(dues).toMatchObject([{ machine: 'A', left: expect.closeTo(250, 6) }]);
});

it('counts a part in all its stores, in every command', async () => {
  const sources = [
    file(
      'machine,start,kind,component,meter\nA,2026-01-01,failure,belt,0\nA,2026-01-11,failure,belt,100\n',
      'events.csv',
    ),
    file('component,assigned life,parts\nbelt,150,belt x2\n', 'components.csv'),
    file('part,stock,lead time\nbelt,600,3\nBelt ,400,9\nbelt,0,\n', 'parts.csv'),
  ];
  const stocked = [{ stock: 1000, toOrder: 0, leadTime: 9 }];
  const run = async (name, options) => (await runTask(name, { sources, options })).result;
  expect((await run('schedule', { interval: 50 })).parts).toMatchObject(stocked);
  expect((await run('spares', { time: 100 })).parts).toMatchObject(stocked);
  expect((await run('plan', { start: '2026-01-11' })).orders).toMatchObject(stocked);
});
