import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { bathtub, bathtubJson, QUARRY } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { drop, settled } from './chromium.ts';
import { staticHost } from './static-host.ts';
import {
  browserForSuite,
  comparable,
  DAYS,
  describeInBrowser,
  download,
  downloaded,
  figure,
  openExample,
  press,
  resultOn,
  startDay,
  visit,
} from './workbench.ts';

const [DESK, PHONE] = DAYS;

/** In the example, this service is planned for Saturday 10 January, and EX-1 is busy from the 12th to the 16th. */
const SERVICE = 'EX-1//service-53';
/** Two days of an electrician, who does not work on Saturdays. */
const HARNESS = 'TR-4/electrics/order-renew the cab harness';

const jobOn = (page: Page, id: string): Locator => page.locator(`[data-job="${id}"]`).first();
const placeOf = (job: Locator): Promise<unknown[]> =>
  job.evaluate((element) => [element.dataset.job, element.closest<HTMLElement>('[data-date]')?.dataset.date]);
const textOf = async (part: Locator): Promise<string> => (await part.innerText()).replaceAll('\u00a0', ' ');

async function type(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settled(page);
  }
}

describeInBrowser('the planner’s day', () => {
  const open = browserForSuite();
  const database = join(scratchFolder(), 'fleet.db');
  let host: Awaited<ReturnType<typeof staticHost>>;
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    [host] = await Promise.all([staticHost(), bathtub(['import', QUARRY, '--db', database])]);
    server = await startServer(['--db', database]);
  });
  afterAll(() => Promise.all([host?.close(), server?.stop()]));

  it('on files, at a desk, by keyboard', async () => {
    const day = await startDay(open, host.address, DESK);
    const { page } = day;
    await openExample(page);
    await day.go('Plan');
    const [service, focused] = [jobOn(page, SERVICE), page.locator('.job:focus')];
    const [dialog, panel] = [page.getByRole('dialog'), page.locator('.move-panel')];

    // One step on passes over the Sunday and the busy week.
    await day.use(service, 'Shift+ArrowRight');
    expect(await placeOf(focused)).toEqual([SERVICE, '2026-01-17']);
    const { jobs, totals, actuals } = await bathtubJson(['plan', QUARRY, '--pin', `${SERVICE}=2026-01-17`]);
    expect(await resultOn(page)).toMatchObject({ jobs: comparable(jobs) });
    const told = await textOf(panel);
    expect(told).toContain('was moved from 10 Jan 2026 to 17 Jan 2026');
    expect(told).toContain('is now 6 days late');
    expect(told).toContain(`Late jobs: ${totals.late - 1} → ${totals.late}`);
    expect(told).toContain('EX-1: 500-hour service, no longer in this period');
    expect(told).toMatch(/air filter: order 2 by .* \(was 2 by/);
    await day.audit();
    await day.use(service, 'Control+z');
    expect(await placeOf(focused)).toEqual([SERVICE, '2026-01-10']);
    expect(await page.getByText('(pinned)').count()).toBe(0);

    await type(page, 'Enter', 'ArrowDown');
    expect(await textOf(dialog)).toContain('The workshop is closed on 11 Jan 2026');
    expect(await dialog.getByRole('button', { name: 'Move and pin' }).isDisabled()).toBe(true);
    await day.press('Print the job card');
    const card = await page.locator('.print-frame').getAttribute('srcdoc');
    expect(card?.match(/\/(service|renewal)-\d+/g)).toEqual(['/service-53']);
    expect(card).toContain('Sign-off');
    await day.fill(dialog.getByRole('combobox'), '2026-01-09');
    await day.press('Move and pin');
    expect(await placeOf(focused)).toEqual([SERVICE, '2026-01-09']);

    const dragTo = async (date: string): Promise<void> => {
      await service.dragTo(page.locator(`[data-date="${date}"]`));
      await settled(page);
    };
    await dragTo('2026-01-13');
    expect(await textOf(panel)).toContain('EX-1 is not free for maintenance from 12 Jan 2026 to 16 Jan 2026');
    await dragTo('2026-01-08');
    expect(await textOf(panel)).toContain('was moved from 9 Jan 2026 to 8 Jan 2026');
    expect(String(await download(page, /\.ics$/))).toContain('DTSTART;VALUE=DATE:20260108');

    await day.press('Next month');
    expect(await page.locator('.months h2').innerText()).toBe('February 2026');
    expect(await page.locator('[data-date^="2026-02"] .job').count()).toBeGreaterThan(10);
    await day.press('Previous month');

    await day.press('Issue the plan…');
    await type(page, 'Enter');
    await page.getByText('The plan was issued.').waitFor();
    await day.use(jobOn(page, 'TR-4//service-48'), 'Shift+ArrowLeft');
    await day.press(/^Changes/);
    expect(await textOf(page.getByRole('row', { name: /TR-4/ }).first())).toMatch(/7 Jan 2026\s+6 Jan 2026\s+pinned/);
    await day.audit();

    await day.press('Planned against done');
    expect(await figure(page, 'Actual cost')).toBe(Math.round(actuals.year.actualCost).toLocaleString('en'));

    const saved = await downloaded(page, () => day.press('Save project'));
    expect(JSON.parse(String(saved.bytes)).fleet.options.plan.idsFrom).toHaveLength(2);
    const next = await open(host.address);
    await drop(next, { [saved.name]: saved.bytes });
    await visit(next, 'fleet/plan');
    await next.reload();
    await settled(next);
    expect(await resultOn(next)).toMatchObject({ end: '2026-02-28', revision: { freeze: 7 } });
    expect(await placeOf(jobOn(next, SERVICE))).toEqual([SERVICE, '2026-01-08']);
    await press(next, 'Unpin 2 jobs');
    expect(await next.getByText('(pinned)').count()).toBe(0);
  });

  it('on a live fleet, on a phone, in Russian', async () => {
    // The service loads its solver for the first plan, and no step should wait for that.
    await server.get('plan');
    const day = await startDay(open, `${server.address}#/fleet/plan`, PHONE);
    const { page } = day;
    const [service, dialog, panel] = [jobOn(page, SERVICE), page.getByRole('dialog'), page.locator('.move-panel')];
    const choose = (date: string): Promise<void> => day.fill(dialog.getByRole('combobox'), date);
    await day.press('Утвердить план…');
    await day.audit();
    await day.press('Утвердить');
    await page.getByText('План утверждён.').waitFor();
    expect(await server.get('issued-plan?brief')).toMatchObject({ freeze: 7, plan: { end: '2026-01-30' } });

    await day.use(service);
    await choose('2026-01-14');
    expect(await textOf(dialog)).toContain('EX-1 недоступна для обслуживания с 12.01.2026 по 16.01.2026');
    await day.audit();
    await choose('2026-01-17');
    await day.press('Перенести и закрепить');
    await page.getByText('теперь опаздывает на 6 дней').waitFor();
    expect((await server.get('settings')).plan.pin).toEqual([`${SERVICE}=2026-01-17`]);
    await day.audit();
    await day.press('Отменить', panel);
    await page.getByText('Перенос отменён.').waitFor();
    expect([await placeOf(service), (await server.get('settings')).plan.pin]).toEqual([[SERVICE, '2026-01-10'], []]);
    await day.press('Закрыть', panel);

    // Production takes a machine on the day of a frozen job, and a mechanic finishes another.
    await server.post('windows', [{ machine: 'TR-4', from: '2026-01-07', until: '2026-01-07', state: 'busy' }]);
    await server.post('jobs/done', { job: 'TR-2//service-51', start: '2025-12-31T20:00', cost: 555 });
    await day.press(/^Изменения/);
    await page.getByRole('row', { name: /TR-4.*в этот день работа невозможна/ }).waitFor();
    await day.press('План и факт');
    await expect.poll(() => figure(page, 'Израсходовано'), { timeout: 30_000 }).toBe('555');
    expect(await figure(page, 'Выполнено работ')).toBe('1');
    await day.audit();

    await day.press('Календарь');
    await day.use(jobOn(page, HARNESS));
    await choose('2026-01-10');
    expect(await textOf(dialog)).toContain('у специальности «electrician» нет рабочих часов');
    await choose('2026-01-06');
    await day.press('Перенести и закрепить');
    await panel.getByText('Работа не закончится до 07.01.2026').waitFor();
    expect((await server.get('settings')).plan.pin).toEqual([]);

    await day.press(/^Изменения/);
    await day.press('Отозвать');
    await page.getByText('План не утверждён').waitFor();
    expect((await server.get('plan')).revision).toBeNull();
  });
});
