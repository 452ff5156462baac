import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readSources } from '../../src/cli/files.ts';
import { allBlocks } from '../../src/report/document.ts';
import { runTask } from '../../src/tasks/run-task.ts';
import { highsSolver } from '../../src/tasks/solver.ts';
import { tableBehind } from '../../src/web/document/table-page.ts';
import { bathtub, bathtubJson, QUARRY } from '../support/command.ts';
import { file } from '../support/input.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { settled } from './chromium.ts';
import { staticHost } from './static-host.ts';
import {
  browserForSuite,
  comparable,
  DAYS,
  describeInBrowser,
  download,
  figure,
  openExample,
  resultOn,
  startDay,
} from './workbench.ts';

const quarry = await readSources(QUARRY);

/** A task's result, with the rows of its figures and marks as the workbench gets them from a live service: through JSON. */
async function drilled(task, sources, options = {}) {
  const { result, document } = await runTask(task, { sources, options }, { solver: highsSolver() });
  const blocks = allBlocks(JSON.parse(JSON.stringify(document({ language: 'en', charts: true }))).blocks);
  const rowsOf = ({ behind }) => {
    const { columns, rows } = tableBehind(
      blocks.find(({ id, type }) => id === behind.table && type === 'table'),
      behind,
    );
    return rows.map((row) => Object.fromEntries(columns.map(({ label }, index) => [label, row[index]])));
  };
  return {
    result,
    ofFigure: (name) => rowsOf(blocks.flatMap(({ figures = [] }) => figures).find(({ label }) => label === name)),
    ofMarks: (chart, mark, name?) =>
      blocks
        .find(({ id }) => id === chart)
        .chart.layers.filter((layer) => layer.mark === mark && (!name || layer.label === name))
        .flatMap((layer) => layer.boxes ?? layer.points)
        .filter(({ behind }) => behind)
        .map((each) => ({ ...each, rows: rowsOf(each) })),
  };
}

const total = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);
const counts = (marks) => marks.map(({ rows }) => rows.length);

describe('the rows behind', () => {
  it.each([{}, { from: '2024-03-20', to: '2025-02-10', per: 'month' }])(
    'add up to each figure and mark, with %o',
    async (options) => {
      const { result, ofFigure, ofMarks } = await drilled('analyze', quarry, options);
      const { fleet } = result;
      expect(['Failures', 'MTBF', 'MTTR'].map((name) => ofFigure(name).length)).toEqual([
        fleet.failures,
        fleet.failures,
        fleet.repairs,
      ]);
      expect(total(ofFigure('MTTR'), 'Length') / fleet.repairs).toBeCloseTo(fleet.mttr.value, 9);
      expect(total(ofFigure('Operating time'), 'Operating time')).toBeCloseTo(fleet.operatingTime, 6);
      expect(total(ofFigure('Cost per unit of work'), 'Cost')).toBe(fleet.cost);
      expect(counts(ofMarks('periods-failureFlow', 'boxes'))).toEqual(result.periods.map(({ failures }) => failures));
      expect(counts(ofMarks('flow-chart', 'boxes'))).toEqual(result.flow.map(({ failures }) => failures));
      expect(counts(ofMarks('mcf-chart', 'line')).at(-1)).toBe(fleet.failures);
      const named = (all, name) => all.find((each) => each.name === name);
      for (const { y, rows } of ofMarks('machine-mtbf', 'dots'))
        expect(rows).toHaveLength(named(result.machines, y).failures);
      for (const { y, rows } of ofMarks('pareto-failures', 'boxes'))
        expect(rows).toHaveLength(named(result.components, y).failures);
      for (const { x, rows } of ofMarks('pareto-cost', 'boxes'))
        expect(total(rows, 'Cost') / fleet.cost).toBeCloseTo(x[1], 9);
      expect(Math.min(...counts(ofMarks('timeline', 'boxes')))).toBe(1);
    },
  );

  it('take in a stop from before the period and a record of no machine, and leave out a repeated order', async () => {
    const log = `machine,start,downtime,kind,component
      A,2024-01-30 00:00,72,failure,pump
      A,2024-02-10 08:00,2,failure,pump
      A,2024-02-10 09:00,,failure,pump
      B,2024-02-12 08:00,5,service,
      B,2024-02-29 20:00,10,failure,hose
      unknown,2024-03-05 08:00,1,failure,hose
      B,2024-03-20 08:00,,failure,`.replace(/^ +/gm, '');
    const options = { from: '2024-02-01', to: '2024-03-31', mergeWithin: 4, per: 'month' };
    const { result, ofFigure, ofMarks } = await drilled('analyze', [file(log)], options);
    const numbers = (rows) => rows.map(({ Row }) => Row).sort();
    expect([result.fleet.failures, numbers(ofFigure('Failures'))]).toEqual([4, [3, 6, 7, 8]]);
    expect([result.fleet.repairs, numbers(ofFigure('MTTR'))]).toEqual([3, [3, 6, 7]]);
    expect(ofMarks('periods-availability', 'dots').map(({ rows }) => numbers(rows))).toEqual([
      [2, 3, 6],
      [6, 7, 8],
    ]);
    expect(ofMarks('pareto-failures', 'boxes').map(({ rows }) => numbers(rows))).toEqual([[6, 7], [3], [8]]);
  });

  it('are the jobs of a day or a service, and the modes of a cell', async () => {
    const plan = await drilled('plan', quarry, { days: 10 });
    const worked = plan.result.days.filter(({ labour }) => labour > 0);
    expect(counts(plan.ofMarks('load', 'boxes')).slice(-worked.length)).toEqual(worked.map(({ jobs }) => jobs.length));
    const schedule = await drilled('schedule', quarry, { horizon: 1000 });
    for (const { y, rows } of schedule.ofMarks('jobs-by-machine', 'boxes'))
      expect(rows).toMatchObject([{ Machine: y }]);
    const fmeca = await drilled('fmeca', quarry);
    const cells = fmeca.ofMarks('matrix', 'boxes');
    expect(cells.flatMap(({ rows }) => rows)).toHaveLength(
      fmeca.result.matrix.cells.flatMap(({ modes }) => modes).length,
    );
    for (const { x, rows } of cells)
      expect(new Set(rows.map(({ Severity }) => String(Severity)))).toEqual(new Set([x]));
  });
});

