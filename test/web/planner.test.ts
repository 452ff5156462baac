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
  describeInBrowser,
  downloaded,
  expectAccessible,
  figure,
  openExample,
  press,
  resultOn,
  visit,
} from './workbench.ts';

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true, locale: 'ru-RU' };

/** In the example, this service is planned for Saturday 10 January, and EX-1 is busy from the 12th to the 16th. */
const SERVICE = 'EX-1//service-53';

const jobOn = (page: Page, id: string): Locator => page.locator(`[data-job="${id}"]`).first();
const dateOf = (job: Locator): Promise<string | undefined> =>
  job.evaluate((element) => element.closest<HTMLElement>('[data-date]')?.dataset.date);
const textOf = async (part: Locator): Promise<string> => (await part.innerText()).replaceAll('\u00a0', ' ');
const outcome = (page: Page): Promise<string> => textOf(page.locator('.move-panel'));

async function type(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) {
    await page.keyboard.press(key);
    await settled(page);
  }
}

async function enter(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole('button', { name }).first().focus();
  await type(page, 'Enter');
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
    const page = await open(host.address);
    await openExample(page);
    await visit(page, 'fleet/plan');
    const service = jobOn(page, SERVICE);
    const focused = page.locator('.job:focus');

    // One step on passes over the Sunday and the busy week.
    await service.focus();
    await type(page, 'Shift+ArrowRight');
    expect([await focused.getAttribute('data-job'), await dateOf(focused)]).toEqual([SERVICE, '2026-01-17']);
    const [before, after] = await Promise.all(
      [[], ['--pin', `${SERVICE}=2026-01-17`]].map((pin) => bathtubJson(['plan', QUARRY, ...pin])),
    );
    const told = await outcome(page);
    expect(told).toContain('was moved from 10 Jan 2026 to 17 Jan 2026');
    expect(told).toContain('is now 6 days late');
    expect(told).toContain(`Late jobs: ${before.totals.late} → ${after.totals.late}`);
    expect(after.jobs.map(({ id }) => id)).not.toContain('EX-1//service-54');
    expect(told).toMatch(/EX-1: .*no longer in this period/);
    await expectAccessible(page);
    await type(page, 'Control+z');
    expect(await dateOf(focused)).toBe('2026-01-10');
    expect(await page.getByText('(pinned)').count()).toBe(0);

    await type(page, 'Enter', 'ArrowDown');
    const dialog = page.getByRole('dialog');
    expect(await textOf(dialog)).toContain('The workshop is closed on 11 Jan 2026');
    expect(await dialog.getByRole('button', { name: 'Move and pin' }).isDisabled()).toBe(true);
    await expectAccessible(page);
    await enter(page, 'Print the job card');
    const card = await page.locator('.print-frame').getAttribute('srcdoc');
    expect(card?.match(/\/(service|renewal)-\d+/g)).toEqual(['/service-53']);
    expect(card).toContain('Sign-off');
    await dialog.getByRole('combobox').focus();
    await type(page, 'ArrowUp', 'ArrowUp', 'Tab', 'Enter');
    expect([await focused.getAttribute('data-job'), await dateOf(focused)]).toEqual([SERVICE, '2026-01-09']);

    await service.dragTo(page.locator('[data-date="2026-01-13"]'));
    await settled(page);
    expect(await outcome(page)).toContain('EX-1 is not free for maintenance from 12 Jan 2026 to 16 Jan 2026');
    expect(await dateOf(service)).toBe('2026-01-09');

    await enter(page, 'Next month');
    expect(await page.locator('.months h2').innerText()).toBe('February 2026');
    expect(await page.locator('[data-date^="2026-02"] .job').count()).toBeGreaterThan(10);
    await enter(page, 'Previous month');

    await enter(page, 'Issue the plan…');
    await type(page, 'Enter');
    await page.getByText('The plan was issued.').waitFor();
    await settled(page);
    await jobOn(page, 'TR-4//service-48').focus();
    await type(page, 'Shift+ArrowLeft');
    await enter(page, /^Issued plan/);
    expect(await textOf(page.getByRole('row', { name: /TR-4/ }).first())).toMatch(/7 Jan 2026\s+6 Jan 2026\s+pinned/);
    await expectAccessible(page);

    await enter(page, 'Planned against done');
    expect(Number.parseFloat(await figure(page, 'Jobs on time'))).toBeCloseTo(100 * before.actuals.year.onTimeShare, 0);
    await expectAccessible(page);

    const saved = await downloaded(page, () => press(page, 'Save project'));
    const next = await open(host.address);
    await drop(next, { [saved.name]: saved.bytes });
    await visit(next, 'fleet/plan');
    expect(await resultOn(next)).toMatchObject({ end: '2026-02-28', revision: { freeze: 7 } });
    expect(await dateOf(jobOn(next, 'TR-4//service-48'))).toBe('2026-01-06');
  });

  it('on a live fleet, on a phone, in Russian', async () => {
    const page = await open(`${server.address}#/fleet/plan`, PHONE);
    const service = jobOn(page, SERVICE);
    await service.waitFor();
    await settled(page);
    await press(page, 'Утвердить план…');
    await press(page, 'Утвердить');
    await page.getByText('План утверждён.').waitFor();
    expect(await server.get('issued-plan?brief')).toMatchObject({ freeze: 7, plan: { end: '2026-01-30' } });
    await settled(page);

    await service.tap();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('combobox').selectOption('2026-01-14');
    expect(await textOf(dialog)).toContain('EX-1 недоступна для обслуживания с 12.01.2026 по 16.01.2026');
    await expectAccessible(page);
    await dialog.getByRole('combobox').selectOption('2026-01-17');
    await press(dialog, 'Перенести и закрепить');
    await page.getByText('теперь опаздывает на 6 дней').waitFor();
    expect((await server.get('settings')).plan.pin).toEqual([`${SERVICE}=2026-01-17`]);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await press(page.locator('.move-panel'), 'Отменить');
    await page.getByText('Перенос отменён.').waitFor();
    expect([await dateOf(service), (await server.get('settings')).plan.pin]).toEqual(['2026-01-10', []]);

    // Production takes a machine for the day of a frozen job.
    await server.post('windows', [{ machine: 'TR-4', from: '2026-01-07', until: '2026-01-07', state: 'busy' }]);
    await press(page, /^Утверждённый/);
    await page.getByRole('row', { name: /TR-4.*в этот день работа невозможна/ }).waitFor();
    await press(page, 'Отозвать');
    await page.getByText('План не утверждён').waitFor();
    expect((await server.get('plan')).revision).toBeNull();

    await press(page, 'План и факт');
    const { onTime, timed } = (await server.get('plan')).actuals.year;
    expect(await textOf(page.locator('.actuals .figures'))).toContain(`${onTime} из ${timed}`);
    await expectAccessible(page);
  });
});
