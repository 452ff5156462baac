import { describe, expect, it } from 'vitest';
import { allBlocks } from '../../src/report/document.ts';
import { renderHtml } from '../../src/report/html/render-html.ts';
import { renderText } from '../../src/report/text/render-text.ts';
import type { Source } from '../../src/tables/source.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { csv, JANUARY, QUARRY_PERIOD, quarry, warning } from './support.ts';

const run = (sources: readonly Source[], options: Record<string, unknown> = {}) =>
  runTask('analyze', { sources, options });

const log = csv(
  'events.csv',
  'machine,start,downtime,kind,component,cause,site',
  'A,2024-01-05,4,Corrective,pump,design,North',
  'A,2024-01-10,2,Corrective,pump,operational,North',
  'A,2024-01-20,6,Corrective,pump,design,North',
  'B,2024-01-15,8,Preventive,,,South',
);
const register = csv('machines.csv', 'machine,model,Owner', 'A,truck,us', 'B,truck,hired', 'C,loader,hired');

describe('--where and --by', () => {
  it('select machines by a column of either table, and keep the period of the whole log', async () => {
    const south = (await run([log], { where: ['site=south'] })).result;
    expect(south.machines).toMatchObject([{ name: 'B', operatingTime: 358 }]);
    const hired = (await run([log, register], { where: ['owner=hired', 'model=t*'] })).result;
    expect(hired.machines).toMatchObject([{ name: 'B' }]);
    const others = (await run([log, register], { where: ['owner!=us', 'model!=loader'] })).result;
    expect(others.machines).toEqual(hired.machines);
  });

  it('select events without losing the machines that had none, or the renewals left out', async () => {
    const { result } = await run([log], { ...JANUARY, where: ['cause=design'] });
    expect(result.fleet).toMatchObject({ failures: 2, operatingTime: 2 * 744 - 20 });
    expect(result.components[0].life).toMatchObject({ units: 5, failures: 2 });
    const lives = await run([log], { ...JANUARY, where: ['cause=design'], without: ['mid-life'] });
    expect(lives.result.components[0].life).toMatchObject({ units: 3, failures: 1 });
    expect(warning(result, 'fleet-filter-on-events')).toBeDefined();
  });

  it('give a part of a table of totals the time of its own rows', async () => {
    const years = [csv('t.csv', 'machine,season,hours,failures', 'A,wet,1000,2', 'A,dry,3000,1', 'B,dry,600,2')];
    expect((await run(years, { where: ['season=wet'] })).result.fleet).toMatchObject({ mtbf: { value: 500 } });
    expect((await run(years, { by: 'season' })).result.groups).toMatchObject([
      { name: 'dry', mtbf: { value: 1200 } },
      { name: 'wet', mtbf: { value: 500 } },
    ]);
    const parts = [csv('t.csv', 'machine,component,hours,failures', 'A,pump,1000,2', 'A,fan,3000,1', 'B,fan,600,2')];
    const pump = { operatingTime: 1600, mtbf: { value: 800 } };
    expect((await run(parts)).result).toMatchObject({ fleet: { operatingTime: 3600 }, components: [{}, pump] });
    expect((await run(parts, { component: 'pump' })).result.fleet).toMatchObject(pump);
    const causes = [csv('t.csv', 'machine,cause,hours,failures', 'A,dirt,1000,2', 'A,wear,1000,3', 'B,wear,600,2')];
    expect((await run(causes)).result.fleet).toMatchObject({ operatingTime: 1600 });
    expect((await run(causes, { where: ['cause=dirt'] })).result.fleet).toMatchObject(pump);
  });

  it('take a kind by its code or its meaning', async () => {
    for (const kind of ['Preventive', 'service']) {
      expect((await run([log], { where: [`kind=${kind}`] })).result.fleet).toMatchObject({
        failures: 0,
        plannedJobs: 1,
      });
      expect((await run([log], { where: [`kind!=${kind}`] })).result.fleet.plannedJobs).toBe(0);
    }
  });

  it("group machines with their own time, and events against the fleet's", async () => {
    const byOwner = (await run([log, register], { ...JANUARY, by: 'owner' })).result;
    expect(byOwner.groups).toMatchObject([
      { name: 'hired', machines: 2, operatingTime: 1480 },
      { name: 'us', mtbf: { value: 244 } },
    ]);
    const byCause = (await run([log], { ...JANUARY, by: 'cause' })).result;
    expect(byCause.groups).toMatchObject([
      { name: 'design', mtbf: { value: 734 }, downtime: 10 },
      { name: 'operational' },
    ]);
  });

  it.each([
    [{ by: 'stie' }, { code: 'fleet-column-unknown', nearest: 'site' }],
    [{ where: ['site=East'] }, { code: 'fleet-filter-empty', values: ['North', 'South'] }],
    [{ where: ['site=North', 'machine=B'] }, { code: 'fleet-filters-exclusive' }],
    [{ component: 'pmup' }, { code: 'fleet-name-unknown', nearest: 'pump' }],
    [{ edges: [5, 1] }, { code: 'flow-edges-unordered' }],
  ])('refuse %j', async (options, problem) => {
    await expect(run([log], options)).rejects.toMatchObject({ problems: [problem] });
  });
});

