import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { bathtub, QUARRY } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startServer } from '../support/server.ts';
import { drop, settled } from './chromium.ts';
import { staticHost } from './static-host.ts';
import { browserForSuite, describeInBrowser, downloaded, paste, press, startDay, visit } from './workbench.ts';

const quarry = (name: string): string => readFileSync(join(QUARRY, name), 'utf8');
const cell = (page: Page, text: string) => page.getByRole('gridcell', { name: text, exact: true });

async function keys(page: Page, ...all: string[]): Promise<void> {
  for (const key of all) await (/^[A-Z][A-Za-z+]+$/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
  await settled(page);
}

describeInBrowser("a fleet's tables", () => {
  const open = browserForSuite();
  let host: Awaited<ReturnType<typeof staticHost>>;
  beforeAll(async () => {
    host = await staticHost();
  });
  afterAll(() => host?.close());

  it('are corrected by keyboard, and the plan follows', async () => {
    const day = await startDay(open, host.address, { size: 'desktop', language: 'en', keyboard: true });
    const { page } = day;
    const readings = `${quarry('readings.csv')}EX-1,2025-12-31,,tracks,chain pitch,281.5\n`;
    const others = ['events.csv', 'machines.csv', 'components.csv', 'parts.csv'].map((name) => [name, quarry(name)]);
    await drop(page, { ...Object.fromEntries(others), 'readings.csv': readings });
    await settled(page);
    await press(page, 'Show the result');
    const chainJobs = async (): Promise<boolean> => {
      await visit(page, 'fleet/parts');
      return /EX-1.{1,3}tracks/.test(await page.locator('main').innerText());
    };
    expect(await chainJobs()).toBe(true);

    await visit(page, 'fleet/data');
    await day.follow(/^Readings Operating/);
    await day.follow('Show row 2246');
    await day.use(page.getByRole('grid'), 'End');
    await keys(page, '21B.5', 'Enter');
    expect(await page.getByRole('alert').innerText()).toContain('“21B.5” is not a number');
    await day.audit();
    await keys(page, 'ArrowUp', '218,5', 'Enter');
    expect(await chainJobs()).toBe(false);

    await visit(page, 'fleet/data?table=readings&search=218.5+2025-12-31+EX-1');
    await page.reload();
    await settled(page);
    await day.press('Open the row and its history');
    expect(await page.locator('.row-history').innerText()).toContain('281.5 → 218.5');
    await keys(page, 'Escape');
    await day.press('Download');
    const original = await downloaded(page, () => page.getByRole('button', { name: /^The original/ }).click());
    expect(String(original.bytes)).toBe(readings);
    await day.use(page.getByRole('grid'), 'Control+z');
    expect(await cell(page, '281.5').count()).toBe(1);
  });

  it('grow from a bare log to a plan on a phone', async () => {
    const day = await startDay(open, host.address, { size: 'phone', language: 'ru' });
    const { page } = day;
    const [header, ...lines] = quarry('events.csv')
      .split('\n')
      .map((line) => line.split(',').slice(0, 6).join());
    await drop(page, { 'log.csv': [header, ...lines.slice(0, 200)].join('\n') });
    await settled(page);
    await day.press('Показать результат');
    await drop(page, { 'next.csv': [header, ...lines.slice(180, 230)].join('\n') });
    await page.getByText('30 новых строк, 20 в парке уже есть').waitFor();
    await day.press('Добавить в парк');
    expect(await page.locator('.sheet-bar [role=status]').innerText()).toBe('230 строк');

    await visit(page, 'fleet/data?setup=1');
    await day.fill(page.getByLabel('ТО через каждые'), '500');
    await day.fill(page.getByLabel('Чел.-ч на одно ТО'), '3,5');
    await day.audit();
    await day.press('Добавить ТО');
    await day.fill(page.getByLabel('Чел.-ч в день'), '16');
    await day.press('Добавить бригаду');
    await visit(page, 'fleet/fmeca');
    await day.press('Принять черновик как таблицу');
    await visit(page, 'fleet/fmeca');
    expect(await page.locator('main').innerText()).not.toMatch(/черновик/i);
    await day.press('Принять предложения');
    expect(await cell(page, '3.5').count()).toBeGreaterThan(0);

    await visit(page, 'fleet/data?table=parts');
    await day.press('Создать таблицу');
    await day.press('Добавить строку');
    await day.fill(page.getByRole('dialog').getByRole('combobox').first(), 'фильтр');
    await day.audit();
    await day.press('Сохранить', page.getByRole('dialog'));
    expect(await cell(page, 'фильтр').count()).toBe(1);
    await visit(page, 'fleet/plan');
    expect(await page.locator('main').innerText()).toMatch(/[A-Z]{2}-\d.{0,20}ТО/s);
  });

  it('are edited in a shared fleet, as far as the role allows', async () => {
    const database = join(scratchFolder(), 'fleet.db');
    await bathtub(['import', join(QUARRY, 'parts.csv'), '--db', database]);
    const server = await startServer(['--db', database]);
    onTestFinished(() => server.stop());
    const stock = async () => (await server.ok('GET', 'parts')).rows.map((row) => `${row.part} ${row.stock}`);
    const before = await stock();
    const page = await open(`${server.address}#/fleet/data?table=parts`, { expected: /40[01]/ });
    await cell(page, 'injector set').click();
    await keys(page, 'ArrowRight', '5', 'Enter');
    await paste(page.getByRole('grid'), 'part\tstock\nfan belt\t3\nfilter\tmany\n');
    expect(await stock()).toEqual(['injector set 5', ...before.slice(1), 'fan belt 3']);
    await press(page, 'Discard');
    await cell(page, 'turbocharger').click();
    await press(page, 'Remove the row');
    expect(await stock()).not.toContain(before[1]);
    for (const _ of [1, 2, 3]) await press(page, 'Undo the last change');
    expect(await stock()).toEqual(before);
    await server.post('parts', [{ part: 'from elsewhere', stock: 1 }]);
    await cell(page, 'from elsewhere').waitFor();

    const password = 'seven green excavators';
    await bathtub(['account', 'add', 'anna', '--role', 'mechanic', '--db', database], { input: password });
    await page.request.post(`${server.address}api/v1/session`, { data: { name: 'anna', password } });
    await page.reload();
    await page.locator('[role=grid][aria-readonly=true]').waitFor();
    await visit(page, 'fleet/data?table=readings');
    await page.getByRole('grid').focus();
    await keys(page, 'EX-1', 'Tab', '2025-03-17', 'Tab', '9655', 'Enter');
    await keys(page, 'ArrowUp', 'ArrowRight', 'ArrowRight', '9565', 'Enter');
    expect(await cell(page, '9565').count()).toBe(1);
    await keys(page, 'Control+z');
    expect(await cell(page, '9655').count()).toBe(1);
    expect(await page.getByRole('button', { name: 'Remove the row' }).count()).toBe(0);
  });
});