describeInBrowser('the manager’s day', () => {
  const open = browserForSuite();
  const database = join(scratchFolder(), 'fleet.db');
  const [DESK, PHONE] = DAYS;
  const FILTERS = ['--machine', 'TR-4', '--from', '2024-01-01', '--to', '2024-12-31'];
  let [host, server, expected, narrowed, plan] = [];
  beforeAll(async () => {
    [host, server, expected, narrowed, plan] = await Promise.all([
      staticHost(),
      bathtub(['import', QUARRY, '--db', database]).then(() => startServer(['--db', database])),
      bathtubJson(['analyze', QUARRY]),
      bathtubJson(['analyze', QUARRY, ...FILTERS]),
      bathtubJson(['plan', QUARRY]),
    ]);
  });
  afterAll(() => Promise.all([host?.close(), server?.stop()]));

  const panel = (page, name) => page.locator(`[data-panel="${name}"]`);
  const overflow = (page) => page.evaluate(() => document.documentElement.scrollHeight - innerHeight);

  it('on files, at a desk, by keyboard', async () => {
    const { page, press, follow, go, fill, use, audit } = await startDay(open, host.address, DESK);
    const sheet = page.getByRole('dialog');
    const rowsShown = () => sheet.locator('.table-more .note').innerText();
    await openExample(page);
    await audit();
    expect(await overflow(page)).toBe(0);
    expect(await figure(page, 'MTBF')).toBe(`${Math.round(expected.fleet.mtbf.value)} h`);
    expect(await panel(page, 'actions').locator('li').count()).toBe(expected.actions.length);
    expect(await panel(page, 'due').locator('.count').innerText()).toBe(String(plan.totals.jobs));
    expect(await panel(page, 'due').getByText('overdue').count()).toBe(plan.totals.overdue);
    expect(await resultOn(page)).toEqual(comparable(expected));
    const action = await page.locator('.item-text > span').first().innerText();
    expect(String(await download(page, /^Report \.html$/))).toContain(action);
    expect(String(await download(page, /\.xlsx$/)).slice(0, 2)).toBe('PK');

    await press(/^MTBF/);
    expect(await sheet.locator('math').last().textContent()).toContain(String(expected.fleet.failures));
    expect(await rowsShown()).toBe(`15 of ${expected.fleet.failures} rows`);
    await fill(sheet.getByRole('searchbox'), 'electrics');
    expect(await rowsShown()).toBe(`15 of ${expected.components[0].failures} rows`);
    await audit();
    await sheet.getByRole('searchbox').clear();
    await page.keyboard.press('Escape');
    await sheet.waitFor({ state: 'detached' });

    await page.locator('.chart-cursor').focus();
    await page.keyboard.press('ArrowRight');
    expect(await page.getByRole('tooltip').innerText()).toContain(expected.periods[1].name);
    await use(page.locator('.chart-cursor'));
    expect(await rowsShown()).toBe(`15 of ${expected.periods[1].failures} rows`);
    await page.keyboard.press('Escape');
    await sheet.waitFor({ state: 'detached' });

    await go('Machines');
    await press('Failures', page.getByRole('table', { name: 'Machines' }));
    await press('Failures', page.getByRole('table', { name: 'Machines' }));
    const fewest = expected.machines.toSorted((a, b) => a.failures - b.failures)[0].name;
    const firstRow = page.getByRole('table', { name: 'Machines' }).getByRole('link').first();
    expect(await firstRow.innerText()).toBe(fewest);
    await page.getByRole('link', { name: 'TR-4', exact: true }).focus();
    await page.evaluate(() => scrollTo(0, 300));
    await page.keyboard.press('Enter');
    await settled(page);
    expect(await page.locator('.page-head').innerText()).toMatch(/TR-4\s*In service/);
    const next = plan.jobs.find(({ machine }) => machine === 'TR-4');
    expect(await panel(page, 'due').locator('li').first().innerText()).toContain(next.service);
    const { wear } = plan.dues.find((due) => due.machine === 'TR-4' && due.wear);
    expect(await panel(page, 'wear').innerText()).toContain(`${wear.parameter} ${wear.value}, limit ${wear.limit}`);
    await audit();
    await page.goBack();
    await settled(page);
    expect([await page.evaluate(() => scrollY), await firstRow.innerText()]).toEqual([300, fewest]);

    await go('Overview');
    await fill(page.getByLabel('Machine', { exact: true }), 'TR-4');
    await fill(page.getByLabel('Period', { exact: true }), '2024');
    await go('Parts to order');
    await go('Reliability');
    await follow('What fails');
    expect(await resultOn(page)).toEqual(comparable(narrowed));
    expect(String(await download(page, /\.svg$/))).toMatch(/^<svg /);
    await page.locator('.picture rect:has(desc)').first().hover();
    expect(await page.getByRole('tooltip').innerText()).toContain(narrowed.components[0].name);
    await audit();
  });

  it('on a live fleet, on a phone, in Russian', async () => {
    const { page, press, follow, go, use, audit } = await startDay(open, server.address, {
      ...PHONE,
      expected: /ERR_FAILED/,
    });
    await server.post('events', [{ machine: 'LD-2', component: 'engine', kind: 'failure', start: '2025-12-31T09:00' }]);
    await panel(page, 'down').getByRole('link', { name: /LD-2/ }).waitFor({ timeout: 60_000 });
    await settled(page);
    await audit();
    expect(await overflow(page)).toBe(0);
    const { alerts } = await server.ok('GET', 'alerts?kind=all');
    const others = alerts.filter(({ kind }) => kind !== 'down');
    expect(await panel(page, 'alerts').locator('.count').innerText()).toBe(String(others.length));
    expect(await panel(page, 'alerts').locator('.chips button').count()).toBe(
      new Set(others.map(({ kind }) => kind)).size,
    );

    await follow(/LD-2/, panel(page, 'down'));
    expect(await page.locator('.page-head').innerText()).toMatch(/LD-2\s*В простое/);
    await audit();

    await go('Надёжность');
    await follow('Что отказывает');
    await use(page.locator('.picture rect[data-id]').first());
    const sheet = page.getByRole('dialog');
    expect(await sheet.locator('.table-more').innerText()).toContain(`из ${expected.components[0].failures}`);
    await audit();
    await press('Закрыть', sheet);

    await page.context().route('**/api/v1/tasks/**', (request) => request.abort());
    await go('АВПКО');
    expect(await page.getByRole('alert').innerText()).toContain('Нет связи с сервером');
  });
});