describe('the tables', () => {
  it('are read in Russian', async () => {
    const sources = [
      csv(
        'журнал.csv',
        'Машина;Начало;Простой, ч;Вид работ;Узел;Характер отказа',
        'Э-1;15.01.2024;1,5;отказ;ковш;внезапный',
        'Э-1;20.01.2024;4;ТО;;',
      ),
      csv('показания.csv', 'Машина;Дата;Одометр, км', 'Э-1;01.01.2024;100', 'Э-1;01.02.2024;3200'),
    ];
    const { result } = await run(sources, JANUARY);
    expect(result).toMatchObject({
      unit: 'km',
      fleet: { mtbf: { value: 3100 }, mttr: { value: 1.5 } },
      classes: { onset: [{ name: 'sudden' }] },
    });
  });

  it('are refused at the cell where a stop ends before it starts, or a machine is listed twice', async () => {
    const backwards = csv('log.csv', 'machine,start,end', 'A,2024-01-20,2024-01-21', 'A,2024-01-25,2024-01-24');
    await expect(run([backwards])).rejects.toMatchObject({
      problems: [{ code: 'stop-ends-first', place: { row: 3, column: 'end' } }],
    });
    const twice = csv('machines.csv', 'machine,model', 'A,truck', 'A,loader');
    await expect(run([log, twice])).rejects.toMatchObject({ problems: [{ code: 'machine-listed-twice', first: 2 }] });
  });
});

describe('the report', () => {
  const cases: [string, readonly Source[], Record<string, unknown>][] = [
    ['a whole fleet', quarry, { ...QUARRY_PERIOD, by: 'model', at: [500] }],
    ['one component of one machine', quarry, { ...QUARRY_PERIOD, machine: 'TR-4', component: 'electrics' }],
    ['a machine that never failed', [log, register], { machine: 'C' }],
    ['one row', [csv('a.csv', 'machine,start', 'A,2024-01-20')], {}],
    ['totals', [csv('a.csv', 'machine,time,failures', 'A,1800,2', 'B,2000,0')], {}],
    [
      'ages',
      [
        csv(
          'a.csv',
          'machine,km,kind',
          'A,30,failure',
          'A,70,failure',
          'A,80,failure',
          'B,95,failure',
          'A,100,end',
          'B,100,end',
        ),
      ],
      {},
    ],
    ['planned work alone', [csv('a.csv', 'machine,hours,kind,labour', 'A,30,service,2', 'B,40,replacement,3')], {}],
  ];

  it.each(cases)('is whole for %s, in both languages', async (_, sources, options) => {
    const { result, document } = await run(sources, options);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    for (const language of ['en', 'ru'] as const) {
      const report = document({ language, charts: language === 'en' });
      expect(report.findings.length).toBeGreaterThan(0);
      const blocks = allBlocks(report.blocks);
      const ids = blocks.flatMap((block) => ('id' in block ? block.id : []));
      expect(new Set(ids).size).toBe(ids.length);
      expect(
        blocks.flatMap((block) => (block.type === 'figures' ? block.figures : [])).filter(({ working }) => !working),
      ).toEqual([]);
      expect(renderHtml(report, { explain: true })).not.toMatch(/NaN|undefined|Infinity|\bnull\b/);
    }
  });

  it('fits a screen, and opens with what to do', async () => {
    const text = renderText((await run(quarry, QUARRY_PERIOD)).document({ language: 'en', charts: false }));
    expect(text.split('\n').length).toBeLessThanOrEqual(41);
    expect(text.split('\n')[3]).toMatch(/^1\. /);
    expect(text).toMatch(/TR-4 (fails|failed)[^•]*electrics/);
  });

  it('says that there is no downtime, and shows no availability', async () => {
    const { document } = await run([csv('a.csv', 'machine,start', 'A,2024-01-20', 'A,2024-03-20')]);
    const text = renderText(document({ language: 'en', charts: false }), { full: true, width: 400 });
    expect(text).toContain('The log records no downtime');
    expect(text).not.toContain('100%');
  });

  it('calls a blind guess at a code a guess, and offers planned work too', async () => {
    await expect(
      run([csv('a.csv', 'machine,hours,event', 'A,10,Action', 'A,30,Action', 'A,50,End')]),
    ).rejects.toMatchObject({
      problems: [{ code: 'codes-unknown', assumed: 'Action' }],
      remedies: [{ means: ['Action=failure'] }, { means: ['Action=service'] }],
    });
  });

  it('lists the rows behind a component with their numbers', async () => {
    const { blocks } = (await run([log], { component: 'pump' })).document({ language: 'en', charts: false });
    const events = allBlocks(blocks).find((block) => block.type === 'table' && block.id === 'events');
    expect(events?.type === 'table' && events.rows.map(([row]) => row)).toEqual([4, 3, 2]);
  });
});
