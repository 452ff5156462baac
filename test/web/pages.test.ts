import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { listedPages } from '../../src/web/shell/fleet-pages.ts';
import { CALCULATOR_PLACES, calculatorPath, fleetPath } from '../../src/web/shell/places.ts';
import { staticHost } from './static-host.ts';
import { browserForSuite, describeInBrowser, expectAccessible, openExample, press, visit } from './workbench.ts';

const FLEET_PATHS = [...listedPages(null).values()].flat().map(fleetPath);
const CALCULATOR_PATHS = CALCULATOR_PLACES.flatMap(({ pages }) => pages.map(calculatorPath));

/** One page of each layout; the others are made of the same parts. */
const AUDITED = ['fleet/plan', 'fleet/data', 'fit', 'system', 'fmeca'];

async function expectSound(page: Page, path: string): Promise<void> {
  await visit(page, path);
  const state = await page.evaluate(() => ({
    shows: document.querySelector('.document, .reading') !== null,
    refusal: document.querySelector('.question, .chart-waiting')?.textContent ?? null,
    flags: document.querySelector('main')?.textContent?.match(/--[a-z]+|undefined|NaN/g) ?? null,
    overflows: document.documentElement.scrollWidth > innerWidth,
  }));
  expect({ path, ...state }).toEqual({ path, shows: true, refusal: null, flags: null, overflows: false });
  if (AUDITED.includes(path)) await expectAccessible(page);
}

describeInBrowser('the pages, on a static host', () => {
  const open = browserForSuite();
  let host: Awaited<ReturnType<typeof staticHost>>;
  beforeAll(async () => {
    host = await staticHost();
  });
  afterAll(() => host?.close());

  it('each open on a result, in English on a desktop', async () => {
    const page = await open(host.address);
    await expectAccessible(page);
    await openExample(page);
    await expectAccessible(page);
    for (const path of [...FLEET_PATHS, ...CALCULATOR_PATHS]) await expectSound(page, path);
  });

  it('fit a dark tablet, in Russian', async () => {
    const tablet = {
      viewport: { width: 800, height: 1200 },
      hasTouch: true,
      colorScheme: 'dark',
      locale: 'ru-RU',
    } as const;
    const page = await open(host.address, tablet);
    await openExample(page);
    await press(page, 'Меню');
    await press(page, 'План работ', 'link');
    expect(await page.locator('h1').innerText()).toBe('План работ по дням');
    for (const path of [...AUDITED, 'fleet/schedule', 'fleet/parts', 'test/sequential', 'wear'])
      await expectSound(page, path);
  });

  it('can reach no other origin, even from a worker', async () => {
    const other = await staticHost();
    onTestFinished(other.close);
    const page = await open(`${host.address}#/dist`, { expected: /Content Security Policy/ });
    const reach = (address: string): Promise<boolean> =>
      fetch(address, { mode: 'no-cors' }).then(
        () => true,
        () => false,
      );
    expect(page.workers()).toHaveLength(2);
    for (const scope of [page, ...page.workers()]) {
      expect([await scope.evaluate(reach, host.address), await scope.evaluate(reach, other.address)]).toEqual([
        true,
        false,
      ]);
    }
  });

  it('remember language and theme', async () => {
    const page = await open(`${host.address}#/dist`);
    await press(page, 'Dark theme');
    await press(page, 'Русский');
    await page.reload();
    await page.getByLabel('Закон распределения').selectOption('normal');
    await page.getByText('Нормальный закон:').waitFor();
    expect(await page.locator('html[lang="ru"][data-theme="dark"]').count()).toBe(1);
  });

  it('print the whole report from the button, and no controls from the browser', async () => {
    const page = await open(`${host.address}#/test/binomial`);
    await press(page, 'Print');
    await page.frameLocator('.print-frame').getByText('Signatures').first().waitFor({ state: 'attached' });
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('.sidebar, .button').filter({ visible: true }).count()).toBe(0);
    expect(await page.locator('.findings').isVisible()).toBe(true);
  });
});
