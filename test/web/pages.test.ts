import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { bathtubJson, QUARRY } from '../support/command.ts';
import { settled } from './chromium.ts';
import { staticHost } from './static-host.ts';
import {
  browserForSuite,
  comparable,
  describeInBrowser,
  download,
  downloaded,
  expectAccessible,
  openExample,
  press,
  resultOn,
  visit,
} from './workbench.ts';

/** One page of each layout that no role's day audits; the others are made of the same parts. */
const AUDITED = ['fleet/data', 'fit', 'system', 'fmeca'];

async function expectSound(page: Page, path: string, audited = AUDITED): Promise<void> {
  await visit(page, path);
  const state = await page.evaluate(() => ({
    shows: document.querySelector('.document, .reading, .review, .job, [role="grid"]') !== null,
    refusal: document.querySelector('.question, .chart-waiting')?.textContent ?? null,
    flags: document.querySelector('main')?.textContent?.match(/--[a-z]+|undefined|NaN/g) ?? null,
    overflows: document.documentElement.scrollWidth > innerWidth,
  }));
  expect({ path, ...state }).toEqual({ path, shows: true, refusal: null, flags: null, overflows: false });
  if (audited.includes(path)) await expectAccessible(page);
}

describeInBrowser('the pages, on a static host', () => {
  const open = browserForSuite();
  let host: Awaited<ReturnType<typeof staticHost>>;
  beforeAll(async () => {
    host = await staticHost();
  });
  afterAll(() => host?.close());

  it('open with under 200 kB, gzipped', async () => {
    const page = await open(host.address);
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(page.workers()).toEqual([]);
    const files = [...new Set([host.address, ...fetched])];
    expect(files.filter((name) => name.endsWith('.js')).length).toBeGreaterThan(0);
    const sizes = await Promise.all(
      files.map(async (name) => gzipSync(await (await fetch(name)).arrayBuffer()).length),
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(200_000);
    await expectAccessible(page);
  });

  it('each open on a result, in English on a desktop, and fit a dark tablet in Russian', async () => {
    const page = await open(host.address);
    await openExample(page);
    // A set is walked on as it grows, so every page that the menu or a tab leads to is visited.
    const paths = new Set(['fleet']);
    for (const path of paths) {
      await expectSound(page, path);
      const links = await page
        .locator('.sidebar nav a, .tabs a')
        .evaluateAll((all) => all.map((link) => link.hash.slice(2)));
      for (const link of links) if (!['', 'analyses'].includes(link) && !link.includes('?')) paths.add(link);
    }
    expect([...paths]).toEqual(expect.arrayContaining(['fleet/records', 'fleet/spares', 'test/growth', 'plan']));

    await press(page, 'Dark theme');
    await press(page, 'Русский');
    await page.setViewportSize({ width: 800, height: 1200 });
    await (await page.context().newCDPSession(page)).send('Emulation.setTouchEmulationEnabled', { enabled: true });
    await press(page, 'Меню');
    await press(page, 'План работ', 'link');
    expect(await page.locator('h1').innerText()).toBe('План работ по дням');
    for (const path of [
      'fleet/plan',
      'fleet',
      'fleet/parts',
      'fleet/schedule',
      'fleet/data',
      'fit',
      'system',
      'fmeca',
      'test/sequential',
      'wear',
    ])
      await expectSound(page, path, ['fleet', 'fleet/plan', 'fleet/data', 'fit', 'system']);

    await visit(page, 'dist');
    await page.reload();
    await page.getByLabel('Закон распределения').selectOption('normal');
    await page.getByText('Нормальный закон:').waitFor();
    expect(await page.locator('html[lang="ru"][data-theme="dark"]').count()).toBe(1);
  });

  it('keep a pinned job through a reload, and the files byte for byte in a project', async () => {
    const pin = 'EX-1//service-53=2026-01-09';
    const [page, { jobs }] = await Promise.all([open(host.address), bathtubJson(['plan', QUARRY, '--pin', pin])]);
    await openExample(page);
    await visit(page, 'fleet/plan');
    await page.locator('[data-job="EX-1//service-53"]').dragTo(page.locator('[data-date="2026-01-09"]'));
    await settled(page);
    await page.reload();
    await settled(page);
    expect(await page.locator('[data-date="2026-01-09"]').getByText('(pinned)').count()).toBe(1);
    expect(await resultOn(page)).toMatchObject({ jobs: comparable(jobs) });
    expect(String(await download(page, /\.ics$/))).toContain('DTSTART;VALUE=DATE:20260109');
    const { fleet } = JSON.parse(String((await downloaded(page, () => press(page, 'Save project'))).bytes));
    const { base64 } = fleet.files.find(({ name }) => name === 'events.csv');
    expect(Buffer.from(base64, 'base64').equals(readFileSync(join(QUARRY, 'events.csv')))).toBe(true);
    await visit(page, 'fleet/data');
    await press(page, 'Close the fleet');
    await page.getByText('No fleet is open.').waitFor();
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

  it('print the whole report from the button, and no controls from the browser', async () => {
    const page = await open(`${host.address}#/test/binomial`);
    await press(page, 'Print');
    await page.frameLocator('.print-frame').getByText('Signatures').first().waitFor({ state: 'attached' });
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('.sidebar, .button').filter({ visible: true }).count()).toBe(0);
    expect(await page.locator('.findings').isVisible()).toBe(true);
  });
});
