import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { CHROMIUM, launch, settled } from './chromium.ts';

/** Skipped on a computer without Chromium, except under CI, where the launch then fails. */
export function describeInBrowser(name: string, tests: () => void): void {
  describe.skipIf(!CHROMIUM && !process.env.CI)(name, { timeout: 180_000 }, tests);
}

type Open = (address: string, options?: BrowserContextOptions & { expected?: RegExp }) => Promise<Page>;

/** One browser for the suite, and a fresh profile for each page. A test fails if its page logs anything or leaves its origin. */
export function browserForSuite(): Open {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());
  return async (address, { expected, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, locale: 'en-GB', ...options });
    const page = await context.newPage();
    const noise: string[] = [];
    context.on('console', (message) => expected?.test(message.text()) || noise.push(message.text()));
    context.on('weberror', (error) => noise.push(error.error().message));
    context.on(
      'request',
      (request) => new URL(request.url()).origin === new URL(address).origin || noise.push(request.url()),
    );
    page.on('dialog', (dialog) => noise.push(`alert: ${dialog.message()}`) && dialog.dismiss());
    onTestFinished(async () => {
      await context.close();
      expect(noise).toEqual([]);
    });
    await page.goto(address);
    await settled(page);
    return page;
  };
}

export async function press(
  scope: Page | Locator,
  name: string | RegExp,
  role: 'button' | 'link' = 'button',
): Promise<void> {
  await scope.getByRole(role, { name, exact: true }).first().click();
  await settled('page' in scope ? scope.page() : scope);
}

export async function visit(page: Page, path: string): Promise<void> {
  await page.evaluate((hash) => location.assign(hash), `#/${path}`);
  await settled(page);
}

export async function openExample(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^(Open the example|Открыть пример)$/ }).click();
  await page.waitForURL(/#\/fleet$/);
  await settled(page);
}

export async function paste(target: Locator, text: string): Promise<void> {
  await target.evaluate((element, cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', cells);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await settled(target.page());
}

/** The value on a figure's card, with its unit. */
export function figure(page: Page, label: string): Promise<string> {
  const card = page.locator('.figure', { has: page.getByText(label, { exact: true }) });
  return card.first().locator('.figure-value').innerText();
}

export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<{ name: string; bytes: Buffer }> {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), bytes: Buffer.concat(await (await file.createReadStream()).toArray()) };
}

export async function download(page: Page, item: RegExp): Promise<Buffer> {
  await page.getByRole('button', { name: /^(Download|Скачать)$/ }).click();
  return (await downloaded(page, () => page.getByRole('button', { name: item }).click())).bytes;
}

/** The unrounded result behind the page. */
export async function resultOn(page: Page): Promise<unknown> {
  return comparable(JSON.parse(String(await download(page, /\.json$/))));
}

/** A result without its files' paths, and to seven digits: the last bit of a logarithm differs between versions of V8. */
export function comparable(result: unknown): unknown {
  const plain = (key: string, value: unknown): unknown =>
    key === 'file' ? undefined : typeof value === 'number' ? Number(value.toPrecision(7)) : value;
  return JSON.parse(JSON.stringify(result, plain));
}

export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate('window.axe'))) await page.evaluate(axe.source);
  // A chart is one image with a name; checking each of its marks would take most of the time.
  const { violations } = (await page.evaluate(
    `axe.run({ exclude: ['.picture svg *'] }, { resultTypes: ['violations'] })`,
  )) as axe.AxeResults;
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual(
    [],
  );
}
